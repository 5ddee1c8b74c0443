using System.Globalization;

namespace GearCad.Commands;

/// <summary>One group of a DXF file.</summary>
/// <param name="Code">The group code.</param>
/// <param name="Text">The text under it, without surrounding space, as part of the file's.</param>
/// <param name="Line">The line of the file that holds the value, from 1.</param>
internal readonly record struct DxfPair(int Code, ReadOnlyMemory<char> Text, int Line)
{
    public string Value => Text.ToString();

    /// <summary>
    /// The value as a finite number. Some programs write the decimal mark of their locale.
    /// </summary>
    public double Number
    {
        get
        {
            var text = Text.Span.Contains(',') ? Value.Replace(',', '.') : Text.Span;
            var culture = CultureInfo.InvariantCulture;
            bool isNumber = double.TryParse(text, NumberStyles.Float, culture, out double number);
            return isNumber && double.IsFinite(number)
                ? number
                : throw TextFile.Fault(Line, Invariant($"group {Code} must hold a number"));
        }
    }
}
