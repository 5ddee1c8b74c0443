using System.Globalization;

namespace GearCad.Commands;

/// <summary>
/// Reads values as people type them: with a unit, a decimal comma or a fraction, and in any letter
/// case.
/// </summary>
public static class Values
{
    private static readonly (string Suffix, double Factor)[] LengthUnits =
    [
        ("mm", 1),
        ("cm", 10),
        ("um", 0.001),
        ("µm", 0.001),
        ("μm", 0.001),
        ("inches", 25.4),
        ("inch", 25.4),
        ("in", 25.4),
        ("\"", 25.4),
        ("″", 25.4),
        ("thou", 0.0254),
        ("mil", 0.0254),
    ];

    private static readonly (string Suffix, double Factor)[] AngleUnits =
    [
        ("°", 1),
        ("degrees", 1),
        ("deg", 1),
    ];

    /// <summary>The value in the parameter's unit and within its range, or a refusal.</summary>
    public static double Number(Parameter parameter, string text)
    {
        var (digits, factor) = WithoutUnit(parameter, text.Trim().Replace('−', '-'));
        if (MayGroupThousands(parameter, digits))
        {
            throw new DesignException(
                parameter.Name,
                $"the comma could mark decimals or thousands; "
                    + $"write {digits.Replace(",", "")} or {digits.Replace(',', '.')}"
            );
        }

        double value = factor * Fraction(digits);
        if (!double.IsFinite(value))
        {
            bool isLength = parameter.Unit == Units.Millimetres;
            string unit = isLength ? " in mm, or with a unit such as in," : "";
            string words = string.Concat(parameter.Words.Select(word => " or " + word));
            throw new DesignException(parameter.Name, $"it must be a number{unit}{words}");
        }

        if (parameter.Kind == ValueKind.Integer && value != Math.Round(value))
        {
            throw new DesignException(parameter.Name, $"it must be a whole number")
            {
                Near = Math.Round(value),
            };
        }

        parameter.Range?.Check(parameter.Name, value);

        // Adding zero turns a negative zero into a plain one.
        return value + 0.0;
    }

    public static bool Switch(Parameter parameter, string text) =>
        Truth(text) ?? throw new DesignException(parameter.Name, $"it must be true or false");

    /// <summary>What a switch's text says, or null if it says neither.</summary>
    public static bool? Truth(string text) =>
        text.Trim().ToLowerInvariant() switch
        {
            "true" or "yes" or "on" or "1" => true,
            "false" or "no" or "off" or "0" => false,
            _ => null,
        };

    /// <summary>The parameter's word that the text spells, or null.</summary>
    public static string? Word(Parameter parameter, string text) =>
        parameter.Words.FirstOrDefault(word => word == Names.Normal(text));

    /// <summary>The parameter's word that the text spells, or a refusal that lists them.</summary>
    public static string Choice(Parameter parameter, string text) =>
        Word(parameter, text)
        ?? throw new DesignException(
            parameter.Name,
            $"it must be {Names.List(parameter.Words, "or")}; "
                + $"the nearest is {Names.Nearest(text, parameter.Words)}"
        );

    /// <summary>A number as it would be typed, without an exponent.</summary>
    public static string Text(double value) =>
        (value + 0.0).ToString("0.###############", CultureInfo.InvariantCulture);

    /// <summary>
    /// A value of a parameter as it would be typed: 9.525, or 0.375in for a length in inches. It
    /// is rounded to a billionth of an inch, so choose a round value in inches first.
    /// </summary>
    public static string Text(Parameter parameter, double value, bool inches) =>
        inches && parameter.IsLength
            ? Text(Math.Round(value / Drawing.MmPerInch, 9)) + "in"
            : Text(value);

    private static (string Digits, double Factor) WithoutUnit(Parameter parameter, string text)
    {
        var units = parameter.Unit switch
        {
            Units.Millimetres => LengthUnits,
            Units.Degrees => AngleUnits,
            var own => [(own, 1)],
        };
        var (suffix, factor) = units.FirstOrDefault(
            unit => text.EndsWith(unit.Suffix, StringComparison.OrdinalIgnoreCase),
            ("", 1)
        );
        return (text[..^suffix.Length].TrimEnd(), factor);
    }

    private static double Fraction(string text) =>
        text.Split('/') is [var top, var bottom] ? Plain(top) / Plain(bottom) : Plain(text);

    private static double Plain(string text) =>
        double.TryParse(
            text.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        )
            ? value
            : double.NaN;

    /// <summary>
    /// "1,500" is a decimal in a length such as 9,525, but in a count, a speed or a torque it may
    /// well be fifteen hundred.
    /// </summary>
    public static bool MayGroupThousands(Parameter parameter, string text)
    {
        const int Thousand = 1000;
        bool isSize =
            parameter.Unit is Units.Millimetres or Units.Degrees or Units.Modules or Units.PerInch;
        if (isSize || parameter.Range is not { Most: >= Thousand })
        {
            return false;
        }

        return text.Split(',') is [{ Length: >= 1 and <= 3 } head, { Length: 3 } tail]
            && head[0] != '0'
            && (head + tail).All(char.IsAsciiDigit);
    }
}
