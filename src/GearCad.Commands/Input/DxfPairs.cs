using System.Globalization;

namespace GearCad.Commands;

/// <summary>
/// Splits a text DXF into its groups. Faults are thrown as by <see cref="TextFile"/>.
/// </summary>
internal static class DxfPairs
{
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

            if (!int.TryParse(head, CultureInfo.InvariantCulture, out int code))
            {
                throw TextFile.Fault(line, "a DXF group code must be a whole number");
            }

            line++;
            DxfPair pair = new(code, reader.ReadLine()?.Trim() ?? "", line);
            if (code != DxfCode.Comment)
            {
                yield return pair;
            }

            if (pair is { Code: DxfCode.Type, Value: "EOF" })
            {
                yield break;
            }
        }

        throw TextFile.Fault(Math.Max(line, 1), "the DXF is cut short, for it ends without EOF");
    }
}
