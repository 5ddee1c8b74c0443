using System.Globalization;

namespace GearCad.Commands;

/// <summary>Tells from how its coordinates are written how exact a file's points are.</summary>
internal static class NumberRounding
{
    // Half a last place in each coordinate makes 0.71 of one, and this leaves a little over.
    private const double LastPlaces = 0.8;

    // Far beyond any true coordinate. It keeps the count of decimals from overflowing.
    private const int MostExponent = 30;

    /// <summary>The <see cref="TracedPath.Rounding"/> of points with these coordinates.</summary>
    public static double Of(IEnumerable<string> numbers)
    {
        int[] decimals = [.. numbers.Select(Decimals).Order()];
        if (decimals.Length == 0)
        {
            return 0;
        }

        // Most programs drop trailing zeros, so the longest third of the numbers counts.
        int usual = decimals[2 * decimals.Length / 3];
        return LastPlaces * Math.Pow(10, -usual);
    }

    private static int Decimals(string number)
    {
        int power = number.AsSpan().IndexOfAny('e', 'E');
        var digits = power < 0 ? number : number.AsSpan(0, power);
        int mark = digits.IndexOfAny('.', ',');
        int places = 0;
        foreach (char letter in mark < 0 ? [] : digits[(mark + 1)..])
        {
            places += char.IsAsciiDigit(letter) ? 1 : 0;
        }

        return power < 0 ? places : places - Exponent(number[(power + 1)..]);
    }

    private static int Exponent(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int exponent)
            ? Math.Clamp(exponent, -MostExponent, MostExponent)
            : 0;
}
