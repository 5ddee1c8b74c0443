using System.Text;

namespace GearCad.Commands;

/// <summary>A batch's results as CSV or JSON, a row at a time.</summary>
public static class BatchResults
{
    /// <summary>A nanometre: all that a spreadsheet's reader can want.</summary>
    private const int CsvDecimals = 6;

    /// <summary>What starts a formula in a spreadsheet, in its full-width form too.</summary>
    private const string FormulaSigns = "=+-@＝＋－＠";

    // Fixed, so that a row can be written before the next is known. A pair's are its pinion's.
    private static readonly string[] Figures =
    [
        "teeth",
        "referenceDiameter",
        "pitchDiameter",
        "tipDiameter",
        "rootDiameter",
        "span.teeth",
        "span.length",
        "overBalls.ballDiameter",
        "overBalls.length",
        "centerDistance",
        "contactRatio",
    ];

    public static string CsvHeader =>
        $"line,name,command,status,files,message,{string.Join(',', Figures)}\n";

    public static string ToCsv(RowResult row)
    {
        string[] texts =
        [
            row.Name,
            row.Command,
            row.Status,
            string.Join(" | ", row.Files),
            row.Message,
        ];
        var figures = Figures.Select(path => FigureCell(row.Report, path));
        string[] cells = [Invariant($"{row.Line}"), .. texts.Select(Cell), .. figures];
        return string.Join(',', cells) + "\n";
    }

    /// <summary>
    /// An object whose <c>result</c> is what the row's command prints with <c>--json</c>, without
    /// its warnings.
    /// </summary>
    public static string ToJson(RowResult row) =>
        Json.Write(json =>
        {
            json.WriteStartObject();
            json.Entries(
                new Report()
                    .Add("line", null, row.Line)
                    .Add("name", null, row.Name)
                    .Add("command", null, row.Command)
                    .Add("status", null, row.Status)
                    .Add("error", null, row.Fault?.Message)
                    .Add("result", null, row.Fault is null ? row.Report : null)
            );
            json.Strings("files", row.Files);
            json.Strings("warnings", row.Warnings);
            json.WriteEndObject();
        });

    /// <summary>
    /// Text as a cell that no spreadsheet takes for a formula: an apostrophe stands before a sign
    /// at its start, and before one after a separator, where a program that expects another
    /// separator than the comma would start a cell.
    /// </summary>
    public static string Cell(string text)
    {
        StringBuilder cell = new();
        bool atStart = true;
        foreach (char original in text)
        {
            char c = char.IsControl(original) ? ' ' : original;
            if (atStart && FormulaSigns.Contains(c))
            {
                cell.Append('\'');
            }

            cell.Append(c);
            if (c == '"')
            {
                cell.Append(c);
            }

            bool isSeparator = c is ';' or ',';
            bool isPassedOver = c == '"' || char.IsWhiteSpace(c);
            atStart = isSeparator || (atStart && isPassedOver);
        }

        bool needsQuotes = text.AsSpan().ContainsAny(",;\"");
        return needsQuotes ? $"\"{cell}\"" : cell.ToString();
    }

    private static string FigureCell(Report report, string path)
    {
        var entry = report.Find(path) ?? report.Find("pinion." + path);
        return entry?.Value switch
        {
            int whole => Invariant($"{whole}"),
            double number when double.IsFinite(number) => Values.Text(
                Math.Round(number, CsvDecimals)
            ),
            _ => "",
        };
    }
}
