namespace GearCad.Commands;

/// <summary>
/// Any command's results as one printable page that needs no other file and runs no script.
/// </summary>
internal static class HtmlReport
{
    private const string Style = """
        body { font: 14px/1.45 system-ui, Helvetica, Arial, sans-serif; color: #222; max-width: 1100px; margin: 2em auto; padding: 0 1.5em; }
        h1 { font-size: 1.6em; margin: 0; } h2 { font-size: 1.1em; margin: 1.6em 0 .5em; }
        .line { font: 12px/1.5 ui-monospace, monospace; color: #555; overflow-wrap: anywhere; }
        .warnings { border-left: 4px solid #e69f00; background: #fdf6e7; padding: .6em 1em .6em 2em; }
        .figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(320px, 1fr)); gap: 1.2em 2em; margin-top: 1em; }
        @media (min-width: 760px) { .figures:has(figure + figure) { grid-template-columns: 1fr 1fr; } }
        figure { margin: 0; break-inside: avoid; } figcaption { font-weight: 600; margin: .4em 0; }
        figure svg { width: 100%; max-height: 420px; display: block; } .drawing g { stroke-width: .22%; }
        .values { columns: 2 380px; gap: 3em; } .values table { width: 100%; margin-bottom: 1.2em; } .values table:has(caption) { break-inside: avoid; }
        table { border-collapse: collapse; font-variant-numeric: tabular-nums; } caption { text-align: left; font-weight: 600; padding: .3em 0; }
        th, td { padding: .18em .5em; border-bottom: 1px solid #e4e4e4; text-align: right; } tr { break-inside: avoid; }
        th { font-weight: 400; text-align: left; } thead th { font-weight: 600; text-align: right; vertical-align: bottom; }
        td.unit { text-align: left; color: #666; width: 4.5em; } .rows { overflow-x: auto; } .rows table { width: 100%; font-size: .92em; }
        .rows .text { text-align: left; white-space: pre-wrap; } small { font-weight: 400; color: #666; } h3 { font-size: 1em; } h2, h3 { break-after: avoid; }
        @media print { body { margin: 0; font-size: 11px; } .figures:has(figure + figure) { grid-template-columns: 1fr 1fr; } .values { columns: 2; } }
        """;

    public static OutputFormat Format { get; } =
        new([".html"], "printable report", [], request => stream => Write(stream, request));

    private static void Write(Stream stream, OutputRequest request)
    {
        var (outcome, design) = (request.Outcome, request.Inputs.Design);
        string title = Markup.Escape(
            outcome.Parts.Count > 0
                ? string.Join(" · ", outcome.Parts.Take(3).Select(part => part.Title))
                : design.Command.Summary
        );
        using TextSink page = new(stream);
        page.Text(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n"
        );
        page.Text(
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
        );
        page.Text(
            $"<title>GearCad: {title}</title>\n<style>\n{Style}\n</style>\n</head>\n<body>\n<h1>{title}</h1>\n"
        );
        page.Text($"<p class=\"line\">{Markup.Escape(design.CommandLine())}</p>\n");
        if (outcome.Warnings.Count > 0)
        {
            page.Text(
                $"<ul class=\"warnings\">\n{string.Concat(outcome.Warnings.Select(warning => $"<li>{Markup.Escape(warning)}</li>\n"))}</ul>\n"
            );
        }

        // A page about parts opens with their picture. Any other opens with its table, which is the
        // answer.
        bool picturesFirst = outcome.Parts.Count > 0;
        Figures(page, picturesFirst ? outcome.Figures() : []);
        Tables(page, outcome, OutputParameters.InInches(request.Inputs));
        Figures(page, picturesFirst ? [] : outcome.Figures());
        page.Text("</body>\n</html>\n");
    }

    private static void Figures(TextSink page, IEnumerable<Figure> figures)
    {
        page.Text("<div class=\"figures\">\n");
        foreach (var (i, figure) in figures.Index())
        {
            page.Text($"<figure><figcaption>{Markup.Escape(figure.Title)}</figcaption>\n")
                .Text(figure.ToSvg(Invariant($"f{i}")))
                .Text("</figure>\n");
        }

        page.Text("</div>\n");
    }

    private static void Tables(TextSink page, Outcome outcome, bool inches)
    {
        page.Text("<h2>Values</h2>\n<div class=\"values\">\n");
        foreach (var (heading, values) in outcome.Report.Groups())
        {
            page.Text(
                heading.Length > 0
                    ? $"<table><caption>{Markup.Escape(heading)}</caption>\n"
                    : "<table>\n"
            );
            foreach (var entry in values)
            {
                var (value, unit) = Report.Show(entry, inches);
                page.Text(
                    $"<tr><th>{Markup.Escape(entry.Label!)}</th><td>{Markup.Escape(value)}</td><td class=\"unit\">{Markup.Escape(unit)}</td></tr>\n"
                );
            }

            page.Text("</table>\n");
        }

        page.Text("</div>\n");
        foreach (var (heading, rows) in outcome.Report.Lists())
        {
            Rows(page.Text($"<h2>{Markup.Escape(heading)}</h2>\n"), ReportGrid.Of(rows, inches));
        }
    }

    private static void Rows(TextSink page, ReportGrid grid)
    {
        string Open(string tag, int column) =>
            grid.Columns[column].IsText ? $"<{tag} class=\"text\">" : $"<{tag}>";
        page.Text("<div class=\"rows\"><table>\n<thead><tr>");
        foreach (var (i, (label, unit, _)) in grid.Columns.Index())
        {
            page.Text(
                $"{Open("th", i)}{Markup.Escape(label)}<br><small>{Markup.Escape(unit)}&nbsp;</small></th>"
            );
        }

        page.Text("</tr></thead>\n");
        foreach (string[] row in grid.Rows)
        {
            page.Text(
                $"<tr>{string.Concat(row.Select((cell, i) => $"{Open("td", i)}{Markup.Escape(cell)}</td>"))}</tr>\n"
            );
        }

        page.Text("</table></div>\n");
        foreach (var (label, notes) in grid.Notes)
        {
            page.Text($"<h3>{Markup.Escape(label)}</h3>\n");
            page.Text(
                string.Concat(
                    notes.Select(note =>
                        $"<p class=\"line\"><b>{Markup.Escape(note.Row)}</b> {Markup.Escape(note.Text)}</p>\n"
                    )
                )
            );
        }
    }
}
