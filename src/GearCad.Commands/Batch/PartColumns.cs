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

    /// <summary>The rows at the top among which the header is sought: a screenful.</summary>
    private const int RowsSearched = 20;

    /// <summary>
    /// One word of a title may happen to be a parameter's name. This many make a header.
    /// </summary>
    private const int ConvincingHeadings = 2;

    /// <summary>The columns that are the table's own, and no parameter's.</summary>
    private static readonly string[] Own = [Command, Output, Name, Comment, Format];

    /// <summary>What else people write above a column that is only for them to read.</summary>
    private static readonly string[] CommentHeadings =
    [
        "comments",
        "note",
        "notes",
        "remark",
        "remarks",
        "description",
        "quantity",
        "qty",
    ];

    private static readonly Parameter[] AllParameters =
    [
        .. CommandList.All.SelectMany(command => command.Parameters),
    ];

    public static bool IsOwn(string name) => Own.Contains(name);

    /// <summary>
    /// The header is the first row with two known headings, or failing that with one. What stands
    /// above it is a title.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// There is none, or one of its headings is unknown or is there twice.
    /// </exception>
    public static (TableRow Header, Column[] Columns) Find(IEnumerable<TableRow> rows)
    {
        var header = rows.Take(RowsSearched)
            .MaxBy(row => Math.Min(ConvincingHeadings, KnownHeadings(row)))
            ?? throw new InvalidDataException("it is empty");
        if (KnownHeadings(header) == 0)
        {
            throw Fault(
                header,
                "there is no header. It names the columns, "
                    + "with commas, semicolons or tabs between them: module,teeth,output"
            );
        }

        Column[] columns =
        [
            .. header.Cells.Select(cell => Read(cell) ?? throw Unknown(header, cell)),
        ];
        if (Repeated(columns) is { } name)
        {
            throw Fault(header, $"there are two columns for {name}. Keep one");
        }

        return (header, columns);
    }

    /// <summary>
    /// The columns with the units of the row under the header, or null if that row is a part.
    /// </summary>
    public static Column[]? WithUnits(Column[] columns, TableRow row)
    {
        string NumericCell(Column column, int i) =>
            IsNumeric(column) ? row.Cells.ElementAtOrDefault(i) ?? "" : "";
        static bool IsNumber(string unit) => unit != Units.PerInch && unit.Any(char.IsDigit);
        static Column With(Column column, string unit) =>
            unit.Length > 0 ? column with { Unit = unit } : column;

        string[] cells = [.. columns.Select(NumericCell)];
        string[] units = [.. cells.Select(cell => cell.Trim('(', '[', ']', ')', '-', ' '))];
        bool isPart = cells.All(cell => cell.Length == 0) || units.Any(IsNumber);
        return isPart ? null : [.. columns.Zip(units, With)];
    }

    private static bool IsNumeric(Column column) =>
        CommandList.All.Any(command => command.Find(column.Name) is { IsNumeric: true });

    private static int KnownHeadings(TableRow row) =>
        row.Cells.Count(cell => Read(cell) is { Name.Length: > 0 });

    // Outputs and comments may have any number of columns.
    private static string? Repeated(Column[] columns) =>
        columns
            .Where(column => column.Name is not ("" or Output or Comment))
            .GroupBy(column => column.Name)
            .FirstOrDefault(namesakes => namesakes.Count() > 1)
            ?.Key;

    // A heading is a name, and perhaps a unit in brackets. Null if it is no column.
    private static Column? Read(string heading)
    {
        string[] pieces = heading.Split(['(', '[', ')', ']'], StringSplitOptions.TrimEntries);
        string? unit = pieces switch
        {
            [_] or [_, "-", ""] => "",
            [_, var bracketed, ""] => bracketed,
            _ => null,
        };
        string? name = NameFor(Names.Letters(pieces[0]));
        return name is null || unit is null ? null : new(name, unit);
    }

    private static string? NameFor(string letters) =>
        letters switch
        {
            "" => "",
            ['#', ..] => Comment,
            _ when CommentHeadings.Contains(letters) => Comment,
            [var alias] => AllParameters.FirstOrDefault(p => p.Alias == alias)?.Name,
            _ => Array.Find(Own, own => own == letters)
                ?? TradeWords.SureName(letters, AllParameters),
        };

    private static InvalidDataException Unknown(TableRow header, string heading)
    {
        string hint = TradeWords.Hint(heading.Split('(', '[')[0], AllParameters, Own);
        return Fault(
            header,
            $"'{heading}' is not a column.{hint} For your own words, use {Name} or {Comment}"
        );
    }

    private static InvalidDataException Fault(TableRow header, string cause) =>
        new(Invariant($"line {header.Line}: {cause}"));
}
