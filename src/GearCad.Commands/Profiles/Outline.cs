namespace GearCad.Commands;

/// <summary>The points of a profile as a file gives them.</summary>
/// <param name="Marks">In order, in the file's units.</param>
/// <param name="Rounding">
/// How far the way in which they are written can put them from their curve.
/// </param>
/// <param name="Unit">The file's unit in mm, or null where it states none.</param>
internal sealed record Outline(IReadOnlyList<Mark> Marks, double Rounding, double? Unit)
{
    /// <summary>
    /// A DXF or a table, whatever the file is called. Faults are thrown as by
    /// <see cref="TextFile"/>.
    /// </summary>
    public static Outline Read(byte[] bytes)
    {
        if (
            bytes.AsSpan().StartsWith("AutoCAD Binary DXF"u8) || bytes.AsSpan().StartsWith("AC10"u8)
        )
        {
            throw new InvalidDataException("it is a DWG or a binary DXF; save it as ASCII DXF");
        }

        string text = TextFile.Decode(bytes).Text;
        bool isDxf = text[..Math.Min(text.Length, 1 << 16)]
            .Split('\n', StringSplitOptions.TrimEntries)
            .Contains("SECTION");
        return isDxf ? DxfOutline.Read(text) : PointRows.Read(text);
    }

    /// <summary>
    /// The <see cref="Rounding"/> of points with these coordinates. Most programs drop trailing
    /// zeros, so the longer numbers count.
    /// </summary>
    public static double RoundingOf(IEnumerable<string> numbers)
    {
        static int Decimals(string number)
        {
            string[] parts = number.Split('e', 'E');
            int exponent =
                parts.Length > 1
                && int.TryParse(
                    parts[1],
                    System.Globalization.CultureInfo.InvariantCulture,
                    out int power
                )
                    ? power
                    : 0;
            int places = parts[0].IndexOfAny(['.', ',']) is >= 0 and var point
                ? parts[0].Skip(point + 1).Count(char.IsAsciiDigit)
                : 0;
            return places - Math.Clamp(exponent, -30, 30);
        }

        int[] decimals = [.. numbers.Select(Decimals).Order()];

        // Half a last place in each coordinate, and a little room.
        return decimals.Length == 0 ? 0 : 0.8 * Math.Pow(10, -decimals[2 * decimals.Length / 3]);
    }

    public Tracing Scaled(double unit) =>
        new(Marks.Select(mark => mark with { At = unit * mark.At }), unit * Rounding);
}
