using System.Text;

namespace GearCad.Cli;

/// <summary>
/// A report as plain tables: one of its single values, and one for each list of rows. No figure is
/// ever wrapped or cut short.
/// </summary>
internal static class ReportTable
{
    public static string Render(Report report, bool inches)
    {
        StringBuilder text = new();
        AppendValues(text, report, inches);
        foreach (var (heading, rows) in report.Lists())
        {
            text.Append('\n').Append(heading).Append('\n');
            AppendGrid(text, ReportGrid.Of(rows, inches));
        }

        return Terminal.Plain(text.ToString());
    }

    // Label, value and unit, with the lines of a group indented under its heading.
    private static void AppendValues(StringBuilder text, Report report, bool inches)
    {
        List<string[]> lines = [];
        foreach (var (heading, entries) in report.Groups())
        {
            string indent = "";
            if (heading.Length > 0)
            {
                lines.Add([heading, "", ""]);
                indent = "  ";
            }

            foreach (var entry in entries)
            {
                var (value, unit) = Report.Show(entry, inches);
                lines.Add([$"{indent}{entry.Label}  ", value, unit]);
            }
        }

        Append(text, lines, isText: [true, false, true], gap: " ");
    }

    private static void AppendGrid(StringBuilder text, ReportGrid grid)
    {
        List<string[]> lines =
        [
            [.. grid.Columns.Select(column => column.Label)],
        ];
        if (grid.Columns.Any(column => column.Unit.Length > 0))
        {
            lines.Add([.. grid.Columns.Select(column => column.Unit)]);
        }

        lines.AddRange(grid.Rows);
        Append(text, lines, [.. grid.Columns.Select(column => column.IsText)], gap: "  ");
        foreach (var (label, notes) in grid.Notes)
        {
            text.Append('\n').Append(label).Append('\n');
            text.AppendJoin("", notes.Select(note => $"{note.Row}: {note.Text}\n"));
        }
    }

    // Text stands at the left of its column, and figures at the right.
    private static void Append(StringBuilder text, List<string[]> rows, bool[] isText, string gap)
    {
        int Widest(int column) => rows.Select(row => row[column].Length).DefaultIfEmpty().Max();
        int[] widths = [.. Enumerable.Range(0, isText.Length).Select(Widest)];
        string Padded(string cell, int column) =>
            isText[column] ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
        foreach (string[] row in rows)
        {
            text.Append(string.Join(gap, row.Select(Padded)).TrimEnd()).Append('\n');
        }
    }
}
