namespace GearCad.Kernel;

/// <summary>A line or an arc among points, with the indices of its first and last.</summary>
internal sealed record Primitive(int From, int To, Segment Shape);

/// <summary>
/// Finds the true lines and arcs among points without corners. Any curve passes for one over a
/// short way, and then drifts off gradually; a true one ends where the points leave it abruptly.
/// </summary>
internal sealed class Primitives
{
    // A shape is grown from about this many places along the points.
    private const int Seeds = 48;

    // The steps of a seed, which has two points more than define its shape.
    private const int LineSeedSteps = 3;
    private const int ArcSeedSteps = 4;

    // In radians. A shallower arc is left to the spline, which follows it as well.
    private const double LeastTurn = 0.3;

    // A chord this many times as long as its neighbours, and as the tolerance, is a line given by
    // its ends, and perhaps one point between.
    private const double LongChordRatio = 4;
    private const double LongChordTolerances = 200;

    // A corner is known only to a few tolerances, so the last points before it may belong to its
    // other side. A shape takes them in if they are within a tenth of its length.
    private const double CornerTolerances = 4;
    private const double CornerLengthDivisor = 10;

    // A smooth curve leaves its best line or arc as a cubic does: by some 18 tolerances at 0.4 of
    // the length beyond. A true line or arc is left by more than twice that.
    private const double ProbeShare = 0.4;
    private const double DepartureTolerances = 8;

    private readonly Vec2[] points;
    private readonly double tolerance;
    private readonly List<Primitive> found = [];

    private Primitives(Vec2[] points, double tolerance)
    {
        this.points = points;
        this.tolerance = tolerance;
    }

    private int Last => points.Length - 1;

    /// <summary>The lines and arcs, in order.</summary>
    public static List<Primitive> In(Vec2[] points, double tolerance)
    {
        Primitives search = new(points, tolerance);
        search.GrowFromSeeds(ShapeFit.BestLine, Math.Min(LineSeedSteps, search.Last));
        search.TakeLongChords(steps: 2);
        search.TakeLongChords(steps: 1);
        search.GrowFromSeeds(ShapeFit.BestArc, ArcSeedSteps);
        return [.. search.found.OrderBy(primitive => primitive.From)];
    }

    // The largest number of steps that works, by doubling and then bisection.
    private static int MostSteps(int limit, Func<int, bool> works)
    {
        int good = 0;
        int bad = limit + 1;
        while (bad - good > 1)
        {
            int steps = bad > limit ? Math.Min(limit, 2 * good + 1) : (good + bad) / 2;
            if (works(steps))
            {
                good = steps;
            }
            else
            {
                bad = steps;
            }
        }

        return good;
    }

    private void GrowFromSeeds(Func<Vec2[], Segment?> fit, int seedSteps)
    {
        for (int seed = 0; seed + seedSteps <= Last; seed += Math.Max(1, Last / Seeds))
        {
            // A shape may grow up to those that have been found.
            int low = found.Where(one => one.From <= seed).Max(one => (int?)one.To) ?? 0;
            int high = found.Where(one => one.From > seed).Min(one => (int?)one.From) ?? Last;
            if (seed < low || seed + seedSteps > high || !Fits(fit, seed, seed + seedSteps))
            {
                continue;
            }

            var grown = Grow(fit, seed, seed + seedSteps, low, high);
            if (Confirmed(grown, low, high) is { } primitive)
            {
                found.Add(primitive);
            }
        }
    }

    private bool Fits(Func<Vec2[], Segment?> fit, int from, int to)
    {
        var stretch = points[from..(to + 1)];
        return fit(stretch) is { } shape
            && Array.TrueForAll(stretch, point => ShapeFit.Distance(shape, point) <= tolerance);
    }

    // Forward, backward, and forward again, since the points behind have moved the shape.
    private Primitive Grow(Func<Vec2[], Segment?> fit, int from, int to, int low, int high)
    {
        to += MostSteps(high - to, steps => Fits(fit, from, to + steps));
        from -= MostSteps(from - low, steps => Fits(fit, from - steps, to));
        to += MostSteps(high - to, steps => Fits(fit, from, to + steps));
        return new(from, to, fit(points[from..(to + 1)])!);
    }

    // A shape is true if, at each end, it either uses up the free points or they leave it abruptly.
    private Primitive? Confirmed(Primitive grown, int low, int high)
    {
        var (from, to, shape) = grown;
        bool reachesLow = Reaches(shape, points[from], points[low]);
        bool reachesHigh = Reaches(shape, points[to], points[high]);
        var before = Enumerable.Reverse(points[low..from]);
        var after = points[(to + 1)..(high + 1)];
        bool isTrue =
            (reachesLow || IsLeftAbruptly(shape, points[from], before))
            && (reachesHigh || IsLeftAbruptly(shape, points[to], after));
        if (!isTrue || (shape is Arc arc && Math.Abs(arc.Turn) < LeastTurn))
        {
            return null;
        }

        int first = reachesLow ? low : from;
        int last = reachesHigh ? high : to;
        return new(first, last, ShapeFit.Spanning(shape, points[first], points[last]));
    }

    private bool Reaches(Segment shape, Vec2 end, Vec2 limit)
    {
        double length = shape.Start.DistanceTo(shape.End);
        return limit.DistanceTo(end) < length / CornerLengthDivisor
            && ShapeFit.Distance(shape, limit) <= CornerTolerances * tolerance;
    }

    private bool IsLeftAbruptly(Segment shape, Vec2 end, IEnumerable<Vec2> beyond)
    {
        double length = shape.Start.DistanceTo(shape.End);
        bool IsFarEnough(Vec2 point) => point.DistanceTo(end) >= ProbeShare * length;

        Vec2 probe = beyond.FirstOrDefault(IsFarEnough, beyond.Last());
        double cubicGrowth = Math.Pow(1 + 2 * probe.DistanceTo(end) / length, 3);
        return ShapeFit.Distance(shape, probe) > DepartureTolerances * tolerance * cubicGrowth;
    }

    private void TakeLongChords(int steps)
    {
        for (int from = 0; from + steps <= Last; from++)
        {
            int to = from + steps;
            Line chord = new(points[from], points[to]);
            double neighbour = Math.Max(StepLength(from - 1), StepLength(to));
            double least = Math.Max(LongChordTolerances * tolerance, LongChordRatio * neighbour);
            bool isLong = points[from].DistanceTo(points[to]) > least;
            bool isStraight = ShapeFit.Distance(chord, points[from + 1]) <= 2 * tolerance;
            if (isLong && isStraight && IsFree(from, to))
            {
                found.Add(new(from, to, chord));
            }
        }
    }

    private bool IsFree(int from, int to) => !found.Exists(one => one.From < to && from < one.To);

    private double StepLength(int from) =>
        from < 0 || from >= Last ? 0 : points[from].DistanceTo(points[from + 1]);
}
