namespace GearCad.Studio;

/// <summary>
/// A report's charts and tables as data, so that the page draws them in its own colours and can
/// tell the value under the pointer.
/// </summary>
internal static class FigureViews
{
    public static void Charts(this Utf8JsonWriter json, Outcome outcome) =>
        json.Objects("charts", outcome.Figures().OfType<Plot>(), plot =>
        {
            json.WriteString("title", plot.Title);
            json.WriteString("xLabel", plot.XLabel);
            json.WriteString("yLabel", plot.YLabel);
            json.Numbers("yRange", plot.YRange is { } range ? [range.Least, range.Most] : []);
            json.Objects("marks", plot.Marks, mark =>
            {
                json.WriteString("name", mark.Name);
                json.Number("x", mark.X);
            });
            json.Objects("traces", plot.Traces, trace =>
            {
                json.WriteString("name", trace.Name);
                json.WriteBoolean("dots", trace.Dots);
                json.Packed("points", trace.Points);
            });
        });

    /// <summary>
    /// The workshop drawing, as the SVG that would be downloaded. The page shows it as an image, in
    /// which nothing can run.
    /// </summary>
    public static void Sheet(this Utf8JsonWriter json, Design design, string part)
    {
        using MemoryStream svg = new();
        string name = design.Outputs is [var output]
            ? Path.ChangeExtension(output, ".svg")
            : "sheet.svg";
        Workbench.FileFor(design with { Outputs = [name] }, part, new()).Write(svg);
        json.WriteBase64String("sheet", svg.ToArray());
    }

    /// <summary>
    /// The report's lists. Where each row says how to build it, that becomes a design to click on.
    /// </summary>
    public static void Tables(this Utf8JsonWriter json, Report report, bool inches) =>
        json.Objects("tables", report.Lists(), list =>
        {
            static bool IsLine(Entry entry) => entry.Key == "command";
            static Report Bare(Report row) =>
                row
                    .Entries.Where(entry => !IsLine(entry))
                    .Aggregate(new Report(), (bare, entry) => bare.Add(entry));
            var rows = list.Rows.Select(Bare);
            var grid = ReportGrid.Of(
                list.Rows is SideBySide ? new SideBySide(rows) : [.. rows],
                inches
            );
            json.WriteString("heading", list.Heading);
            json.WriteBoolean("sideBySide", list.Rows is SideBySide);
            json.Objects("columns", grid.Columns, column =>
            {
                json.WriteString("label", column.Label);
                json.WriteString("unit", column.Unit);
                json.WriteBoolean("isText", column.IsText);
            });
            json.Objects("rows", grid.Rows, row => json.Strings("cells", row));
            json.Objects(
                "notes",
                grid.Notes.SelectMany(notes =>
                    notes.Notes.Select(note => (notes.Label, note.Row, note.Text))
                ),
                note =>
                {
                    json.WriteString("label", note.Label);
                    json.WriteString("row", note.Row);
                    json.WriteString("text", note.Text);
                }
            );
            json.Objects(
                "designs",
                list.Rows.Where(row =>
                    row.Entries.Any(entry => IsLine(entry) && entry.Value is string)
                ),
                row =>
                {
                    json.WriteString("row", Report.Show(row.Shown.First(), inches).Value);
                    json.Design(CommandLines.Read((string)row.Entries.First(IsLine).Value!));
                }
            );
        });
}
