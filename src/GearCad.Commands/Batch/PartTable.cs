namespace GearCad.Commands;

/// <summary>
/// A table with a design in each row. Only its text is kept: a row becomes a design when its turn
/// comes.
/// </summary>
public sealed class PartTable
{
    private readonly TextFile file;
    private readonly DelimitedText text;
    private readonly TableRow header;
    private readonly Column[] columns;
    private readonly int lastHeading;

    /// <exception cref="InvalidDataException">The table as a whole cannot be read.</exception>
    public PartTable(TextFile file)
    {
        this.file = file;
        text = new(file.Text);
        (header, columns) = PartColumns.Find(text.Rows());
        lastHeading = header.Line;

        // A row of units may stand under the header. One that names a file is a part.
        var first = Rows.FirstOrDefault();
        if (
            first is not null
            && !Cell(first, PartColumns.Output).Contains('.')
            && PartColumns.WithUnits(columns, first) is { } measured
        )
        {
            columns = measured;
            lastHeading = first.Line;
        }

        Count = Rows.Count();
        if (Count > DelimitedText.MostRows)
        {
            throw DelimitedText.TooLong();
        }

        if (Count == 0)
        {
            throw new InvalidDataException(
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
    public string Cell(TableRow row, string column)
    {
        int place = Array.FindIndex(columns, other => other.Name == column);
        return row.Cells.ElementAtOrDefault(place) ?? "";
    }

    /// <summary>
    /// The row's design, with its paths as they are written. An empty cell gives no value, and a
    /// row without a command is a gear.
    /// </summary>
    /// <exception cref="Refusal">Its cells do not fit the header.</exception>
    public StoredDesign Read(TableRow row)
    {
        RefuseStrayCells(row);
        RefuseTotals(row);
        RefuseOtherFormats(row);
        var design = DesignOf(row, CommandOf(row));
        var texts = design.Texts.Append(Cell(row, PartColumns.Name));
        var doubts = texts.Select(file.Doubt).OfType<string>();
        return new("", design) { Warnings = [.. doubts.Take(1)] };
    }

    // A name may have spaces and commas in it, so a cell is divided only after an extension.
    private static IEnumerable<string> Paths(string cell, Command command)
    {
        const string Gaps = " ,;|\n";
        int start = 0;
        for (int end = 1; end <= cell.Length; end++)
        {
            bool endsPath =
                end == cell.Length
                || (Gaps.Contains(cell[end]) && HasOutputExtension(cell[start..end], command));
            if (!endsPath)
            {
                continue;
            }

            string path = cell.AsSpan(start..end).TrimStart(Gaps).ToString();
            start = end;
            if (path.Length > 0)
            {
                yield return path;
            }
        }
    }

    private static bool HasOutputExtension(string path, Command command)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        return command.Formats.Any(format => format.Extensions.Contains(extension));
    }

    // A table of several commands may say "no" to a switch that this row's command lacks.
    private static bool AsksForNothing(string cell) => Names.Normal(cell) is "false" or "no";

    private void RefuseStrayCells(TableRow row)
    {
        foreach (var (i, cell) in row.Cells.Index())
        {
            bool hasHeading = i < columns.Length && columns[i].Name.Length > 0;
            if (cell.Length > 0 && !hasHeading)
            {
                string hint =
                    text.Separator == ',' ? " A cell with a comma in it needs quotes." : "";
                throw new Refusal($"'{cell}' is under no heading.{hint}");
            }
        }
    }

    private void RefuseTotals(TableRow row)
    {
        bool saysTotal = Names.Normal(row.Cells[0]).TrimEnd(':') is "total" or "sum";
        if (saysTotal && Cell(row, PartColumns.Output).Length == 0)
        {
            throw new Refusal("a row of totals is not a part. Remove it.");
        }
    }

    private void RefuseOtherFormats(TableRow row)
    {
        string format = Cell(row, PartColumns.Format);
        if (format.Length > 0 && format != DesignWriter.VersionText)
        {
            throw new Refusal(
                $"format is {format}, and this GearCad reads format {DesignWriter.VersionText}. "
                    + "An output's extension chooses its kind."
            );
        }
    }

    private Command CommandOf(TableRow row)
    {
        string word = Cell(row, PartColumns.Command);
        if (word.Length == 0)
        {
            return GearCommand.Command;
        }

        return CommandList.Find(word) ?? throw new Refusal(DesignReader.NoCommand(word));
    }

    private Design DesignOf(TableRow row, Command command)
    {
        Dictionary<string, string> values = [];
        List<string> outputs = [];
        foreach (var (column, cell) in columns.Zip(row.Cells))
        {
            if (cell.Length == 0)
            {
                continue;
            }

            if (column.Name == PartColumns.Output)
            {
                outputs.AddRange(Paths(cell.Replace('\\', '/'), command));
            }
            else if (command.Find(column.Name) is { } parameter)
            {
                values[column.Name] = Value(parameter, column, cell);
            }
            else if (!PartColumns.IsOwn(column.Name) && !AsksForNothing(cell))
            {
                throw Runner.Unknown(command, column.Name);
            }
        }

        return new(command, values, outputs);
    }

    private string Value(Parameter parameter, Column column, string cell)
    {
        if (parameter.Kind == ValueKind.File)
        {
            return cell.Replace('\\', '/');
        }

        if (!parameter.IsNumeric)
        {
            return cell;
        }

        RefuseDoubtfulPoint(parameter, cell);
        bool takesColumnUnit = column.Unit.Length > 0 && Values.IsBare(cell);
        return takesColumnUnit ? $"{cell} {column.Unit}" : cell;
    }

    // Semicolons come from places where a point groups thousands.
    private void RefuseDoubtfulPoint(Parameter parameter, string cell)
    {
        if (
            text.Separator == ';'
            && cell.Contains('.')
            && Values.MayGroupThousands(parameter, cell.Replace('.', ','))
        )
        {
            throw new Refusal(
                $"{parameter.Flag} {cell}: the point could mark decimals or thousands; "
                    + $"write {cell.Replace(".", "")} or {cell}0."
            );
        }
    }
}
