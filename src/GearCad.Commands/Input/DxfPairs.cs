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
        var rest = text.AsMemory();
        ReadOnlyMemory<char> NextLine()
        {
            int end = rest.Span.IndexOf('\n');
            var next = end < 0 ? rest : rest[..end];
            rest = end < 0 ? default : rest[(end + 1)..];
            return next.Trim();
        }

        int line = 0;
        while (!rest.IsEmpty)
        {
            var head = NextLine();

            // A value may be empty, but a code never is.
            line++;
            if (head.IsEmpty)
            {
                continue;
            }

            if (!int.TryParse(head.Span, CultureInfo.InvariantCulture, out int code))
            {
                throw TextFile.Fault(line, "a DXF group code must be a whole number");
            }

            line++;
            DxfPair pair = new(code, NextLine(), line);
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
