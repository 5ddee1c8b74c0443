namespace GearCad.Commands;

/// <summary>
/// Rows that people read side by side, one to a column. The first entry of each heads its column.
/// </summary>
internal sealed class SideBySide(IEnumerable<Report> rows) : List<Report>(rows);

/// <summary>A list of rows, laid out as text for a terminal or a page.</summary>
/// <param name="Columns">The heads.</param>
/// <param name="Rows">The cells.</param>
/// <param name="Notes">
/// Text too long for a cell, such as a command line: by its entry's label, then by the first value
/// of its row.
/// </param>
internal sealed record ReportGrid(
    IReadOnlyList<(string Label, string Unit, bool IsText)> Columns,
    IReadOnlyList<string[]> Rows,
    IReadOnlyList<(string Label, (string Row, string Text)[] Notes)> Notes
)
{
    private const int LongestCell = 100;

    public static ReportGrid Of(IReadOnlyList<Report> rows, bool inches)
    {
        Entry[][] entries = [.. rows.Select(row => row.Shown.ToArray())];
        string Text(Entry[] row, int i) => Report.Show(row[i], inches).Value;
        bool IsLong(int i) =>
            i > 0
            && entries.Any(row =>
                Text(row, i).Length > (rows is SideBySide ? LongestCell / 4 : LongestCell)
            );
        int[] all =
        [
            .. Enumerable
                .Range(0, entries[0].Length)
                .Where(i => i == 0 || entries.Any(row => row[i].Value is not null)),
        ];
        int[] cells = [.. all.Where(i => !IsLong(i))];
        (string, (string, string)[])[] notes =
        [
            .. all.Where(IsLong)
                .Select(i =>
                    (
                        entries[0][i].Label!,
                        entries
                            .Where(row => row[i].Value is not null)
                            .Select(row => (Text(row, 0), Text(row, i)))
                            .ToArray()
                    )
                ),
        ];
        var heads = cells.Select(i =>
            (
                Label: entries[0][i].Label!,
                Unit: Report.UnitOf(entries[0][i], inches),
                entries.Any(row => row[i].Value is string)
            )
        );
        return rows is SideBySide
            ? new(
                [
                    ("", "", true),
                    ("", "", true),
                    .. entries.Select(row => (Text(row, 0), "", false)),
                ],
                [
                    .. cells
                        .Zip(heads, (i, head) =>
                            (string[])
                                [head.Label, head.Unit, .. entries.Select(row => Text(row, i))]
                        )
                        .Skip(1),
                ],
                notes
            )
            : new(
                [.. heads],
                [.. entries.Select(row => cells.Select(i => Text(row, i)).ToArray())],
                notes
            );
    }
}
