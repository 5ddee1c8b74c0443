using System.Globalization;

namespace GearCad.Kernel;

/// <summary>How a <see cref="Sentence"/> shows one figure.</summary>
/// <param name="Kind">The word that says what the figure is, or nothing.</param>
/// <param name="Digits">A .NET format such as 0.###, for the figure as it was given.</param>
internal readonly record struct FigureFormat(string Kind, string? Digits)
{
    // A machinist reads to a ten-thousandth of an inch. A value to be typed gets a millionth.
    private const int InchDecimals = 4;
    private const int TypedInchDecimals = 6;
    private const int SignificantDigits = 3;
    private const int MostDecimals = 9;

    // In units of the last digit: a figure this near to a round one is that one.
    private const double Rounding = 1e-6;

    private bool IsLimit => Kind is "least" or "most";

    private int Decimals => Digits?.Split('.') is [_, var decimals] ? decimals.Length : 0;

    public static FigureFormat Parse(string? format) =>
        format?.Split(' ') switch
        {
            [("length" or "least" or "most" or "module") and var kind, .. var digits] => new(
                kind,
                digits is [var given] ? given : "0.####"
            ),
            _ => new("", format),
        };

    public bool IsLength(bool isFollowedByMm) =>
        Kind.Length == 0 ? isFollowedByMm : Kind != "module";

    public string Show(IFormattable figure)
    {
        var shown = IsLimit && figure is double limit ? Rounded(limit, Decimals) : figure;
        return shown.ToString(Digits, CultureInfo.InvariantCulture);
    }

    /// <summary>The digits of a length in mm, as inches.</summary>
    public string InInches(double length, bool isTyped)
    {
        double inches = length / ToothSize.MmPerInch;
        int usual = isTyped && !IsLimit ? TypedInchDecimals : InchDecimals;
        double significant = SignificantDigits - 1 - Math.Floor(Math.Log10(Math.Abs(inches)));
        int decimals = double.IsFinite(significant)
            ? (int)Math.Clamp(significant, usual, MostDecimals)
            : usual;
        return Rounded(inches, decimals).ToString("0.#########", CultureInfo.InvariantCulture);
    }

    // A limit is rounded to the side on which it holds.
    private double Rounded(double value, int decimals)
    {
        double scale = Math.Pow(10, decimals);
        double units = Kind switch
        {
            "least" => Math.Ceiling(value * scale - Rounding),
            "most" => Math.Floor(value * scale + Rounding),
            _ => Math.Round(value * scale),
        };
        return units / scale + 0.0;
    }
}
