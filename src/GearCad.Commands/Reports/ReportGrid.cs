namespace GearCad.Commands;

/// <summary>
/// The head of a column. Text stands at the left of it, and figures at the right.
/// </summary>
public sealed record GridColumn(string Label, string Unit, bool IsText);

/// <summary>A text too long for a cell, such as a command line.</summary>
/// <param name="Row">The first value of its row.</param>
/// <param name="Text">The text.</param>
public sealed record GridNote(string Row, string Text);

/// <summary>The notes that stand for one column, under its label.</summary>
public sealed record GridNotes(string Label, IReadOnlyList<GridNote> Notes);

/// <summary>A list of rows, laid out as text for a terminal or a page.</summary>
/// <param name="Columns">The heads.</param>
/// <param name="Rows">The cells.</param>
/// <param name="Notes">What goes under the table.</param>
public sealed record ReportGrid(
    IReadOnlyList<GridColumn> Columns,
    IReadOnlyList<string[]> Rows,
    IReadOnlyList<GridNotes> Notes
)
{
    // In characters: a terminal's line, or a share of it where several rows stand side by side.
    private const int LongestCell = 100;
    private const int LongestCellSideBySide = 25;

    public static ReportGrid Of(IReadOnlyList<Report> rows, bool inches)
    {
        var fields = Fields(rows, inches);
        int longest = rows is SideBySide ? LongestCellSideBySide : LongestCell;
        bool IsLong(Field field) => field.Cells.Any(cell => cell.Length > longest);

        // The first field names the rows, so it always stays.
        var names = fields[0];
        Field[] filled = [.. fields.Skip(1).Where(field => field.HasValues)];
        Field[] brief = [.. filled.Where(field => !IsLong(field))];
        GridNotes[] notes = [.. filled.Where(IsLong).Select(field => field.AsNotes(names))];
        return rows is SideBySide
            ? FieldToARow(names, brief, notes)
            : FieldToAColumn([names, .. brief], notes);
    }

    private static Field[] Fields(IReadOnlyList<Report> rows, bool inches)
    {
        Entry[][] entries = [.. rows.Select(row => row.Shown.ToArray())];
        Field At(int place) => new([.. entries.Select(row => row[place])], inches);
        return [.. Enumerable.Range(0, entries[0].Length).Select(At)];
    }

    private static ReportGrid FieldToAColumn(Field[] fields, GridNotes[] notes)
    {
        string[] Row(int row) => [.. fields.Select(field => field.Cells[row])];
        var rows = Enumerable.Range(0, fields[0].Cells.Length).Select(Row);
        return new([.. fields.Select(field => field.Head)], [.. rows], notes);
    }

    // Each row starts with its field's label and unit.
    private static ReportGrid FieldToARow(Field names, Field[] fields, GridNotes[] notes)
    {
        static string[] Row(Field field) => [field.Head.Label, field.Head.Unit, .. field.Cells];
        GridColumn unheaded = new("", "", IsText: true);
        var named = names.Cells.Select(name => new GridColumn(name, "", IsText: false));
        return new([unheaded, unheaded, .. named], [.. fields.Select(Row)], notes);
    }

    /// <summary>The entries that stand in the same place in every row.</summary>
    private sealed class Field(Entry[] entries, bool inches)
    {
        public string[] Cells { get; } =
            Array.ConvertAll(entries, entry => Report.Show(entry, inches).Value);

        public bool HasValues => entries.Any(entry => entry.Value is not null);

        public GridColumn Head =>
            new(
                entries[0].Label!,
                Report.UnitOf(entries[0], inches),
                IsText: entries.Any(entry => entry.Value is string)
            );

        public GridNotes AsNotes(Field names)
        {
            var notes = Enumerable
                .Range(0, entries.Length)
                .Where(row => entries[row].Value is not null)
                .Select(row => new GridNote(names.Cells[row], Cells[row]));
            return new(Head.Label, [.. notes]);
        }
    }
}
