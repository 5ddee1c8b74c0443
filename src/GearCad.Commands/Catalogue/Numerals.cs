using System.Globalization;

namespace GearCad.Commands;

/// <summary>
/// Numbers as drawings have them: 6,35 and 1/4, 1-5/8 and 2½, 17°45′30″. What is no number is NaN.
/// </summary>
internal static class Numerals
{
    private const int MinutesInDegree = 60;
    private const int SecondsInMinute = 60;

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉";
    private const string FractionSigns = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞⅒";
    private const string Fractions =
        "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8 1/10";

    /// <summary>
    /// The text in lower case with a keyboard's characters for a typesetter's, and with a hyphen
    /// in a mixed number, so that no space in it matters.
    /// </summary>
    public static string Tidy(string text)
    {
        string typed = string.Concat(text.Select((_, i) => OnKeyboard(text, i)));
        return Hyphenated(typed.Replace("''", "\"").Trim().ToLowerInvariant());
    }

    /// <summary>A decimal, a fraction or a mixed number, from <see cref="Tidy"/> text.</summary>
    public static double Value(string text)
    {
        if (text.Split('/') is not [var top, var bottom])
        {
            return Decimal(text);
        }

        int hyphen = top.LastIndexOf('-');
        if (hyphen < 1 || !char.IsAsciiDigit(top[hyphen - 1]))
        {
            return Decimal(top) / Decimal(bottom);
        }

        double part = Whole(top[(hyphen + 1)..]) / Whole(bottom);
        return part < 1 ? WithPart(top[..hyphen], part) : double.NaN;
    }

    /// <summary>Degrees, perhaps with minutes and seconds, from <see cref="Tidy"/> text.</summary>
    public static double Angle(string text)
    {
        string marked = text.Replace("degrees", "°").Replace("deg", "°").Replace('d', '°');
        marked = marked.Replace("min", "'").Replace('m', '\'');
        marked = marked.Replace("sec", "\"").Replace('s', '"');
        return marked.Split('°', StringSplitOptions.TrimEntries) switch
        {
            [var degrees] => Value(degrees),
            [var degrees, ""] => Value(degrees),
            [var degrees, var rest] => WithPart(degrees, Minutes(rest) / MinutesInDegree),
            _ => double.NaN,
        };
    }

    /// <summary>Whether a fraction is one of a ruler's: an odd count of halves to 64ths.</summary>
    public static bool IsOnRuler(double top, double bottom) =>
        bottom is 2 or 4 or 8 or 16 or 32 or 64 && top % 2 == 1 && top < bottom;

    // A shell may have taken the last mark. But 14°5 is how some write 14.5°.
    private static double Minutes(string text)
    {
        double minutes = text.Split('\'', StringSplitOptions.TrimEntries) switch
        {
            [{ Length: 2 } unmarked] => Whole(unmarked),
            [var alone, ""] => Value(alone),
            [var whole, var seconds] => Whole(whole) + Seconds(seconds) / SecondsInMinute,
            _ => double.NaN,
        };
        return minutes is >= 0 and < MinutesInDegree ? minutes : double.NaN;
    }

    private static double Seconds(string text)
    {
        double seconds = Decimal(text.TrimEnd('"'));
        return seconds is >= 0 and < SecondsInMinute ? seconds : double.NaN;
    }

    // The sign is that of both together.
    private static double WithPart(string signedWhole, double part) =>
        signedWhole switch
        {
            ['-', .. var size] => -(Whole(size) + part),
            ['+', .. var size] => Whole(size) + part,
            _ => Whole(signedWhole) + part,
        };

    private static double Whole(string text) =>
        text.Trim().All(char.IsAsciiDigit) ? Decimal(text) : double.NaN;

    private static double Decimal(string text) =>
        double.TryParse(
            text.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        )
            ? value
            : double.NaN;

    // A fraction that follows a whole number is set apart from it.
    private static string OnKeyboard(string text, int at)
    {
        char sign = text[at];
        string gap = at > 0 && char.IsAsciiDigit(text[at - 1]) ? " " : "";
        return sign switch
        {
            _ when char.IsAscii(sign) => sign.ToString(),
            '−' or '–' or '‐' or '‑' => "-",
            '⁄' or '∕' => "/",
            '′' or '’' or '‘' or '´' => "'",
            '″' or '”' or '“' => "\"",
            'º' or '˚' => "°",
            _ when char.IsWhiteSpace(sign) => " ",
            _ when FractionSigns.Contains(sign) => gap
                + Fractions.Split(' ')[FractionSigns.IndexOf(sign)],
            _ when Superscripts.Contains(sign) && IsOverSlash(text, at) => gap
                + (char)('0' + Superscripts.IndexOf(sign)),
            _ when Subscripts.Contains(sign) => $"{(char)('0' + Subscripts.IndexOf(sign))}",
            _ => sign.ToString(),
        };
    }

    // The raised digit of a numerator, and not of a unit such as mm²/s.
    private static bool IsOverSlash(string text, int at) =>
        text.AsSpan(at).TrimStart(Superscripts) is ['/' or '⁄', var below, ..]
        && char.IsNumber(below);

    private static string Hyphenated(string text)
    {
        int slash = text.IndexOf('/');
        if (slash < 0 || text[(slash + 1)..].TrimStart() is not [>= '0' and <= '9', ..])
        {
            return text;
        }

        string top = text[..slash].TrimEnd();
        string beforeTop = top.AsSpan().TrimEnd("0123456789").ToString();
        string whole = beforeTop.TrimEnd(' ', '-');
        bool isMixed = whole.Length < beforeTop.Length && whole is [.., >= '0' and <= '9'];
        return isMixed ? $"{whole}-{text[beforeTop.Length..]}" : text;
    }
}
