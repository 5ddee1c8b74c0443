using nietras.SeparatedValues;

namespace GearCad.Commands;

/// <summary>A row of a table that has something in it.</summary>
/// <param name="Line">The line of the file on which it starts, from 1.</param>
/// <param name="Cells">
/// Without quotes and surrounding space, and without the empty cells at its end.
/// </param>
internal sealed record TableRow(int Line, IReadOnlyList<string> Cells);

/// <summary>
/// A table with commas, semicolons or tabs between its cells. Blank rows and lines that start with
/// <c>#</c> are passed over; titles and headers are the caller's to recognise. Faults are thrown as
/// by <see cref="TextFile"/>.
/// </summary>
internal sealed class DelimitedText
{
    public const int MostRows = 100_000;

    // Room for titles, a header and a row of units.
    private const int SpareRows = 20;
    private const int SampledLines = 200;

    private readonly string text;

    /// <param name="content">The <see cref="TextFile.Text"/> of a file.</param>
    public DelimitedText(string content)
    {
        string first = new StringReader(content).ReadLine() ?? "";
        string hint = first.TrimStart('"');
        bool declared =
            hint.Length > 4 && hint.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);
        Separator =
            !declared ? Detect(content)
            : hint[4] is ',' or ';' or '\t' or '|' ? hint[4]
            : throw new InvalidDataException(
                $"line 1: cells must be separated by commas, semicolons or tabs, not by '{hint[4]}'"
            );

        // Sep numbers its first row wrongly, so that row is an empty one of our own.
        text = Tidy(string.Concat("\n", content.AsSpan(declared ? first.Length : 0)), Separator);
    }

    /// <summary>A comma where the table has only one column.</summary>
    public char Separator { get; }

    /// <summary>The rows, read anew each time and one at a time.</summary>
    public IEnumerable<TableRow> Rows()
    {
        using var reader = new Sep(Separator)
            .Reader(options =>
                options with
                {
                    HasHeader = false,
                    DisableColCountCheck = true,
                    Unescape = true,
                    Trim = SepTrim.All,
                }
            )
            .FromText(text);
        for (int count = 0; Next(reader) is { } row; count++)
        {
            yield return count < MostRows + SpareRows ? row : throw TooLong();
        }
    }

    public static InvalidDataException TooLong() =>
        new("it has more than the limit of 100,000 rows; split it");

    private static TableRow? Next(SepReader reader)
    {
        while (Advance(reader))
        {
            var row = reader.Current;
            string[] cells = new string[row.ColCount];
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] = row[i].Span.Trim().Trim("\uFEFF\u200B").ToString();
            }

            if (Array.FindLastIndex(cells, cell => cell.Length > 0) is >= 0 and var last)
            {
                return new(row.LineNumberFrom - 1, cells[..(last + 1)]);
            }
        }

        return null;
    }

    private static bool Advance(SepReader reader)
    {
        try
        {
            return reader.MoveNext();
        }
        catch (NotSupportedException fault)
        {
            throw new InvalidDataException(
                "it has a row of millions of characters, so it is not a table",
                fault
            );
        }
    }

    // A comma may be a decimal mark, so it separates only where neither of the others is on most of
    // the lines.
    private static char Detect(string content)
    {
        using StringReader reader = new(content);
        List<string> lines = [];
        while (lines.Count < SampledLines && reader.ReadLine() is { } line)
        {
            string bare = string.Join('x', line.Split('"').Where((_, i) => i % 2 == 0))
                .TrimEnd()
                .TrimStart(' ');
            if (!bare.StartsWith('#') && bare.AsSpan().ContainsAny(",;\t"))
            {
                lines.Add(bare);
            }
        }

        return ";\t".FirstOrDefault(
            mark => 2 * lines.Count(line => line.Contains(mark)) > lines.Count,
            ','
        );
    }

    // To Sep every quote opens or closes a cell. So comments are blanked, and a quote within a bare
    // cell, as in 0.25", becomes an inch mark.
    private static string Tidy(string content, char separator)
    {
        char[] chars = content.ToCharArray();
        bool cellStart = true;
        for (int i = 0; i < chars.Length; i++)
        {
            if (chars[i] == '#' && chars[i - 1] == '\n' && IsComment(content.AsSpan(i), separator))
            {
                int length = content.AsSpan(i).IndexOf('\n');
                chars.AsSpan(i, length < 0 ? chars.Length - i : length).Fill(' ');
            }
            else if (chars[i] == '"' && cellStart)
            {
                i = ClosingQuote(content, i);
            }
            else if (chars[i] == '"')
            {
                chars[i] = '″';
            }

            cellStart = chars[i] == separator || chars[i] == '\n' || (cellStart && chars[i] == ' ');
        }

        return new(chars);
    }

    // "#" and "#12" are cells of a column of numbers.
    private static bool IsComment(ReadOnlySpan<char> line, char separator) =>
        line.Length < 2 || (line[1] != separator && !char.IsAsciiDigit(line[1]));

    private static int ClosingQuote(string content, int opening)
    {
        int at = content.IndexOf('"', opening + 1);
        while (at >= 0 && at + 1 < content.Length && content[at + 1] == '"')
        {
            at = content.IndexOf('"', at + 2);
        }

        return at >= 0
            ? at
            : throw new InvalidDataException(
                Invariant($"line {content.AsSpan(0, opening).Count('\n')}: a quote is never closed")
            );
    }
}
