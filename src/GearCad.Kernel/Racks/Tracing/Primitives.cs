namespace GearCad.Kernel;

/// <summary>
/// Finds the true lines and arcs among points without corners. Any curve passes for one over a
/// short way, and then drifts off gradually; a true one ends where the points leave it abruptly.
/// </summary>
internal static class Primitives
{
    private const int Seeds = 48;

    // A shallower arc is left to the spline, which follows it as well.
    private const double LeastTurn = 0.3;

    // A chord this many times as long as its neighbours is a line given by its ends, and perhaps
    // one point between.
    private const double LongChord = 4;

    /// <summary>
    /// The lines and arcs in order, each with the indices of its first and last point.
    /// </summary>
    public static List<(int From, int To, Segment Shape)> In(Vec2[] points, double tolerance)
    {
        List<(int From, int To, Segment Shape)> found = [];
        int last = points.Length - 1;
        void Search(Func<Vec2[], Segment?> fit, int least)
        {
            for (int seed = 0; seed + least <= last; seed += Math.Max(1, last / Seeds))
            {
                int low = found
                    .Where(one => one.From <= seed)
                    .Select(one => one.To)
                    .DefaultIfEmpty(0)
                    .Max();
                int high = found
                    .Where(one => one.From > seed)
                    .Select(one => one.From)
                    .DefaultIfEmpty(last)
                    .Min();
                if (
                    seed >= low
                    && seed + least <= high
                    && Grown(points[low..(high + 1)], seed - low, least, fit, tolerance)
                        is var (from, to, shape)
                )
                {
                    found.Add((low + from, low + to, shape));
                }
            }
        }

        Search(FitLine, Math.Min(3, last));
        double Chord(int i) => i < 0 || i >= last ? 0 : points[i].DistanceTo(points[i + 1]);
        foreach (
            var (from, to) in Enumerable
                .Range(0, last - 1)
                .Select(i => (i, i + 2))
                .Concat(Enumerable.Range(0, last).Select(i => (i, i + 1)))
        )
        {
            Line chord = new(points[from], points[to]);
            if (
                points[from].DistanceTo(points[to])
                    > Math.Max(200 * tolerance, LongChord * Math.Max(Chord(from - 1), Chord(to)))
                && Off(chord, points[from + 1]) <= 2 * tolerance
                && !found.Exists(one => one.From < to && from < one.To)
            )
            {
                found.Add((from, to, chord));
            }
        }

        Search(FitArc, 4);
        return [.. found.OrderBy(one => one.From)];
    }

    private static (int From, int To, Segment Shape)? Grown(
        Vec2[] points,
        int seed,
        int least,
        Func<Vec2[], Segment?> fit,
        double tolerance
    )
    {
        bool Fits(int from, int to) =>
            points[from..(to + 1)] is var some
            && fit(some) is { } shape
            && Array.TrueForAll(some, p => Off(shape, p) <= tolerance);
        int from = seed;
        int to = seed + least;
        if (!Fits(from, to))
        {
            return null;
        }

        to += Farthest(points.Length - 1 - to, step => Fits(from, to + step));
        from -= Farthest(from, step => Fits(from - step, to));
        to += Farthest(points.Length - 1 - to, step => Fits(from, to + step));
        var shape = fit(points[from..(to + 1)])!;
        double length = shape.Start.DistanceTo(shape.End);

        // A corner is known only to a few tolerances, so the last points before it may belong to
        // the other side.
        bool Frays(Vec2 end, Vec2 own) =>
            end.DistanceTo(own) < length / 10 && Off(shape, end) <= 4 * tolerance;

        // A smooth curve leaves its best line or arc as a cubic does: by some 18 tolerances at 0.4
        // of the length beyond.
        bool Leaves(IEnumerable<Vec2> beyond, Vec2 own)
        {
            var probe = beyond.FirstOrDefault(
                p => p.DistanceTo(own) >= 0.4 * length,
                beyond.Last()
            );
            return Off(shape, probe)
                > 8 * tolerance * Math.Pow(1 + 2 * probe.DistanceTo(own) / length, 3);
        }

        bool first = Frays(points[0], points[from]);
        bool final = Frays(points[^1], points[to]);
        bool real =
            (first || Leaves(Enumerable.Reverse(points[..from]), points[from]))
            && (final || Leaves(points[(to + 1)..], points[to]));
        (from, to) = (first ? 0 : from, final ? points.Length - 1 : to);
        return !real || shape is Arc { Turn: > -LeastTurn and < LeastTurn }
            ? null
            : (from, to, Spanning(shape, points[from], points[to]));
    }

    // The largest step that works, by doubling and then bisection.
    private static int Farthest(int most, Func<int, bool> works)
    {
        int good = 0;
        int bad = most + 1;
        while (bad - good > 1)
        {
            int step = bad > most ? Math.Min(most, 2 * good + 1) : (good + bad) / 2;
            (good, bad) = works(step) ? (step, bad) : (good, step);
        }

        return good;
    }

    private static double Off(Segment shape, Vec2 point) =>
        Math.Abs(
            shape is Arc arc
                ? point.DistanceTo(arc.Center) - arc.Radius
                : shape.At(0).Tangent.Cross(point - shape.Start)
        );

    private static Segment Spanning(Segment shape, Vec2 first, Vec2 last)
    {
        if (shape is Arc arc)
        {
            double turn = (first - arc.Center).AngleTo(last - arc.Center);
            return Arc.About(arc.Center, arc.Radius, (first - arc.Center).Angle, turn);
        }

        var along = shape.At(0).Tangent;
        return new Line(
            shape.Start + (first - shape.Start).Dot(along) * along,
            shape.Start + (last - shape.Start).Dot(along) * along
        );
    }

    private static Segment FitLine(Vec2[] points)
    {
        var (mean, xx, xy, yy, _) = Moments(points);
        return Spanning(
            new Line(mean, mean + Vec2.Polar(1, Math.Atan2(2 * xy, xx - yy) / 2)),
            points[0],
            points[^1]
        );
    }

    // Kåsa's fit: the least squares of the power of each point with respect to the circle.
    private static Segment? FitArc(Vec2[] points)
    {
        var (mean, xx, xy, yy, third) = Moments(points);
        var center =
            new Vec2(third.X * yy - third.Y * xy, third.Y * xx - third.X * xy)
            / (2 * (xx * yy - xy * xy));
        double radius = Math.Sqrt(center.Dot(center) + (xx + yy) / points.Length);
        return
            double.IsFinite(radius)
            && Math.Abs(
                (points[0] - mean - center).AngleTo(points[points.Length / 2] - mean - center)
            ) < 1.5
            ? Spanning(Arc.About(mean + center, radius, 0, 1), points[0], points[^1])
            : null;
    }

    private static (Vec2 Mean, double Xx, double Xy, double Yy, Vec2 Third) Moments(Vec2[] points)
    {
        Vec2 mean = points.Aggregate((sum, p) => sum + p) / points.Length;
        Vec2 third = default;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        foreach (var point in points)
        {
            var d = point - mean;
            (xx, xy, yy, third) = (
                xx + d.X * d.X,
                xy + d.X * d.Y,
                yy + d.Y * d.Y,
                third + d.Dot(d) * d
            );
        }

        return (mean, xx, xy, yy, third);
    }
}
