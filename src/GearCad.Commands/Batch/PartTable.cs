namespace GearCad.Commands;

/// <summary>
/// A table with a design in each row. Only its text is kept: a row becomes a design when its turn
/// comes.
/// </summary>
internal sealed class PartTable
{
    private readonly TextFile file;
    private readonly DelimitedText text;
    private readonly TableRow header;
    private readonly Column[] columns;
    private readonly int lastHeading;

    /// <exception cref="InvalidDataException">The table as a whole cannot be read.</exception>
    public PartTable(TextFile file)
    {
        (this.file, text) = (file, new(file.Text));
        (header, columns) = PartColumns.Find(text.Rows());
        lastHeading = header.Line;
        if (
            Rows.FirstOrDefault() is { } first
            && Cell(first, PartColumns.Output).All(c => c != '.')
            && PartColumns.WithUnits(columns, first) is { } measured
        )
        {
            (columns, lastHeading) = (measured, first.Line);
        }

        Count = Rows.Count();
        if (Count is 0 or > DelimitedText.MostRows)
        {
            throw Count > 0
                ? DelimitedText.TooLong()
                : new InvalidDataException(
                    Invariant($"line {header.Line}: there are no rows under the header")
                );
        }
    }

    public int Count { get; }

    /// <summary>
    /// The rows under the header. Tables that were joined end to end may repeat it.
    /// </summary>
    public IEnumerable<TableRow> Rows =>
        text.Rows().Where(row => row.Line > lastHeading && !row.Cells.SequenceEqual(header.Cells));

    /// <summary>The row's cell in a column; empty if there is none.</summary>
    public string Cell(TableRow row, string column) =>
        row.Cells.ElementAtOrDefault(Array.FindIndex(columns, other => other.Name == column)) ?? "";

    /// <summary>
    /// The row's design, with its paths as they are written. An empty cell gives no value, and a
    /// row without a command is a gear.
    /// </summary>
    /// <exception cref="Refusal">Its cells do not fit the header.</exception>
    public StoredDesign Read(TableRow row)
    {
        if (
            row
                .Cells.Where(
                    (cell, i) =>
                        cell.Length > 0 && (i >= columns.Length || columns[i].Name.Length == 0)
                )
                .FirstOrDefault() is
            { } stray
        )
        {
            throw new Refusal(
                $"'{stray}' is under no heading.{(text.Separator == ',' ? " A cell with a comma in it needs quotes." : "")}"
            );
        }

        if (
            Names.Normal(row.Cells[0]).TrimEnd(':') is "total" or "sum"
            && Cell(row, PartColumns.Output).Length == 0
        )
        {
            throw new Refusal("a row of totals is not a part. Remove it.");
        }

        if (
            Cell(row, PartColumns.Format) is { Length: > 0 } format
            && format != Invariant($"{DesignWriter.Version}")
        )
        {
            throw new Refusal(
                Invariant(
                    $"format is {format}, and this GearCad reads format {DesignWriter.Version}. An output's extension chooses its kind."
                )
            );
        }

        var command = Cell(row, PartColumns.Command) is not { Length: > 0 } word
            ? GearCommand.Command
            : CommandList.Find(word) ?? throw new Refusal(DesignReader.NoCommand(word));
        Dictionary<string, string> values = [];
        List<string> outputs = [];
        foreach (var (column, cell) in columns.Zip(row.Cells).Where(pair => pair.Second.Length > 0))
        {
            if (column.Name == PartColumns.Output)
            {
                outputs.AddRange(Paths(cell.Replace('\\', '/'), command));
            }
            else if (command.Find(column.Name) is { } parameter)
            {
                values[column.Name] = Value(parameter, column, cell);
            }
            else if (
                column.Name
                    is not (
                        PartColumns.Command
                        or PartColumns.Name
                        or PartColumns.Comment
                        or PartColumns.Format
                    )
                && Names.Normal(cell) is not ("false" or "no")
            )
            {
                throw Runner.Unknown(command, column.Name);
            }
        }

        Design design = new(command, values, outputs);
        return new("", design)
        {
            Warnings =
            [
                .. design
                    .Texts.Append(Cell(row, PartColumns.Name))
                    .Select(file.Doubt)
                    .OfType<string>()
                    .Take(1),
            ],
        };
    }

    // A name may have spaces and commas in it, so a cell is divided only after an extension.
    private static IEnumerable<string> Paths(string cell, Command command)
    {
        const string Gaps = " ,;|\n";
        for (int start = 0, end = 1; end <= cell.Length; end++)
        {
            if (
                end == cell.Length
                || (
                    Gaps.Contains(cell[end])
                    && command.Formats.Any(format =>
                        format.Extensions.Contains(
                            Path.GetExtension(cell[start..end]).ToLowerInvariant()
                        )
                    )
                )
            )
            {
                if (cell.AsSpan(start..end).TrimStart(Gaps) is { Length: > 0 } path)
                {
                    yield return path.ToString();
                }

                start = end;
            }
        }
    }

    private string Value(Parameter parameter, Column column, string cell)
    {
        // Semicolons come from places where a point groups thousands.
        if (
            parameter.IsNumeric
            && text.Separator == ';'
            && cell.Contains('.')
            && Values.MayGroupThousands(parameter, cell.Replace('.', ','))
        )
        {
            throw new Refusal(
                $"{parameter.Flag} {cell}: the point could mark decimals or thousands; write {cell.Replace(".", "")} or {cell}0."
            );
        }

        return parameter.Kind == ValueKind.File ? cell.Replace('\\', '/')
            : parameter.IsNumeric && column.Unit.Length > 0 && char.IsAsciiDigit(cell[^1])
                ? $"{cell} {column.Unit}"
            : cell;
    }
}
