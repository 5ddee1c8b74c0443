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
        List<string[]> values = [];
        foreach (var (heading, entries) in report.Groups())
        {
            values.AddRange(
                heading.Length > 0
                    ?
                    [
                        [heading, "", ""],
                    ]
                    : []
            );
            foreach (var entry in entries)
            {
                var (value, unit) = Report.Show(entry, inches);
                values.Add([(heading.Length > 0 ? "  " : "") + entry.Label + "  ", value, unit]);
            }
        }

        Append(text, values, [true, false, true], " ");
        foreach (var (heading, rows) in report.Lists())
        {
            var grid = ReportGrid.Of(rows, inches);
            string[] labels = [.. grid.Columns.Select(column => column.Label)];
            string[] units = [.. grid.Columns.Select(column => column.Unit)];
            text.Append('\n').Append(heading).Append('\n');
            Append(
                text,
                [
                    labels,
                    .. units.Any(unit => unit.Length > 0) ? new[] { units } : [],
                    .. grid.Rows,
                ],
                [.. grid.Columns.Select(column => column.IsText)],
                "  "
            );
            foreach (var (label, notes) in grid.Notes)
            {
                text.Append('\n')
                    .Append(label)
                    .Append('\n')
                    .AppendJoin("", notes.Select(note => $"{note.Row}: {note.Text}\n"));
            }
        }

        return Terminal.Plain(text.ToString());
    }

    // Text stands at the left of its column, and figures at the right.
    private static void Append(StringBuilder text, List<string[]> rows, bool[] isText, string gap)
    {
        int[] widths =
        [
            .. isText.Select(
                (_, column) => rows.Select(row => row[column].Length).DefaultIfEmpty().Max()
            ),
        ];
        foreach (string[] row in rows)
        {
            text.Append(
                    string.Join(
                            gap,
                            row.Select(
                                (cell, i) =>
                                    isText[i] ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i])
                            )
                        )
                        .TrimEnd()
                )
                .Append('\n');
        }
    }
}
