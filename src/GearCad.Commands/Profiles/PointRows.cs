using System.Globalization;

namespace GearCad.Commands;

/// <summary>
/// Reads a table of points: the columns headed x and y, or else the first two that do not count the
/// rows. Titles before the first point are passed over. Of a table with several parts or sections,
/// the first is read. Faults are thrown as by <see cref="TextFile"/>.
/// </summary>
internal static class PointRows
{
    // A table longer than this is dense enough without its normals.
    private const int MostBetween = 50_000;

    private static readonly char[] Brackets = [' ', '(', ')', '[', ']', '/', '_', ',', ':'];

    public static Outline Read(string text)
    {
        DelimitedText table = new(text);
        List<TableRow> rows = [.. table.Rows().Select(row => Unspaced(row, table.Separator))];
        int start = rows.FindIndex(row => row.Cells.Count(cell => Number(cell) is not null) >= 2);
        if (start < 0)
        {
            throw new InvalidDataException("it has no row with two numbers, x and y");
        }

        int headed = rows.FindLastIndex(row =>
            row.Line < rows[start].Line && Column(row, "x") >= 0 && Column(row, "y") >= 0
        );
        int first = FirstColumn(rows[start..]);
        var (x, y) =
            headed < 0
                ? (first, first + 1)
                : (Column(rows[headed], "x"), Column(rows[headed], "y"));
        int group =
            headed < 0
                ? -1
                : Math.Max(Column(rows[headed], "part"), Column(rows[headed], "section"));

        // A first point with one bad cell is not a title.
        start =
            start > headed + 1
            && Number(Cell(rows[start - 1], x)) is not null
                != Number(Cell(rows[start - 1], y)) is not null
            && rows[start - 1].Cells.Count == rows[start].Cells.Count
            && headed >= 0
                ? start - 1
                : start;
        var points = rows[start..]
            .FindAll(row =>
                (headed < 0 || !row.Cells.SequenceEqual(rows[headed].Cells))
                && (
                    group < 0
                    || Cell(row, group) == Cell(rows[start], group)
                    || Cell(row, group).Length == 0
                )
            );
        if (
            table.Separator == ','
            && points.Find(row =>
                row.Cells.Count > (headed < 0 ? first + 3 : rows[headed].Cells.Count)
                && !row.Cells.Any(cell => cell.Contains('.'))
            )
                is { } torn
        )
        {
            throw new InvalidDataException(
                Invariant(
                    $"line {torn.Line}: commas separate the cells and seem to mark decimals too; put semicolons between the cells"
                )
            );
        }

        double Value(TableRow row, int column, string name) =>
            Number(Cell(row, column))
            ?? throw new InvalidDataException(
                Invariant(
                    $"line {row.Line}: {name} {(Cell(row, column).Length == 0 ? "is missing" : "is not a number")}"
                )
            );
        var marks = points.ConvertAll(row => new Mark(
            new(Value(row, x, "x"), Value(row, y, "y")),
            row.Line
        ));
        var (nx, ny) =
            headed < 0 ? (-1, -1) : (Column(rows[headed], "nx"), Column(rows[headed], "ny"));
        return new(
            nx < 0 || ny < 0 || marks.Count > MostBetween
                ? marks
                :
                [
                    .. Filled(
                        marks,
                        points.ConvertAll(row => new Vec2(
                            Number(Cell(row, nx)) ?? 0,
                            Number(Cell(row, ny)) ?? 0
                        ))
                    ),
                ],
            Math.Min(
                Outline.RoundingOf(points.Select(row => Cell(row, x))),
                Outline.RoundingOf(points.Select(row => Cell(row, y)))
            ),
            headed < 0 ? null : UnitOf(rows[headed..start].Select(row => Cell(row, x)))
        );
    }

    // Normals, which our own tables have, tell the curve between two points: the cubic that is
    // nearest to an arc.
    private static IEnumerable<Mark> Filled(List<Mark> marks, List<Vec2> normals) =>
        marks.SelectMany(
            (mark, i) =>
            {
                var chord = i == 0 ? default : mark.At - marks[i - 1].At;
                Vec2 Handle(Vec2 normal) =>
                    Math.CopySign(chord.Length / 3, normal.Left.Dot(chord)) * normal.Unit.Left;
                Vec2 first = Handle(normals[Math.Max(i - 1, 0)]);
                Vec2 last = Handle(normals[i]);
                if (
                    chord == default
                    || !(
                        Math.Abs(first.AngleTo(chord)) < 0.2 && Math.Abs(last.AngleTo(chord)) < 0.2
                    )
                )
                {
                    return [mark];
                }

                double gain = 1 / Math.Pow(Math.Cos(first.AngleTo(last) / 4), 2);
                Bezier span = new(
                    marks[i - 1].At,
                    marks[i - 1].At + gain * first,
                    mark.At - gain * last,
                    mark.At
                );
                return new[]
                {
                    mark with
                    {
                        At = span.At(1 / 3.0),
                    },
                    mark with
                    {
                        At = span.At(2 / 3.0),
                    },
                    mark,
                };
            }
        );

    private static string Cell(TableRow row, int column) =>
        row.Cells.ElementAtOrDefault(column) ?? "";

    private static double? Number(string cell) =>
        double.TryParse(
            cell.Replace(',', '.').Replace('−', '-'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        ) && double.IsFinite(value)
            ? value
            : null;

    private static string[] Words(string cell) =>
        cell.ToLowerInvariant().Split(Brackets, StringSplitOptions.RemoveEmptyEntries);

    private static int Column(TableRow header, string name) =>
        header.Cells.ToList().FindIndex(cell => Words(cell).FirstOrDefault() == name);

    // Beyond any empty columns, and beyond one that numbers the rows.
    private static int FirstColumn(List<TableRow> rows)
    {
        int first = rows[0].Cells.TakeWhile(cell => Number(cell) is null).Count();
        bool counts =
            rows[0].Cells.Count > first + 2
            && Number(Cell(rows[0], first)) is 0 or 1
            && rows.Zip(rows.Skip(1))
                .All(step =>
                    Number(Cell(step.Second, first)) - Number(Cell(step.First, first)) == 1
                )
            && rows.Exists(row => Number(Cell(row, first + 2)) != Number(Cell(rows[0], first + 2)));
        return counts ? first + 1 : first;
    }

    private static double? UnitOf(IEnumerable<string> headings) =>
        headings
            .SelectMany(Words)
            .Select(word =>
                word switch
                {
                    "mm" => 1,
                    "cm" => 10,
                    "m" => 1000,
                    "um" or "µm" or "μm" => 0.001,
                    "in" or "inch" or "inches" or "″" => Drawing.MmPerInch,
                    _ => (double?)null,
                }
            )
            .LastOrDefault(unit => unit is not null);

    // Cells with only spaces between them, where a comma can only be a decimal mark.
    private static TableRow Unspaced(TableRow row, char separator)
    {
        string[] spaced = string.Join(separator, row.Cells)
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        bool numbers =
            separator == ','
            && spaced.Length > 1
            && Array.TrueForAll(spaced, cell => Number(cell) is not null);
        bool header = row.Cells.Count == 1 && spaced is ["x" or "X", "y" or "Y", ..];
        return numbers || header ? row with { Cells = spaced } : row;
    }
}
