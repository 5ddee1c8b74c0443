namespace GearCad.Kernel;

/// <summary>
/// Moves every edge of an open polygon into the material at the same speed, as a chamfer does:
/// corners stay sharp, and an edge that shrinks to nothing drops out. The caller has checked that
/// the two sides of a tooth do not meet at a neck.
/// </summary>
/// <param name="polygon">The corners, with the material on their left.</param>
/// <param name="firstVelocity">How the first corner moves per unit of depth.</param>
/// <param name="lastVelocity">The same for the last corner.</param>
internal sealed class Wavefront(Vec2[] polygon, Vec2 firstVelocity, Vec2 lastVelocity)
{
    /// <summary>
    /// The shortest edge over the least move. Edges that vanish almost together share one front.
    /// </summary>
    public const double MovesPerShortestEdge = 8;

    // The outward normal of each edge that is left.
    private List<Vec2> normals = [.. polygon.Zip(polygon.Skip(1), (a, b) => (b - a).Unit.Right)];

    /// <summary>The polygon itself, then each front that it has advanced to.</summary>
    public List<Front> Fronts { get; } = [new(0, polygon, [])];

    /// <summary>The velocity of the corner between edges with two outward normals.</summary>
    public static Vec2 Mitre(Vec2 before, Vec2 after) =>
        -(before + after) / (1 + before.Dot(after));

    /// <summary>
    /// Gives each wave a front at every depth at which an edge of any of them vanishes.
    /// </summary>
    /// <param name="waves">The polygons.</param>
    /// <param name="depth">How far to go.</param>
    /// <param name="longestMove">The greatest distance between fronts.</param>
    /// <param name="shortestEdge">A shrinking edge shorter than this drops out.</param>
    public static void Advance(
        Wavefront[] waves,
        double depth,
        double longestMove,
        double shortestEdge
    )
    {
        double leastMove = shortestEdge / MovesPerShortestEdge;
        double done = 0;
        while (done < depth)
        {
            double left = depth - done;
            double evenMove = left / Math.Max(1, Math.Ceiling(left / longestMove));
            double toNextLoss = waves.Min(wave => wave.DepthToNextLoss());
            double move = Math.Min(evenMove, Math.Max(toNextLoss, leastMove));
            done = left - move < leastMove ? depth : done + move;
            foreach (var wave in waves)
            {
                wave.MoveTo(done, shortestEdge);
            }
        }
    }

    private Vec2 Velocity(int corner)
    {
        if (corner == 0)
        {
            return firstVelocity;
        }

        return corner == normals.Count ? lastVelocity : Mitre(normals[corner - 1], normals[corner]);
    }

    private double AlongEdge(int edge, Vec2 vector) => normals[edge].Left.Dot(vector);

    // The change of an edge's length per unit of depth.
    private double Growth(int edge) => AlongEdge(edge, Velocity(edge + 1) - Velocity(edge));

    private double DepthToNextLoss()
    {
        var points = Fronts[^1].Points;
        double least = double.PositiveInfinity;
        for (int edge = 0; edge < normals.Count; edge++)
        {
            double growth = Growth(edge);
            if (growth < 0)
            {
                double length = AlongEdge(edge, points[edge + 1] - points[edge]);
                least = Math.Min(least, length / -growth);
            }
        }

        return least;
    }

    private void MoveTo(double depth, double shortestEdge)
    {
        var points = Fronts[^1].Points;
        double move = depth - Fronts[^1].Depth;
        List<Vec2> moved = [points[0] + move * Velocity(0)];
        List<Vec2> keptNormals = [];
        int[] successors = new int[points.Length];
        for (int edge = 0; edge < normals.Count; edge++)
        {
            var end = points[edge + 1] + move * Velocity(edge + 1);
            if (Growth(edge) >= 0 || AlongEdge(edge, end - moved[^1]) >= shortestEdge)
            {
                moved.Add(end);
                keptNormals.Add(normals[edge]);
            }
            else if (moved.Count > 1)
            {
                // The edge's ends merge midway. The polygon's own ends stay where its neighbours
                // are.
                bool isLast = edge == normals.Count - 1;
                moved[^1] = isLast ? end : moved[^1].Toward(end, 0.5);
            }

            successors[edge + 1] = moved.Count - 1;
        }

        Fronts.Add(new(depth, [.. moved], successors));
        normals = keptNormals;
    }
}
