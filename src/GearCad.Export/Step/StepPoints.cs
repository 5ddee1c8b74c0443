namespace GearCad.Export;

/// <summary>
/// Writes the points of a solid's vertices and splines, and returns their numbers. Points make up
/// half of a file, so a surface shares those of the vertices and edges that bound it.
/// </summary>
internal sealed class StepPoints
{
    // In mm: above the rounding of a point that two teeth have placed, and far below what a CAD
    // program tells apart.
    private const double SamePoint = 1e-8;

    private readonly StepFile file;
    private readonly Solid solid;
    private readonly int[] ofVertices;

    // For each edge, the number of its spline's second point, which the other inner ones follow.
    private readonly int[] ofEdges;

    public StepPoints(StepFile file, Solid solid)
    {
        this.file = file;
        this.solid = solid;
        ofVertices = [.. solid.Vertices.Select(file.Point)];
        ofEdges = new int[solid.Edges.Count];
    }

    public int OfVertex(int index) => ofVertices[index];

    public int[] OfEdge(int index, SplineCurve spline)
    {
        var points = spline.ControlPoints;
        int[] numbers = new int[points.Length];
        for (int i = 1; i < points.Length - 1; i++)
        {
            numbers[i] = file.Point(points[i]);
        }

        numbers[0] = ofVertices[solid.Edges[index].Start];
        numbers[^1] = ofVertices[solid.Edges[index].End];
        ofEdges[index] = numbers[1];
        return numbers;
    }

    /// <summary>Call it after <see cref="OfEdge"/> has written the edges of the loop.</summary>
    public int[] OfSurface(SplineSurface surface, IReadOnlyList<OrientedEdge> loop)
    {
        var points = surface.ControlPoints;
        int rows = surface.U.Count;
        int columns = surface.V.Count;
        ReadOnlySpan<Border> borders =
        [
            new(0, 1, columns),
            new(points.Length - columns, 1, columns),
            new(0, columns, rows),
            new(columns - 1, columns, rows),
        ];
        int[] numbers = new int[points.Length];
        for (int i = 0; i < loop.Count; i++)
        {
            ShareEdge(loop[i].Edge, borders, points, numbers);
        }

        for (int i = 0; i < numbers.Length; i++)
        {
            if (numbers[i] == 0)
            {
                numbers[i] = file.Point(points[i]);
            }
        }

        return numbers;
    }

    private static bool Same(Vec3 one, Vec3 other)
    {
        var gap = one - other;
        return gap.Dot(gap) < SamePoint * SamePoint;
    }

    // Gives the border that an edge runs along, if there is one, the numbers of the edge's points.
    private void ShareEdge(
        int index,
        ReadOnlySpan<Border> borders,
        ReadOnlySpan<Vec3> net,
        int[] numbers
    )
    {
        var edge = solid.Edges[index];
        var start = solid.Vertices[edge.Start];
        var end = solid.Vertices[edge.End];
        foreach (var border in borders)
        {
            if (Same(net[border.First], start) && Same(net[border.Last], end))
            {
                numbers[border.First] = ofVertices[edge.Start];
                numbers[border.Last] = ofVertices[edge.End];
                if (ofEdges[index] != 0 && edge.Curve is SplineCurve spline)
                {
                    ShareInner(spline.ControlPoints, ofEdges[index], border, net, numbers);
                }
            }
        }
    }

    private static void ShareInner(
        ReadOnlySpan<Vec3> points,
        int second,
        Border border,
        ReadOnlySpan<Vec3> net,
        int[] numbers
    )
    {
        for (int i = 1; i < Math.Min(points.Length, border.Count) - 1; i++)
        {
            if (Same(net[border[i]], points[i]))
            {
                numbers[border[i]] = second + i - 1;
            }
        }
    }

    // The first or last row or column of a surface's control points.
    private readonly record struct Border(int First, int Stride, int Count)
    {
        public int Last => this[Count - 1];

        public int this[int index] => First + index * Stride;
    }
}
