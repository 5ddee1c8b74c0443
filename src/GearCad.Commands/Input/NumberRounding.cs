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
        string[] parts = number.Split('e', 'E');
        int mark = parts[0].IndexOfAny(['.', ',']);
        int places = mark < 0 ? 0 : parts[0].Skip(mark + 1).Count(char.IsAsciiDigit);
        return parts.Length > 1 ? places - Exponent(parts[1]) : places;
    }

    private static int Exponent(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int exponent)
            ? Math.Clamp(exponent, -MostExponent, MostExponent)
            : 0;
}
