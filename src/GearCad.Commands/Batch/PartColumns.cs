namespace GearCad.Commands;

/// <summary>A column of a table of parts.</summary>
/// <param name="Name">
/// A parameter's name, or one of the table's own; empty for a column without a heading.
/// </param>
/// <param name="Unit">What its heading has in brackets.</param>
internal sealed record Column(string Name, string Unit);

/// <summary>Finds a table's header and reads its headings.</summary>
internal static class PartColumns
{
    public const string Command = "command";
    public const string Output = "output";
    public const string Name = "name";
    public const string Comment = "comment";
    public const string Format = "format";

    private const int MostTitleRows = 19;

    private static readonly string[] Known =
    [
        Command,
        Output,
        Name,
        Comment,
        Format,
        .. CommandList.All.SelectMany(command => command.Parameters).Select(p => p.Name).Distinct(),
    ];

    /// <summary>
    /// The header is the first row with two known headings, or failing that with one. What stands
    /// above it is a title.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// There is none, or one of its headings is unknown or is there twice.
    /// </exception>
    public static (TableRow Header, Column[] Columns) Find(IEnumerable<TableRow> rows)
    {
        TableRow[] top = [.. rows.Take(MostTitleRows + 1)];
        var header = top.MaxBy(row =>
            Math.Min(2, row.Cells.Count(cell => Read(cell) is { Name.Length: > 0 }))
        ) ?? throw new InvalidDataException("it is empty");
        InvalidDataException Fault(string cause) => new(Invariant($"line {header.Line}: {cause}"));
        if (header.Cells.All(cell => Read(cell) is not { Name.Length: > 0 }))
        {
            throw Fault(
                "there is no header. It names the columns, with commas, semicolons or tabs between them: module,teeth,output"
            );
        }

        Column[] columns =
        [
            .. header.Cells.Select(cell =>
                Read(cell)
                ?? throw Fault(
                    $"'{cell}' is not a column. The nearest is {Names.Nearest(cell, Known)}; for your own words, use {Name} or {Comment}"
                )
            ),
        ];
        return
            columns
                .CountBy(column => column.Name)
                .FirstOrDefault(name => name is { Value: > 1, Key: not ("" or Output or Comment) })
                .Key
                is { } twice
            ? throw Fault($"there are two columns for {twice}. Keep one")
            : (header, columns);
    }

    /// <summary>
    /// The columns with the units of the row under the header, or null if that row is a part.
    /// </summary>
    public static Column[]? WithUnits(Column[] columns, TableRow row)
    {
        bool IsNumeric(Column column) =>
            CommandList.All.Any(command => command.Find(column.Name)?.IsNumeric == true);
        string[] cells =
        [
            .. columns.Select(
                (column, i) => IsNumeric(column) ? row.Cells.ElementAtOrDefault(i) ?? "" : ""
            ),
        ];
        string[] units = [.. cells.Select(cell => cell.Trim('(', '[', ']', ')', '-', ' '))];
        return
            cells.All(cell => cell.Length == 0)
            || units.Any(unit => unit != Units.PerInch && unit.Any(char.IsDigit))
            ? null
            :
            [
                .. columns.Select(
                    (column, i) => units[i].Length > 0 ? column with { Unit = units[i] } : column
                ),
            ];
    }

    private static Column? Read(string heading)
    {
        static string Letters(string name) =>
            string.Concat(name.Where(c => c is not ('-' or '_') && !char.IsWhiteSpace(c)))
                .ToLowerInvariant();
        string[] pieces = heading.Split(['(', '[', ')', ']'], StringSplitOptions.TrimEntries);
        string letters = Letters(pieces[0]);
        string? name = pieces is not ([_] or [_, _, ""])
            ? null
            : letters switch
            {
                "" => "",
                ['#', ..]
                or "comments"
                or "note"
                or "notes"
                or "remark"
                or "remarks"
                or "description"
                or "quantity"
                or "qty" => Comment,
                [var alias] => CommandList
                    .All.SelectMany(command => command.Parameters)
                    .FirstOrDefault(p => p.Alias == alias)
                    ?.Name,
                _ => Array.Find(Known, known => Letters(known) == letters),
            };
        return name is null ? null : new(name, pieces is [_, var unit and not "-", _] ? unit : "");
    }
}
