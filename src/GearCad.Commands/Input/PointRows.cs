using System.Globalization;

namespace GearCad.Commands;

/// <summary>
/// Reads a table of points: the columns headed x and y, or else the first two that do not count the
/// rows. Titles before the first point are passed over. Of a table with several parts or sections,
/// the first is read. Faults are thrown as by <see cref="TextFile"/>.
/// </summary>
internal sealed class PointRows
{
    // The index of a row or a column that the table lacks.
    private const int None = -1;

    // Without a header, a point has at most x, y and z.
    private const int MostCoordinates = 3;

    private static readonly char[] WordBreaks = [' ', '(', ')', '[', ']', '/', '_', ',', ':'];

    private readonly List<TableRow> rows;
    private readonly int headerIndex;
    private readonly int firstPointIndex;
    private readonly int xColumn;
    private readonly int yColumn;

    private PointRows(List<TableRow> rows)
    {
        this.rows = rows;
        int start = rows.FindIndex(row => row.Cells.Count(cell => Number(cell) is not null) >= 2);
        if (start == None)
        {
            throw new InvalidDataException("it has no row with two numbers, x and y");
        }

        headerIndex = rows[..start].FindLastIndex(IsHeader);
        xColumn = Header is null ? FirstCoordinateColumn(rows[start..]) : Column("x");
        yColumn = Header is null ? xColumn + 1 : Column("y");
        firstPointIndex = FollowsDamagedPoint(start) ? start - 1 : start;
    }

    private TableRow? Header => headerIndex == None ? null : rows[headerIndex];

    public static TracedDrawing Read(string text)
    {
        DelimitedText source = new(text);
        PointRows table = new([
            .. source.Rows().Select(row => SplitAtSpaces(row, source.Separator)),
        ]);
        var rows = table.RowsOfFirstPart();
        if (source.Separator == ',')
        {
            table.CheckDecimalMarks(rows);
        }

        TracedPath path = new(table.Points(rows)) { Rounding = table.Rounding(rows) };
        return new([path]) { Unit = table.StatedUnit() };
    }

    // Cells with only spaces between them, where a comma can only be a decimal mark.
    private static TableRow SplitAtSpaces(TableRow row, char separator)
    {
        string line = string.Join(separator, row.Cells);
        string[] cells = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        bool areNumbers =
            separator == ','
            && cells.Length > 1
            && Array.TrueForAll(cells, cell => Number(cell) is not null);
        bool isHeader = row.Cells.Count == 1 && cells is ["x" or "X", "y" or "Y", ..];
        return areNumbers || isHeader ? row with { Cells = cells } : row;
    }

    private static string Cell(TableRow row, int column) =>
        row.Cells.ElementAtOrDefault(column) ?? "";

    private static double? Number(TableRow row, int column) => Number(Cell(row, column));

    private static double? Number(string cell)
    {
        string text = cell.Replace(',', '.').Replace('−', '-');
        var culture = CultureInfo.InvariantCulture;
        bool isNumber = double.TryParse(text, NumberStyles.Float, culture, out double value);
        return isNumber && double.IsFinite(value) ? value : null;
    }

    private static double Coordinate(TableRow row, int column, string name)
    {
        if (Number(row, column) is { } value)
        {
            return value;
        }

        string fault = Cell(row, column).Length == 0 ? "is missing" : "is not a number";
        throw TextFile.Fault(row.Line, $"{name} {fault}");
    }

    private static string[] Words(string cell) =>
        cell.ToLowerInvariant().Split(WordBreaks, StringSplitOptions.RemoveEmptyEntries);

    private static int ColumnIn(TableRow header, string name) =>
        header.Cells.ToList().FindIndex(cell => Words(cell).FirstOrDefault() == name);

    private static bool IsHeader(TableRow row) =>
        ColumnIn(row, "x") != None && ColumnIn(row, "y") != None;

