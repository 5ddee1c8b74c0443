namespace GearCad.Studio;

/// <summary>
/// A report's charts and tables as data, so that the page draws them in its own colours and can
/// tell the value under the pointer.
/// </summary>
internal static class FigureViews
{
    // The entry of a row that says how to build it.
    private const string CommandKey = "command";

    /// <summary>
    /// The pictures of stresses. All but the charts are SVG, to be shown as images.
    /// </summary>
    public static void Stresses(this Utf8JsonWriter json, Outcome outcome)
    {
        Figure[] figures = [.. outcome.StressFigures()];
        if (figures is [])
        {
            json.WriteString("note", "There is no stress to show. The warnings say why.");
            return;
        }

        json.Objects("images", figures.Where(figure => figure is not Plot), figure =>
        {
            json.WriteString("title", figure.Title);
            json.WriteBase64String("svg", System.Text.Encoding.UTF8.GetBytes(figure.ToSvg("f")));
        });
        json.Charts(figures);
    }

    public static void Charts(this Utf8JsonWriter json, Outcome outcome) =>
        json.Charts(outcome.Figures());

    private static void Charts(this Utf8JsonWriter json, IEnumerable<Figure> figures) =>
        json.Objects("charts", figures.OfType<Plot>(), plot =>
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
            var bare = list.Rows.Select(WithoutCommandLine);
            bool sideBySide = list.Rows is SideBySide;
            json.WriteString("heading", list.Heading);
            json.WriteBoolean("sideBySide", sideBySide);
            json.Grid(ReportGrid.Of(sideBySide ? new SideBySide(bare) : [.. bare], inches));
            json.Objects("designs", list.Rows.Where(row => CommandLineOf(row) is not null), row =>
            {
                json.WriteString("row", Report.Show(row.Shown.First(), inches).Value);
                json.Design(CommandLines.Read(CommandLineOf(row)!));
            });
        });

    private static string? CommandLineOf(Report row) => row.Find(CommandKey)?.Value as string;

    private static Report WithoutCommandLine(Report row) =>
        row
            .Entries.Where(entry => entry.Key != CommandKey)
            .Aggregate(new Report(), (bare, entry) => bare.Add(entry));

    private static void Grid(this Utf8JsonWriter json, ReportGrid grid)
    {
        json.Objects("columns", grid.Columns, column =>
        {
            json.WriteString("label", column.Label);
            json.WriteString("unit", column.Unit);
            json.WriteBoolean("isText", column.IsText);
        });
        json.Objects("rows", grid.Rows, row => json.Strings("cells", row));
        var notes =
            from kind in grid.Notes
            from note in kind.Notes
            select (kind.Label, note.Row, note.Text);
        json.Objects("notes", notes, note =>
        {
            json.WriteString("label", note.Label);
            json.WriteString("row", note.Row);
            json.WriteString("text", note.Text);
        });
    }
}
