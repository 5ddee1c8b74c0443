using System.Text;

namespace GearCad.Commands;

/// <summary>A batch's results as CSV or JSON, a row at a time.</summary>
internal static class BatchResults
{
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
        var figures = Figures
            .Select(path => row.Report.Find(path) ?? row.Report.Find("pinion." + path))
            .Select(entry =>
                entry?.Value switch
                {
                    int whole => Invariant($"{whole}"),
                    double number when double.IsFinite(number) => Values.Text(
                        Math.Round(number, 6)
                    ),
                    _ => "",
                }
            );
        return string.Join(',', [Invariant($"{row.Line}"), .. texts.Select(Cell), .. figures])
            + "\n";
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
        foreach (char c in text.Select(c => char.IsControl(c) ? ' ' : c))
        {
            cell.Append(atStart && "=+-@＝＋－＠".Contains(c) ? "'" : "")
                .Append(c, c == '"' ? 2 : 1);
            atStart = c is ';' or ',' || (atStart && (c == '"' || char.IsWhiteSpace(c)));
        }

        return text.AsSpan().ContainsAny(",;\"") ? $"\"{cell}\"" : cell.ToString();
    }
}
