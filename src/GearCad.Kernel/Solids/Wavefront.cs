namespace GearCad.Kernel;

/// <summary>
/// A polygon moved into the material by a depth, and the place in it of each vertex of the front
/// before.
/// </summary>
internal sealed record Front(double Depth, Vec2[] Points, int[] Heirs);

/// <summary>
/// Moves every edge of an open polygon into the material at the same speed, as a chamfer does:
/// corners stay sharp, and an edge that shrinks to nothing drops out. The caller has checked that
/// the two sides of a tooth do not meet at a neck.
/// </summary>
internal sealed class Wavefront
{
    private readonly List<Front> fronts;
    private readonly (Vec2 First, Vec2 Last) ends;
    private List<Vec2> normals;

    private Wavefront(Vec2[] points, (Vec2, Vec2) ends)
    {
        this.ends = ends;
        fronts = [new(0, points, [])];
        normals = [.. points.Zip(points.Skip(1), (a, b) => (b - a).Unit.Right)];
    }

    /// <summary>The velocity of the corner between edges with two outward normals.</summary>
    public static Vec2 Mitre(Vec2 before, Vec2 after) =>
        -(before + after) / (1 + before.Dot(after));

    /// <summary>
    /// For each polygon: itself, then a front at every depth at which an edge of any of them
    /// vanishes.
    /// </summary>
    /// <param name="polygons">
    /// Each with the material on its left, and with the velocities of its first and last points.
    /// </param>
    /// <param name="depth">How far to go.</param>
    /// <param name="step">The greatest distance between fronts.</param>
    /// <param name="speck">A shrinking edge shorter than this drops out.</param>
    public static List<Front>[] Advance(
        (Vec2[] Points, (Vec2 First, Vec2 Last) Ends)[] polygons,
        double depth,
        double step,
        double speck
    )
    {
        Wavefront[] waves =
        [
            .. polygons.Select(polygon => new Wavefront(polygon.Points, polygon.Ends)),
        ];
        for (double done = 0; done < depth; )
        {
            double left = depth - done;
            double even = left / Math.Max(1, Math.Ceiling(left / step));
            double move = Math.Min(even, Math.Max(waves.Min(wave => wave.NextLoss()), speck / 8));
            done = left - move < speck / 8 ? depth : done + move;
            foreach (var wave in waves)
            {
                wave.MoveTo(done, speck);
            }
        }

        return Array.ConvertAll(waves, wave => wave.fronts);
    }

    private Vec2 Speed(int vertex) =>
        vertex == 0 ? ends.First
        : vertex == normals.Count ? ends.Last
        : Mitre(normals[vertex - 1], normals[vertex]);

    private double Growth(int edge) => normals[edge].Left.Dot(Speed(edge + 1) - Speed(edge));

    private double NextLoss()
    {
        var points = fronts[^1].Points;
        return Enumerable
            .Range(0, normals.Count)
            .Min(i =>
                Growth(i) < 0
                    ? normals[i].Left.Dot(points[i] - points[i + 1]) / Growth(i)
                    : double.PositiveInfinity
            );
    }

    private void MoveTo(double depth, double speck)
    {
        var (done, points, _) = fronts[^1];
        List<Vec2> next = [points[0] + (depth - done) * Speed(0)];
        List<Vec2> kept = [];
        int[] heirs = new int[points.Length];
        for (int i = 0; i < normals.Count; i++)
        {
            var end = points[i + 1] + (depth - done) * Speed(i + 1);
            if (Growth(i) >= 0 || normals[i].Left.Dot(end - next[^1]) >= speck)
            {
                next.Add(end);
                kept.Add(normals[i]);
            }
            else if (next.Count > 1)
            {
                next[^1] = i == normals.Count - 1 ? end : next[^1].Toward(end, 0.5);
            }

            heirs[i + 1] = next.Count - 1;
        }

        fronts.Add(new(depth, [.. next], heirs));
        normals = kept;
    }
}
