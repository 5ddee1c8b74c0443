namespace GearCad.Kernel;

/// <summary>
/// Picks the few of many points that keep their shape, after Douglas and Peucker.
/// </summary>
internal static class DouglasPeucker
{
    // Only noise needs more.
    private const int MostVertices = 5000;

    // The polygon may miss a point by this many tolerances, so that scatter alone adds no vertex.
    private const double Tolerances = 3;

    /// <summary>
    /// The indices of the vertices of a polygon near all the points; null where it needs thousands.
    /// </summary>
    /// <param name="points">In order.</param>
    /// <param name="tolerance">How far a point may lie from its curve.</param>
    public static List<int>? Vertices(Vec2[] points, double tolerance)
    {
        List<int> vertices = [0];
        Stack<int> ahead = new([points.Length - 1]);
        while (ahead.Count > 0 && vertices.Count + ahead.Count <= MostVertices)
        {
            if (Farthest(points, vertices[^1], ahead.Peek(), Tolerances * tolerance) is { } index)
            {
                ahead.Push(index);
            }
            else
            {
                vertices.Add(ahead.Pop());
            }
        }

        return ahead.Count == 0 ? vertices : null;
    }

    // The point that is farthest from a chord, if it is beyond a distance.
    private static int? Farthest(Vec2[] points, int from, int to, double beyond)
    {
        Vec2 chord = points[to] - points[from];
        double square = chord.Dot(chord);
        int? farthest = null;
        double most = beyond;
        for (int i = from + 1; i < to; i++)
        {
            double along = (points[i] - points[from]).Dot(chord);
            double share = square > 0 ? Math.Clamp(along / square, 0, 1) : 0;
            double distance = points[i].DistanceTo(points[from] + share * chord);
            if (distance > most)
            {
                farthest = i;
                most = distance;
            }
        }

        return farthest;
    }
}
