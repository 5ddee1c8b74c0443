using nietras.SeparatedValues;

namespace GearCad.Commands;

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

    // The lines from which the separator is told.
    private const int SampledLines = 200;

    // Excel's way to name the separator, on a first line of its own.
    private const string Declaration = "sep=";

    private readonly string text;

    /// <param name="content">The <see cref="TextFile.Text"/> of a file.</param>
    public DelimitedText(string content)
    {
        string firstLine = new StringReader(content).ReadLine() ?? "";
        char? declared = DeclaredSeparator(firstLine);
        Separator = declared ?? DetectSeparator(content);

        // Sep numbers its first row wrongly, so that row is an empty one of our own.
        var table = content.AsSpan(declared is null ? 0 : firstLine.Length);
        text = Tidy(string.Concat("\n", table), Separator);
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
        int count = 0;
        while (Next(reader) is { } row)
        {
            count++;
            if (count > MostRows + SpareRows)
            {
                throw TooLong();
            }

            yield return row;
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

            int last = Array.FindLastIndex(cells, cell => cell.Length > 0);
            if (last >= 0)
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

    private static char? DeclaredSeparator(string firstLine)
    {
        string bare = firstLine.TrimStart('"');
        bool declares = bare.StartsWith(Declaration, StringComparison.OrdinalIgnoreCase);
        if (!declares || bare.Length == Declaration.Length)
        {
            return null;
        }

        char separator = bare[Declaration.Length];
        if (separator is not (',' or ';' or '\t' or '|'))
        {
            throw TextFile.Fault(
                1,
                $"cells must be separated by commas, semicolons or tabs, not by '{separator}'"
            );
        }

        return separator;
    }

    // A comma may be a decimal mark, so it separates only where neither of the others is on most of
    // the lines.
    private static char DetectSeparator(string content)
    {
        using StringReader reader = new(content);
        List<string> lines = [];
        while (lines.Count < SampledLines && reader.ReadLine() is { } line)
        {
            string bare = WithoutQuotedText(line).TrimEnd().TrimStart(' ');
            if (!bare.StartsWith('#') && bare.AsSpan().ContainsAny(",;\t"))
            {
                lines.Add(bare);
            }
        }

        bool IsOnMostLines(char mark) => 2 * lines.Count(line => line.Contains(mark)) > lines.Count;
        return ";\t".FirstOrDefault(IsOnMostLines, ',');
    }

    // A letter stands in for each quoted text.
    private static string WithoutQuotedText(string line) =>
        string.Join('x', line.Split('"').Where((_, i) => i % 2 == 0));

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
        // Two quotes in a row stand for one within the cell.
        int at = content.IndexOf('"', opening + 1);
        while (at >= 0 && at + 1 < content.Length && content[at + 1] == '"')
        {
            at = content.IndexOf('"', at + 2);
        }

        if (at < 0)
        {
            int line = content.AsSpan(0, opening).Count('\n');
            throw TextFile.Fault(line, "a quote is never closed");
        }

        return at;
    }
}
