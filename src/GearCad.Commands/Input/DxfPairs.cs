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
    public double Number =>
        double.TryParse(
            Value.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        ) && double.IsFinite(number)
            ? number
            : throw new InvalidDataException(
                Invariant($"line {Line}: group {Code} must hold a number")
            );
}

/// <summary>
/// Splits a text DXF into its groups. Faults are thrown as by <see cref="TextFile"/>.
/// </summary>
internal static class DxfPairs
{
    private const int Comment = 999;

    /// <summary>
    /// The groups up to and including the end-of-file mark, without comments. A file that lacks the
    /// mark is refused at its end.
    /// </summary>
    /// <param name="text">The <see cref="TextFile.Text"/> of a file.</param>
    public static IEnumerable<DxfPair> Read(string text)
    {
        using StringReader reader = new(text);
        int line = 0;
        while (reader.ReadLine() is { } head)
        {
            // A value may be empty, but a code never is.
            line++;
            if (string.IsNullOrWhiteSpace(head))
            {
                continue;
            }

            if (
                !int.TryParse(
                    head,
                    NumberStyles.Integer,
                    CultureInfo.InvariantCulture,
                    out int code
                )
            )
            {
                throw new InvalidDataException(
                    Invariant($"line {line}: a DXF group code must be a whole number")
                );
            }

            DxfPair pair = new(code, reader.ReadLine()?.Trim() ?? "", ++line);
            if (code != Comment)
            {
                yield return pair;
            }

            if (pair is { Code: 0, Value: "EOF" })
            {
                yield break;
            }
        }

        throw new InvalidDataException(
            Invariant($"line {Math.Max(line, 1)}: the DXF is cut short, for it ends without EOF")
        );
    }
}
