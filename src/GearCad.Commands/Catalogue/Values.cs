using System.Globalization;

namespace GearCad.Commands;

/// <summary>
/// Reads values as people type them: with a unit, a decimal comma or a fraction, and in any letter
/// case.
/// </summary>
public static class Values
{
    // Enough for a 512th of an inch, and few enough to drop the rounding of the conversion.
    private const int InchDecimals = 9;

    /// <summary>The value in the parameter's unit and within its range, or a refusal.</summary>
    public static double Number(Parameter parameter, string text)
    {
        var quantity = Quantity.Of(parameter, text);
        RefuseTwoReadings(parameter, quantity);
        double value = ValueOf(parameter, quantity);
        if (!double.IsFinite(value))
        {
            string words = string.Concat(parameter.Words.Select(word => " or " + word));
            throw new DesignException(
                parameter.Name,
                $"it must be a number{WaysToWrite(parameter)}{words}"
            );
        }

        if (parameter.Kind == ValueKind.Integer && value != Math.Round(value))
        {
            throw new DesignException(parameter.Name, $"it must be a whole number")
            {
                Near = Math.Round(value),
            };
        }

        if (parameter.IsLength)
        {
            parameter.Range?.CheckLength(parameter.Name, value);
        }
        else
        {
            parameter.Range?.Check(parameter.Name, value);
        }

        // Adding zero turns a negative zero into a plain one.
        return value + 0.0;
    }

    /// <summary>Whether the text is written as a number, whatever its size.</summary>
    public static bool IsNumber(Parameter parameter, string text) =>
        double.IsFinite(AsWritten(parameter, text));

    /// <summary>The number in the text, without any check; NaN if there is none.</summary>
    public static double AsWritten(Parameter parameter, string text) =>
        AsWritten(parameter, Quantity.Of(parameter, text));

    /// <summary>Whether the text is a number without any unit.</summary>
    public static bool IsBare(string text) => double.IsFinite(Numerals.Value(Numerals.Tidy(text)));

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
        parameter.Words.FirstOrDefault(word => word == Names.Normal(text))
        ?? (parameter.Kind == ValueKind.Choice ? TradeWords.Choice(text, parameter.Words) : null);

    /// <summary>The parameter's word that the text spells, or a refusal that lists them.</summary>
    public static string Choice(Parameter parameter, string text)
    {
        if (Word(parameter, text) is { } word)
        {
            return word;
        }

        string near = Names.List(Names.Near(text, parameter.Words), "or");
        string hint = near.Length > 0 ? "; the nearest is " + near : "";
        throw new DesignException(
            parameter.Name,
            $"it must be {Names.List(parameter.Words, "or")}{hint}"
        );
    }

    /// <summary>A number as it would be typed, without an exponent.</summary>
    public static string Text(double value) =>
        (value + 0.0).ToString("0.###############", CultureInfo.InvariantCulture);

    /// <summary>
    /// A value of a parameter as it would be typed: 9.525, or 0.375in for a length in inches. It
    /// is rounded to a billionth of an inch, so choose a round value in inches first.
    /// </summary>
    public static string Text(Parameter parameter, double value, bool inches) =>
        inches && parameter.IsLength
            ? Text(Math.Round(value / Drawing.MmPerInch, InchDecimals)) + "in"
            : Text(value);

    private static double AsWritten(Parameter parameter, Quantity quantity) =>
        parameter.Unit == Units.Degrees
            ? Numerals.Angle(quantity.Digits)
            : quantity.Factor * Numerals.Value(quantity.Digits);

    // A module may be written as a diametral pitch: -m 48DP.
    private static double ValueOf(Parameter parameter, Quantity quantity)
    {
        bool takesPitch = parameter.Unit == Units.PerInch;
        if (!takesPitch && !quantity.IsPitch)
        {
            return AsWritten(parameter, quantity);
        }

        double pitch = PitchFraction.Of(quantity.Digits)?.Read(parameter)
            ?? AsWritten(parameter, quantity);
        return takesPitch ? pitch : Drawing.MmPerInch / pitch;
    }

    private static string WaysToWrite(Parameter parameter) =>
        parameter.Unit switch
        {
            _ when parameter.IsLength => " in mm, or with a unit as in 0.375in or 1-5/8in,",
            Units.Millimetres => " in mm, or a diametral pitch as in 48DP,",
            Units.Degrees => " of degrees, as in 17.75 or 17°45',",
            _ => "",
        };

    private static void RefuseTwoReadings(Parameter parameter, Quantity quantity)
    {
        string digits = quantity.Digits;
        if (MayGroupThousands(parameter, digits))
        {
            throw new DesignException(
                parameter.Name,
                $"the comma could mark decimals or thousands; "
                    + $"write {digits.Replace(",", "")} or {digits.Replace(',', '.')}"
            );
        }

        // British drawings have 1.5/8 for 1⅝.
        if (
            quantity.IsInInches
            && digits.Split('.') is [[.., >= '1' and <= '9'] whole, var part]
            && part.Split('/') is [var top, var bottom]
            && Numerals.IsOnRuler(Numerals.Value(top), Numerals.Value(bottom))
        )
        {
            throw new DesignException(
                parameter.Name,
                $"the point could mark decimals or a fraction; "
                    + $"write {whole}-{part}in or {Text(Numerals.Value(digits))}in"
            );
        }
    }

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
