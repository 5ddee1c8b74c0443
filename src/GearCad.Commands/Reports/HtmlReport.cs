using System.Text;
using static GearCad.Export.Markup;

namespace GearCad.Commands;

/// <summary>
/// Any command's results as one printable page that needs no other file and runs no script.
/// </summary>
internal sealed class HtmlReport(TextWriter page, bool inches)
{
    /// <summary>
    /// The parts named in the title: a planetary set's further planets add nothing.
    /// </summary>
    private const int MostPartsInTitle = 3;

    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'";

    public static OutputFormat Format { get; } =
        new([".html"], "printable report", [], request => stream => Write(stream, request));

    private static void Write(Stream stream, OutputRequest request)
    {
        UTF8Encoding unmarked = new(encoderShouldEmitUTF8Identifier: false);
        using StreamWriter page = new(stream, unmarked, leaveOpen: true) { NewLine = "\n" };
        HtmlReport report = new(page, OutputParameters.InInches(request.Inputs));
        report.Page(request.Outcome, request.Inputs.Design);
    }

    private static string Title(Outcome outcome, Design design)
    {
        var titles = outcome.Parts.Take(MostPartsInTitle).Select(part => part.Title);
        return outcome.Parts.Count > 0 ? string.Join(" · ", titles) : design.Command.Summary;
    }

    private void Page(Outcome outcome, Design design)
    {
        string title = Title(outcome, design);
        page.WriteLine("<!DOCTYPE html>");
        page.WriteLine("<html lang=\"en\">");
        Head(title);
        page.WriteLine("<body>");
        page.WriteLine($"<h1>{Escape(title)}</h1>");
        page.WriteLine($"<p class=\"line\">{Escape(design.CommandLine())}</p>");
        Warnings(outcome.Warnings);

        // A page about parts opens with their picture. Any other opens with its table, which is the
        // answer.
        bool picturesFirst = outcome.Parts.Count > 0;
        var figures = outcome.Figures().Concat(outcome.StressFigures());
        Figures(picturesFirst ? figures : []);
        SingleValues(outcome.Report);
        Lists(outcome.Report);
        Figures(picturesFirst ? [] : figures);
        page.WriteLine("</body>");
        page.WriteLine("</html>");
    }

    private void Head(string title)
    {
        page.WriteLine("<head>");
        page.WriteLine("<meta charset=\"utf-8\">");
        page.WriteLine("<meta name=\"viewport\" content=\"width=device-width\">");
        page.WriteLine($"<meta http-equiv=\"Content-Security-Policy\" content=\"{Policy}\">");
        page.WriteLine($"<title>GearCad: {Escape(title)}</title>");
        page.WriteLine($"<style>\n{HtmlStyle.Sheet}\n</style>");
        page.WriteLine("</head>");
    }

    private void Warnings(List<string> warnings)
    {
        if (warnings.Count == 0)
        {
            return;
        }

        page.WriteLine("<ul class=\"warnings\">");
        foreach (string warning in warnings)
        {
            page.WriteLine($"<li>{Escape(warning)}</li>");
        }

        page.WriteLine("</ul>");
    }

    private void Figures(IEnumerable<Figure> figures)
    {
        page.WriteLine("<div class=\"figures\">");
        foreach (var (i, figure) in figures.Index())
        {
            page.WriteLine($"<figure><figcaption>{Escape(figure.Title)}</figcaption>");
            page.Write(figure.ToSvg(Invariant($"f{i}")));
            page.WriteLine("</figure>");
        }

        page.WriteLine("</div>");
    }

    private void SingleValues(Report report)
    {
        page.WriteLine("<h2>Values</h2>");
        page.WriteLine("<div class=\"values\">");
        foreach (var (heading, values) in report.Groups())
        {
            string caption = heading.Length > 0 ? $"<caption>{Escape(heading)}</caption>" : "";
            page.WriteLine($"<table>{caption}");
            foreach (var entry in values)
            {
                var (value, unit) = Report.Show(entry, inches);
                page.Write($"<tr><th>{Escape(entry.Label!)}</th>");
                page.Write($"<td>{Escape(value)}</td>");
                page.WriteLine($"<td class=\"unit\">{Escape(unit)}</td></tr>");
            }

            page.WriteLine("</table>");
        }

        page.WriteLine("</div>");
    }

    private void Lists(Report report)
    {
        foreach (var (heading, rows) in report.Lists())
        {
            var grid = ReportGrid.Of(rows, inches);
            page.WriteLine($"<h2>{Escape(heading)}</h2>");
            Table(grid);
            Notes(grid);
        }
    }

    private void Table(ReportGrid grid)
    {
        page.WriteLine("<div class=\"rows\"><table>");
        page.Write("<thead><tr>");
        foreach (var column in grid.Columns)
        {
            string unit = $"<small>{Escape(column.Unit)}&nbsp;</small>";
            Cell("th", column, $"{Escape(column.Label)}<br>{unit}");
        }

        page.WriteLine("</tr></thead>");
        foreach (string[] row in grid.Rows)
        {
            page.Write("<tr>");
            foreach (var (column, text) in grid.Columns.Zip(row))
            {
                Cell("td", column, Escape(text));
            }

            page.WriteLine("</tr>");
        }

        page.WriteLine("</table></div>");
    }

    private void Cell(string tag, GridColumn column, string html)
    {
        string alignment = column.IsText ? " class=\"text\"" : "";
        page.Write($"<{tag}{alignment}>{html}</{tag}>");
    }

    private void Notes(ReportGrid grid)
    {
        foreach (var (label, notes) in grid.Notes)
        {
            page.WriteLine($"<h3>{Escape(label)}</h3>");
            foreach (var (row, text) in notes)
            {
                page.WriteLine($"<p class=\"line\"><b>{Escape(row)}</b> {Escape(text)}</p>");
            }
        }
    }
}
