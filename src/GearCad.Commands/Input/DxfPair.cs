using System.Globalization;

namespace GearCad.Commands;

/// <summary>One group of a DXF file.</summary>
/// <param name="Code">The group code.</param>
/// <param name="Value">The text under it, without surrounding space.</param>
/// <param name="Line">The line of the file that holds the value, from 1.</param>
internal readonly record struct DxfPair(int Code, string Value, int Line)
{
    /// <summary>
    /// The value as a finite number. Some programs write the decimal mark of their locale.
    /// </summary>
    public double Number
    {
        get
        {
            string text = Value.Replace(',', '.');
            var culture = CultureInfo.InvariantCulture;
            bool isNumber = double.TryParse(text, NumberStyles.Float, culture, out double number);
            return isNumber && double.IsFinite(number)
                ? number
                : throw TextFile.Fault(Line, Invariant($"group {Code} must hold a number"));
        }
    }
}
