namespace GearCad.Kernel;

/// <summary>
/// The involute that a run of a flank's points lie on. The involutes of one base circle are
/// parallel, so the distance of a point from one is rb times the difference of their phases.
/// </summary>
internal sealed class InvoluteFlank
{
    // A denser flank is thinned, since the search for a run is quadratic.
    private const int MostPoints = 150;

    // Any two points lie on some involute.
    private const int LeastFreePoints = 3;

    // A first base circle is refined within this share of its radius, so many times.
    private const double RefinedShare = 0.02;
    private const int Refinements = 2;
    private const int RefinedIntervals = 4;

    // As shares of the depth. The run must leave no point out that is higher than a fillet can be,
    // or higher above the base circle than undercut reaches.
    private const double HighestFillet = 0.28;
    private const double HighestUndercut = 0.11;

    // Beyond the run, a tip that is lower than this share of the depth, or that leaves the involute
    // by less than so many tolerances, has no relief to speak of.
    private const double LeastReliefShare = 0.01;
    private const double LeastReliefTolerances = 3;

    // Each pair of the points at these shares of the depth gives a first base circle.
    private static readonly double[] Anchors = [0.35, 0.5, 0.65, 0.8, 0.92];

    private readonly Vec2[] points;
    private readonly double[] phases;
    private readonly double tolerance;
    private readonly int first;
    private readonly int last;

    /// <param name="flank">A right flank's points from the root up, on a tooth near +X.</param>
    /// <param name="baseRadius">rb.</param>
    /// <param name="tolerance">How far a point of the run may be from the involute.</param>
    public InvoluteFlank(Vec2[] flank, double baseRadius, double tolerance)
    {
        points = PointFit.Thinned(flank, MostPoints);
        BaseRadius = baseRadius;
        this.tolerance = tolerance;
        phases = Array.ConvertAll(points, point =>
            point.Length < baseRadius - tolerance ? double.NaN : PhaseOf(point, baseRadius)
        );
        (first, last) = HighestRun();
        Phase = phases[first..(last + 1)].Order().ElementAt((last - first) / 2);
    }

    public double BaseRadius { get; }

    /// <summary>
    /// The angle from the tooth's middle to where the involute leaves its base circle.
    /// </summary>
    public double Phase { get; }

    /// <summary>From the run's first point to its last, along the radius.</summary>
    public double Height => points[last].Length - points[first].Length;

    public int PointCount => last - first + 1;

    /// <summary>
    /// From the run's last point up, where the tip is rounded or eased; else nothing.
    /// </summary>
    public Vec2[] Relief => HasRelief ? points[last..] : [];

    /// <summary>Whether the run goes right up to the last point.</summary>
    public bool ReachesTip => last == points.Length - 1;

    private double Depth => points[^1].Length - points[0].Length;

    private bool HasRelief =>
        points[^1].Length - points[last].Length > LeastReliefShare * Depth
        && phases[last..]
            .Any(phase => BaseRadius * Math.Abs(phase - Phase) > LeastReliefTolerances * tolerance);

    /// <summary>
    /// The involute of any base circle that holds the highest run; null if there is none.
    /// </summary>
    public static InvoluteFlank? Free(Vec2[] flank, double tolerance)
    {
        Vec2 Anchor(double share) =>
            flank.MinBy(point =>
                Math.Abs(point.Length - double.Lerp(flank[0].Length, flank[^1].Length, share))
            );

        Vec2[] anchors = [.. Anchors.Select(Anchor).Distinct()];
        var best = anchors
            .SelectMany(
                (low, i) => anchors.Skip(i + 1).Select(high => BaseRadiusThrough(low, high))
            )
            .Select(radius => new InvoluteFlank(flank, radius, tolerance))
            .Where(involute => involute.PointCount >= LeastFreePoints)
            .MaxBy(involute => involute.Height);
        for (int i = 0; i < Refinements; i++)
        {
            best = best?.Refined();
        }

        return best?.PointCount >= LeastFreePoints ? best : null;
    }

    /// <summary>
    /// Whether the run is the whole working flank, and what is above it only eases it.
    /// </summary>
    /// <param name="topShare">The share of the depth up to which the run must reach.</param>
    public bool IsWorkingFlank(double topShare)
    {
        double root = points[0].Length;
        double lowest = Math.Max(
            root + HighestFillet * Depth,
            BaseRadius + HighestUndercut * Depth
        );
        bool reachesDown = first == 0 || points[first - 1].Length < lowest;
        bool reachesUp = points[last].Length >= root + topShare * Depth;
        bool onlyEases = Enumerable
            .Range(last + 1, points.Length - last - 1)
            .All(i => BaseRadius * (phases[i] - phases[i - 1]) <= 2 * tolerance);
        return Height > HighestFillet * Depth
            && reachesDown
            && reachesUp
            && (!HasRelief || onlyEases);
    }

    /// <summary>The transverse pressure angle at a radius, in radians.</summary>
    public double AngleAt(double radius) => Math.Acos(Math.Min(1, BaseRadius / radius));

    /// <summary>
    /// The length of the arc from the tooth's middle to the involute, at a radius.
    /// </summary>
    public double HalfThicknessAt(double radius) =>
        radius * (Phase - Angles.Involute(AngleAt(radius)));

    /// <summary>
    /// The height above a rolling line of the point of a rack that cuts a radius.
    /// </summary>
    public double RackHeightFor(double radius, double rollingRadius)
    {
        double angle = AngleAt(rollingRadius);
        return BaseRadius * (Math.Tan(AngleAt(radius)) - Math.Tan(angle)) * Math.Sin(angle);
    }

    private static double PhaseOf(Vec2 point, double baseRadius) =>
        Angles.Involute(Math.Acos(Math.Min(1, baseRadius / point.Length))) - point.Angle;

    private static double BaseRadiusThrough(Vec2 low, Vec2 high) =>
        Roots.Between(
            radius => PhaseOf(high, radius) - PhaseOf(low, radius),
            low.Length / 2,
            low.Length
        );

    // By least squares on the run.
    private InvoluteFlank Refined()
    {
        var run = points[first..(last + 1)];
        double Variance(double radius)
        {
            double[] own = Array.ConvertAll(run, point => PhaseOf(point, radius));
            double mean = own.Average();
            return own.Sum(phase => (phase - mean) * (phase - mean));
        }

        double most = Math.Min((1 + RefinedShare) * BaseRadius, run[0].Length + tolerance);
        return new(
            points,
            Roots.Least(Variance, (1 - RefinedShare) * BaseRadius, most, RefinedIntervals).At,
            tolerance
        );
    }

    private (int First, int Last) HighestRun()
    {
        double widest = 2 * tolerance / BaseRadius;
        (int First, int Last) best = (0, 0);
        for (int from = 0; from < points.Length; from++)
        {
            double least = phases[from];
            double most = phases[from];
            int to = from;
            while (
                to + 1 < points.Length
                && Math.Max(most, phases[to + 1]) - Math.Min(least, phases[to + 1]) <= widest
            )
            {
                to++;
                least = Math.Min(least, phases[to]);
                most = Math.Max(most, phases[to]);
            }

            if (
                points[to].Length - points[from].Length
                > points[best.Last].Length - points[best.First].Length
            )
            {
                best = (from, to);
            }
        }

        return best;
    }
}
