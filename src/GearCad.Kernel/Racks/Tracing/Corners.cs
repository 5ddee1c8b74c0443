namespace GearCad.Kernel;

/// <summary>
/// Finds the corners among points: the places that turn more than the scatter and the curvature on
/// either side can explain.
/// </summary>
internal static class Corners
{
    private const int MostVertices = 5000;
    private const int MostCorners = 40;

    // No curve is sampled in steps of more than 35°.
    private const double Certain = 0.61;

    // A chord with no point within it may always lean by this much on its curve.
    private const double Slight = 0.003;

    /// <summary>
    /// The indices of the corners and of both ends, in order; null where there are too many for a
    /// flank.
    /// </summary>
    public static List<int>? Of(Vec2[] points, double tolerance)
    {
        if (Simplified(points, 3 * tolerance) is not { } kept)
        {
            return null;
        }

        int last = kept.Count - 1;
        Vec2 Chord(int i) => points[kept[i + 1]] - points[kept[i]];
        double[] turns =
        [
            .. Enumerable
                .Range(0, last + 1)
                .Select(i => i == 0 || i == last ? 0 : Chord(i - 1).AngleTo(Chord(i))),
        ];
        bool[] corner =
        [
            .. turns.Select((turn, i) => i == 0 || i == last || Math.Abs(turn) > Certain),
        ];

        // The angle that a curve could make with a chord: from the sag of a point within it, or
        // else from the turn at its far end.
        double Lean(int chord, int vertex, int far)
        {
            double length = Chord(chord).Length;
            if (kept[chord + 1] - kept[chord] > 1)
            {
                return 1.3 * LeanOf(points, kept[chord], kept[chord + 1], tolerance);
            }

            double scatter = Slight + 3 * tolerance / length;
            return corner[far] || turns[far] * turns[vertex] < 0
                ? scatter
                : scatter
                    + 4
                        * Math.Abs(turns[far])
                        * length
                        / (Chord(far - 1).Length + Chord(far).Length);
        }

        // Where the nearest points are far enough apart to tell, a corner makes most of its turn
        // between them, and a tight bend does not.
        bool Abrupt(int vertex)
        {
            Vec2 before = points[kept[vertex]] - points[kept[vertex] - 1];
            Vec2 after = points[kept[vertex] + 1] - points[kept[vertex]];
            double doubt = 2 * tolerance * (1 / before.Length + 1 / after.Length);
            return Math.Abs(before.AngleTo(after)) + doubt > 0.8 * Math.Abs(turns[vertex]);
        }

        for (bool changed = true; changed; )
        {
            int[] more =
            [
                .. Enumerable
                    .Range(0, last)
                    .Where(i =>
                        !corner[i]
                        && Math.Abs(turns[i]) > Lean(i - 1, i, i - 1) + Lean(i, i, i + 1)
                        && Abrupt(i)
                    ),
            ];
            Array.ForEach(more, i => corner[i] = true);
            changed = more.Length > 0 && corner.Count(flag => flag) <= MostCorners;
        }

        // Four points or fewer between two corners say nothing of a curve.
        List<int> found = [.. kept.Where((_, i) => corner[i])];
        var few = found
            .Zip(found.Skip(1))
            .Where(run => run.Second - run.First <= 3)
            .SelectMany(run => kept.Where(i => i > run.First && i < run.Second));
        return found.Count <= MostCorners ? [.. found.Concat(few).Order()] : null;
    }

    /// <summary>
    /// The point at which the curvature jumps most clearly, as where a fillet meets a flank; null
    /// where it nowhere does.
    /// </summary>
    public static int? CurvatureJump(Vec2[] points, double tolerance)
    {
        const int Margin = 4;
        double Step(int i) => points[i].DistanceTo(points[i + 1]);
        double Curvature(int i) =>
            2
            * (points[i] - points[i - 1]).AngleTo(points[i + 1] - points[i])
            / (Step(i - 1) + Step(i));
        double Doubt(int i) => 4 * tolerance / (Step(i - 1) * Step(i));

        // Each side's curvature is carried on to the point, along its own trend.
        double Clearness(int i)
        {
            double before = Curvature(i - 1) - Curvature(i - 2);
            double after = Curvature(i + 1) - Curvature(i + 2);
            double jump =
                Curvature(i + 1)
                + after * Step(i) / Step(i + 1)
                - Curvature(i - 1)
                - before * Step(i - 1) / Step(i - 2);
            return Math.Abs(jump)
                / (Math.Abs(before) + Math.Abs(after) + 2 * (Doubt(i - 1) + Doubt(i + 1)));
        }

        int best =
            points.Length > 2 * Margin
                ? Enumerable.Range(Margin, points.Length - 2 * Margin).MaxBy(Clearness)
                : 0;
        return best > 0 && Clearness(best) > 2.5 ? best : null;
    }

    /// <summary>
    /// The indices of a polygon within a distance of all the points, after Douglas and Peucker;
    /// null where it needs thousands.
    /// </summary>
    public static List<int>? Simplified(Vec2[] points, double distance)
    {
        List<int> kept = [0];
        Stack<int> ahead = new([points.Length - 1]);
        while (ahead.TryPeek(out int to) && kept.Count + ahead.Count <= MostVertices)
        {
            int from = kept[^1];
            int farthest = from;
            var chord = points[to] - points[from];
            double most = distance;
            double square = chord.Dot(chord);
            for (int i = from + 1; i < to; i++)
            {
                double share =
                    square > 0
                        ? Math.Clamp((points[i] - points[from]).Dot(chord) / square, 0, 1)
                        : 0;
                double off = points[i].DistanceTo(points[from] + share * chord);
                (farthest, most) = off > most ? (i, off) : (farthest, most);
            }

            if (farthest > from)
            {
                ahead.Push(farthest);
            }
            else
            {
                kept.Add(ahead.Pop());
            }
        }

        return ahead.Count == 0 ? kept : null;
    }

    // The slope at the ends of the parabola through the point nearest the middle, were all three
    // points off by the tolerance.
    private static double LeanOf(Vec2[] points, int from, int to, double tolerance)
    {
        Vec2 start = points[from];
        Vec2 middle = start.Toward(points[to], 0.5);
        Vec2 along = (points[to] - start).Unit;
        var inner = points[(from + 1)..to].MinBy(middle.DistanceTo) - start;
        double length = start.DistanceTo(points[to]);
        double x = Math.Clamp(inner.Dot(along), 1e-3 * length, 0.999 * length);
        return (Math.Abs(along.Cross(inner)) + 3 * tolerance) * length / (x * (length - x));
    }
}
