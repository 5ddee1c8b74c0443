namespace GearCad.Commands;

/// <summary>A quantity at the points of a rectangular grid.</summary>
/// <param name="Corner">The first point, with the least X and Y.</param>
/// <param name="Step">From one column to the next, and from one row to the next.</param>
/// <param name="Columns">The number of points along X.</param>
/// <param name="Rows">The number of points along Y.</param>
/// <param name="At">The value at a column and a row.</param>
public sealed record ValueGrid(
    Vec2 Corner,
    Vec2 Step,
    int Columns,
    int Rows,
    Func<int, int, double> At
)
{
    public Vec2 Size => PointAt(new(Columns - 1, Rows - 1)) - Corner;

    /// <summary>The four corners.</summary>
    public IReadOnlyList<Vec2> Border =>
        [Corner, Corner + Size with { Y = 0 }, Corner + Size, Corner + Size with { X = 0 }];

    /// <summary>The closed contours round the values above a level, by marching squares.</summary>
    public IEnumerable<IReadOnlyList<Vec2>> LoopsAbove(double level)
    {
        var next = Links(level);
        foreach (var start in next.Keys.ToArray())
        {
            List<Vec2> loop = [];
            var crossing = start;
            while (next.Remove(crossing, out var following))
            {
                loop.Add(PlaceOf(crossing, level));
                crossing = following;
            }

            if (loop.Count > 0)
            {
                yield return loop;
            }
        }
    }

    private Vec2 PointAt(Node node) => Corner + new Vec2(node.Column * Step.X, node.Row * Step.Y);

    private bool Holds(Node node) =>
        node.Column >= 0 && node.Column < Columns && node.Row >= 0 && node.Row < Rows;

    private double ValueAt(Node node) =>
        Holds(node) ? At(node.Column, node.Row) : double.NegativeInfinity;

    // In each cell, the contour runs from where its rim leaves the high values to where it next
    // meets them. A ring of low cells round the grid closes every contour.
    private Dictionary<Crossing, Crossing> Links(double level)
    {
        Dictionary<Crossing, Crossing> next = [];
        for (int row = -1; row < Rows; row++)
        {
            for (int column = -1; column < Columns; column++)
            {
                Node[] rim =
                [
                    new(column, row),
                    new(column + 1, row),
                    new(column + 1, row + 1),
                    new(column, row + 1),
                ];
                Link(rim, level, next);
            }
        }

        return next;
    }

    private void Link(Node[] rim, double level, Dictionary<Crossing, Crossing> next)
    {
        Node Round(int i) => rim[i % rim.Length];
        bool IsHigh(int i) => ValueAt(Round(i)) > level;
        for (int i = 0; i < rim.Length; i++)
        {
            if (IsHigh(i) && !IsHigh(i + 1))
            {
                int back = Enumerable.Range(i + 1, rim.Length).First(IsHigh);
                next[new(Round(i), Round(i + 1))] = new(Round(back), Round(back - 1));
            }
        }
    }

    private Vec2 PlaceOf(Crossing crossing, double level)
    {
        var (high, low) = crossing;
        double share = (ValueAt(high) - level) / (ValueAt(high) - ValueAt(low));
        return PointAt(high).Toward(PointAt(low), share);
    }

    private readonly record struct Node(int Column, int Row);

    // The side of a cell on which the values pass the level.
    private readonly record struct Crossing(Node High, Node Low);
}
