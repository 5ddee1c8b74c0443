namespace GearCad.Commands;

/// <summary>A value as it was typed, parted into its digits and its unit.</summary>
/// <param name="Digits">The number, as <see cref="Numerals.Tidy"/> spells it.</param>
/// <param name="Unit">The unit as it was typed; empty if none was.</param>
/// <param name="Factor">How many of the parameter's own unit make one of it.</param>
internal readonly record struct Quantity(string Digits, string Unit, double Factor)
{
    private const double Inch = Drawing.MmPerInch;

    private static readonly (string Suffix, double Factor)[] LengthUnits =
    [
        ("mm", 1),
        ("cm", 10),
        ("um", 0.001),
        ("µm", 0.001),
        ("μm", 0.001),
        ("inches", Inch),
        ("inch", Inch),
        ("in", Inch),
        ("in.", Inch),
        ("\"", Inch),
        ("thou", 0.0254),
        ("mil", 0.0254),
    ];

    // A size's letters stand before its number or after it: DP48 and 48P, M2 and 2 mod.
    private static readonly string[] PitchMarks = [" 1/in", "/in", "d.p.", "dp", "pitch", "p"];
    private static readonly string[] ModuleMarks = ["module", "mod", "m"];

    /// <summary>Whether it is marked as a diametral pitch.</summary>
    public bool IsPitch => PitchMarks.Contains(Unit);

    public bool IsInInches => Factor == Inch;

    public static Quantity Of(Parameter parameter, string text)
    {
        string tidy = Numerals.Tidy(text);
        var found = parameter.Unit switch
        {
            Units.Millimetres when parameter.IsLength => EndingIn(LengthUnits, tidy),
            Units.Millimetres => Marked(PitchMarks, tidy)
                ?? EndingIn(LengthUnits, tidy)
                ?? Marked(ModuleMarks, tidy),
            Units.PerInch => Marked(PitchMarks, tidy),
            Units.Degrees => null,
            var own => EndingIn([(own, 1)], tidy),
        };
        return found ?? new(tidy, "", 1);
    }

    private static Quantity? EndingIn((string Suffix, double Factor)[] units, string text)
    {
        foreach (var (suffix, factor) in units)
        {
            if (text.EndsWith(suffix, StringComparison.OrdinalIgnoreCase))
            {
                return new(text[..^suffix.Length].TrimEnd(), suffix, factor);
            }
        }

        return null;
    }

    private static Quantity? Marked(string[] marks, string text)
    {
        foreach (string mark in marks)
        {
            if (text.EndsWith(mark, StringComparison.Ordinal))
            {
                return new(text[..^mark.Length].TrimEnd(), mark, 1);
            }

            if (text.StartsWith(mark, StringComparison.Ordinal))
            {
                return new(text[mark.Length..].TrimStart(), mark, 1);
            }
        }

        return null;
    }
}