    // Beyond any empty columns, and beyond one that numbers the rows.
    private static int FirstCoordinateColumn(List<TableRow> points)
    {
        int first = points[0].Cells.TakeWhile(cell => Number(cell) is null).Count();

        // An x may count up too, and is then followed by y and a z that never changes.
        int third = first + 2;
        bool numbersRows =
            points[0].Cells.Count > third
            && CountsUp(points, first)
            && points.Exists(row => Number(row, third) != Number(points[0], third));
        return numbersRows ? first + 1 : first;
    }

    private static bool CountsUp(List<TableRow> points, int column) =>
        Number(points[0], column) is 0 or 1
        && points
            .Zip(points.Skip(1), (row, next) => Number(next, column) - Number(row, column))
            .All(step => step == 1);

    private static double? UnitNamed(string word) =>
        word switch
        {
            "mm" => 1,
            "cm" => 10,
            "m" => 1000,
            "um" or "µm" or "μm" => 0.001,
            "in" or "inch" or "inches" or "″" => Drawing.MmPerInch,
            _ => null,
        };

    private int Column(string name) => Header is null ? None : ColumnIn(Header, name);

    // Under a header, a first point with one bad cell is not a title.
    private bool FollowsDamagedPoint(int index)
    {
        if (Header is null || index - 1 == headerIndex)
        {
            return false;
        }

        var before = rows[index - 1];
        bool hasX = Number(before, xColumn) is not null;
        bool hasY = Number(before, yColumn) is not null;
        return hasX != hasY && before.Cells.Count == rows[index].Cells.Count;
    }

    // A header may be repeated on every page, and a part's name given only once.
    private List<TableRow> RowsOfFirstPart()
    {
        int partColumn = Math.Max(Column("part"), Column("section"));
        string firstPart = Cell(rows[firstPointIndex], partColumn);
        bool IsOfFirstPart(TableRow row) =>
            Cell(row, partColumn) == firstPart || Cell(row, partColumn).Length == 0;
        bool RepeatsHeader(TableRow row) =>
            Header is not null && row.Cells.SequenceEqual(Header.Cells);

        return rows[firstPointIndex..].FindAll(row => IsOfFirstPart(row) && !RepeatsHeader(row));
    }

    private void CheckDecimalMarks(List<TableRow> points)
    {
        // Without a header, the column that numbers the rows comes before x.
        int mostCells = Header?.Cells.Count ?? xColumn + MostCoordinates;
        bool IsSplitAtDecimals(TableRow row) =>
            row.Cells.Count > mostCells && !row.Cells.Any(cell => cell.Contains('.'));

        if (points.Find(IsSplitAtDecimals) is { } split)
        {
            throw TextFile.Fault(
                split.Line,
                "commas separate the cells and seem to mark decimals too; "
                    + "put semicolons between the cells"
            );
        }
    }

    // Our own tables have normals.
    private IEnumerable<TracedPoint> Points(List<TableRow> points)
    {
        int nxColumn = Column("nx");
        int nyColumn = Column("ny");
        bool hasNormals = nxColumn != None && nyColumn != None;
        Vec2 Normal(TableRow row) => new(Number(row, nxColumn) ?? 0, Number(row, nyColumn) ?? 0);

        foreach (var row in points)
        {
            Vec2 position = new(Coordinate(row, xColumn, "x"), Coordinate(row, yColumn, "y"));
            yield return new(position)
            {
                SourceLine = row.Line,
                Normal = hasNormals ? Normal(row) : null,
            };
        }
    }

    // One coordinate may go in round steps, and so be exact.
    private double Rounding(List<TableRow> points) =>
        Math.Min(
            NumberRounding.Of(points.Select(row => Cell(row, xColumn))),
            NumberRounding.Of(points.Select(row => Cell(row, yColumn)))
        );

    // In the heading of x, or in a row of units under it.
    private double? StatedUnit()
    {
        var headings = Header is null ? [] : rows[headerIndex..firstPointIndex];
        return headings
            .SelectMany(row => Words(Cell(row, xColumn)))
            .Select(UnitNamed)
            .LastOrDefault(unit => unit is not null);
    }
}
