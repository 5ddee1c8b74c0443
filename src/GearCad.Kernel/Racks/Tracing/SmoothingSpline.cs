namespace GearCad.Kernel;

/// <summary>
/// A cubic spline, as a graph over one axis, whose curvature varies as little as the points allow.
/// It starts as stiff as a parabola, and is softened only near the points that it misses: so a
/// sharp crest costs the flat stretches none of their smoothness.
/// </summary>
/// <remarks>
/// A site is a point in the graph's own coordinates. A span's reach is the length over which it
/// averages the sites.
/// </remarks>
internal sealed class SmoothingSpline : ICurve
{
    // More knots add time to every round, and no accuracy to a flank.
    private const int MostKnots = 400;

    // Knots closer than the length over this would make the equations ill-conditioned.
    private const double KnotGapDivisor = 4000;

    // Each round shortens some reaches by this factor: gently, so as to stop near the stiffest
    // spline that fits. The rounds suffice to bring a reach from the whole length to nothing.
    private const double Softening = 0.8;
    private const int MostRounds = 80;

    // A span whose reach is its own length over this interpolates, and cannot get softer.
    private const double LeastReachDivisor = 50;

    private readonly Vec2 origin;
    private readonly Vec2 axis;
    private readonly double[] knots;

    // By span, as CubicBasis gives them.
    private readonly double[][][] basis;
    private double[] weights = [];

    private SmoothingSpline(Vec2 origin, Vec2 axis, double[] knots)
    {
        this.origin = origin;
        this.axis = axis;
        this.knots = knots;
        basis = [.. Enumerable.Range(0, SpanCount).Select(span => CubicBasis.OnSpan(knots, span))];
    }

    private int SpanCount => knots.Length - 1;

    private double Length => knots[^1] - knots[0];

    /// <param name="points">At least three.</param>
    /// <param name="direction">The angle of an axis along which the points advance.</param>
    /// <param name="tolerance">How far a point may lie from the curve.</param>
    public static ICurve Through(Vec2[] points, double direction, double tolerance)
    {
        var axis = Vec2.Polar(1, direction);
        Vec2 Site(Vec2 point) => (point - points[0]).Times(axis.Mirrored);

        Vec2[] sites = [.. points.Select(Site).OrderBy(site => site.X)];
        if (Knots(sites) is not { } knots)
        {
            return new Line(points[0], points[^1]);
        }

        SmoothingSpline spline = new(points[0], axis, knots);
        spline.Fit(sites, tolerance);
        return spline;
    }

    public CurvePoint At(double t)
    {
        double x = knots[0] + t * Length;
        var graph = Graph(x);
        Vec2 position = origin + new Vec2(x, graph.Y).Times(axis);
        Vec2 first = new Vec2(1, graph.Slope).Times(axis);
        Vec2 second = graph.SecondDerivative * axis.Left;
        return CurvePoint.FromDerivatives(position, first, second).Paced(Length);
    }

    // At the sites; null if there is none between the ends.
    private static double[]? Knots(Vec2[] sites)
    {
        double end = sites[^1].X;
        double gap = (end - sites[0].X) / KnotGapDivisor;
        List<double> knots = [sites[0].X];
        foreach (var site in sites)
        {
            if (site.X > knots[^1] + gap && site.X < end - gap)
            {
                knots.Add(site.X);
            }
        }

        if (knots.Count < 2)
        {
            return null;
        }

        // Without a knot at the second point from each end, the spline is as accurate there as
        // elsewhere.
        if (knots.Count > 2)
        {
            knots = [knots[0], .. knots[2..^1]];
        }

        return PointFit.Thinned([.. knots, end], MostKnots);
    }

    private static double Horner(double[] c, double x) => c[0] + x * (c[1] + x * (c[2] + x * c[3]));

    private void Fit(Vec2[] sites, double tolerance)
    {
        double[] reaches = [.. Enumerable.Repeat(Length, SpanCount)];
        for (int round = 0; round < MostRounds; round++)
        {
            weights = Solve(sites, reaches);
            var missed = sites.Where(site => Distance(site) > tolerance);
            if (!Soften(reaches, [.. missed.Select(site => site.X)]))
            {
                return;
            }
        }
    }

    // Least squares of the misses and of each span's third derivative.
    private double[] Solve(Vec2[] sites, double[] reaches)
    {
        BandedLeastSquares system = new(SpanCount + CubicBasis.Order - 1);
        double density = sites.Length / Length;
        int next = 0;
        for (int span = 0; span < SpanCount; span++)
        {
            // The third derivative is six times the cubic coefficient. Over the reach, it counts
            // as much as a miss at each site of the span.
            double reach = reaches[span];
            double sitesInSpan = density * (knots[span + 1] - knots[span]);
            AddStiffness(system, span, 6 * Math.Sqrt(sitesInSpan) * reach * reach * reach);

            bool isLast = span == SpanCount - 1;
            while (next < sites.Length && (isLast || sites[next].X < knots[span + 1]))
            {
                AddSite(system, span, sites[next]);
                next++;
            }
        }

        return system.Solve();
    }

    private void AddStiffness(BandedLeastSquares system, int span, double stiffness)
    {
        double Term(int spline) => stiffness * basis[span][spline][3];
        system.Add(span, [Term(0), Term(1), Term(2), Term(3), 0]);
    }

    private void AddSite(BandedLeastSquares system, int span, Vec2 site)
    {
        double Term(int spline) => Horner(basis[span][spline], site.X - knots[span]);
        system.Add(span, [Term(0), Term(1), Term(2), Term(3), site.Y]);
    }

    // Shortens the reaches that hold a missed site, and says whether there were any left to do so.
    private bool Soften(double[] reaches, double[] missed)
    {
        bool changed = false;
        for (int span = 0; span < SpanCount; span++)
        {
            double from = knots[Math.Max(span - 1, 0)] - reaches[span];
            double to = knots[Math.Min(span + 2, SpanCount)] + reaches[span];
            int found = Array.BinarySearch(missed, from);
            int next = found < 0 ? ~found : found;
            bool holdsMiss = next < missed.Length && missed[next] <= to;
            double leastReach = (knots[span + 1] - knots[span]) / LeastReachDivisor;
            if (holdsMiss && reaches[span] > leastReach)
            {
                reaches[span] *= Softening;
                changed = true;
            }
        }

        return changed;
    }

    private double Distance(Vec2 site)
    {
        var graph = Graph(site.X);
        return Math.Abs(graph.Y - site.Y) / Math.Sqrt(1 + graph.Slope * graph.Slope);
    }

    // The end spans go on beyond the knots.
    private int SpanAt(double x)
    {
        int found = Array.BinarySearch(knots, x);
        return Math.Clamp(found < 0 ? ~found - 1 : found, 0, SpanCount - 1);
    }

    private GraphPoint Graph(double x)
    {
        int span = SpanAt(x);
        double Coefficient(int power) =>
            weights[span] * basis[span][0][power]
            + weights[span + 1] * basis[span][1][power]
            + weights[span + 2] * basis[span][2][power]
            + weights[span + 3] * basis[span][3][power];

        double d = x - knots[span];
        double c1 = Coefficient(1);
        double c2 = Coefficient(2);
        double c3 = Coefficient(3);
        return new(
            Y: Coefficient(0) + d * (c1 + d * (c2 + d * c3)),
            Slope: c1 + d * (2 * c2 + 3 * d * c3),
            SecondDerivative: 2 * c2 + 6 * d * c3
        );
    }

    private readonly record struct GraphPoint(double Y, double Slope, double SecondDerivative);
}
