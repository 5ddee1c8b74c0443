namespace GearCad.Kernel;

/// <summary>
/// A cubic spline, as a graph over one axis, whose curvature varies as little as the points allow.
/// It starts as stiff as a parabola, and is softened only near the points that it misses: so a
/// sharp crest costs the flat stretches none of their smoothness.
/// </summary>
internal sealed class SmoothingSpline : ICurve
{
    private const int MostKnots = 400;
    private const int MostRounds = 80;
    private const double Softening = 0.8;

    private readonly Vec2 origin;
    private readonly Vec2 axis;
    private readonly double[] knots;

    // By span: the four B-splines that live on it, each as coefficients of the powers of the
    // distance from its first knot.
    private readonly double[][][] basis;
    private double[] weights = [];

    private SmoothingSpline(Vec2 origin, Vec2 axis, double[] knots)
    {
        (this.origin, this.axis, this.knots) = (origin, axis, knots);
        basis = [.. Enumerable.Range(0, knots.Length - 1).Select(Basis)];
    }

    /// <param name="points">At least three.</param>
    /// <param name="direction">The angle of an axis along which the points advance.</param>
    /// <param name="tolerance">How far a point may lie from the curve.</param>
    public static ICurve Through(Vec2[] points, double direction, double tolerance)
    {
        var axis = Vec2.Polar(1, direction);
        Vec2[] sites =
        [
            .. points.Select(p => (p - points[0]).Times(axis.Mirrored)).OrderBy(p => p.X),
        ];
        double length = sites[^1].X - sites[0].X;
        double gap = length / 4000;
        List<double> knots = [sites[0].X];
        knots.AddRange(
            sites.Select(site => site.X).Where(x => x > knots[^1] + gap && x < sites[^1].X - gap)
        );
        if (knots.Count < 2)
        {
            return new Line(points[0], points[^1]);
        }

        // Without a knot at the second point from each end, the spline is as accurate there as
        // elsewhere.
        knots = knots.Count >= 3 ? [knots[0], .. knots[2..^1]] : knots;
        SmoothingSpline spline = new(
            points[0],
            axis,
            PointFit.Thinned([.. knots, sites[^1].X], MostKnots)
        );
        double[] reaches = [.. spline.basis.Select(_ => length)];
        for (int round = 0; round < MostRounds; round++)
        {
            spline.Solve(sites, reaches);
            double[] missed =
            [
                .. sites.Where(site => spline.Miss(site) > tolerance).Select(site => site.X),
            ];
            if (missed.Length == 0 || !spline.Soften(reaches, missed))
            {
                break;
            }
        }

        return spline;
    }

    public CurvePoint At(double t)
    {
        double length = knots[^1] - knots[0];
        double x = knots[0] + t * length;
        var (y, slope, bend) = Graph(x);
        return CurvePoint
            .FromDerivatives(
                origin + new Vec2(x, y).Times(axis),
                new Vec2(1, slope).Times(axis),
                bend * axis.Left
            )
            .Paced(length);
    }

    private static double Horner(double[] c, double x) => c[0] + x * (c[1] + x * (c[2] + x * c[3]));

    private int Span(double x) =>
        Math.Clamp(
            Array.BinarySearch(knots, x) is var at && at < 0 ? ~at - 1 : at,
            0,
            knots.Length - 2
        );

    private (double Y, double Slope, double Bend) Graph(double x)
    {
        int span = Span(x);
        double Power(int n) =>
            weights[span] * basis[span][0][n]
            + weights[span + 1] * basis[span][1][n]
            + weights[span + 2] * basis[span][2][n]
            + weights[span + 3] * basis[span][3][n];
        double d = x - knots[span];
        double b = Power(1);
        double c = Power(2);
        double e = Power(3);
        return (
            Power(0) + d * (b + d * (c + d * e)),
            b + d * (2 * c + 3 * d * e),
            2 * c + 6 * d * e
        );
    }

    private double Miss(Vec2 site) =>
        Graph(site.X) is var (y, slope, _)
            ? Math.Abs(y - site.Y) / Math.Sqrt(1 + slope * slope)
            : 0;

    // A span's reach is the length over which it averages. Those that reach a missed point get
    // shorter, until they interpolate.
    private bool Soften(double[] reaches, double[] missed)
    {
        bool changed = false;
        for (int span = 0; span < reaches.Length; span++)
        {
            double from = knots[Math.Max(span - 1, 0)] - reaches[span];
            double to = knots[Math.Min(span + 2, reaches.Length)] + reaches[span];
            int next = Array.BinarySearch(missed, from) is var at && at < 0 ? ~at : at;
            if (
                next < missed.Length
                && missed[next] <= to
                && reaches[span] > (knots[span + 1] - knots[span]) / 50
            )
            {
                reaches[span] *= Softening;
                changed = true;
            }
        }

        return changed;
    }

    // Least squares of the misses and of each span's third derivative. Givens rotations keep the
    // band, and do not square the condition.
    private void Solve(Vec2[] sites, double[] reaches)
    {
        int count = basis.Length + 3;
        int next = 0;
        double[] band = new double[5 * count];
        double[] row = new double[5];
        void Add(int span, Func<double[], double> value, double goal)
        {
            (row[0], row[1], row[2], row[3], row[4]) = (
                value(basis[span][0]),
                value(basis[span][1]),
                value(basis[span][2]),
                value(basis[span][3]),
                goal
            );
            for (int i = 5 * span; i < 5 * (span + 4); i += 5)
            {
                double size = Math.Sqrt(band[i] * band[i] + row[0] * row[0]);
                double cos = size > 0 ? band[i] / size : 1;
                double sin = size > 0 ? row[0] / size : 0;
                for (int k = 0; k < 5; k++)
                {
                    (band[i + k], row[k]) = (
                        cos * band[i + k] + sin * row[k],
                        cos * row[k] - sin * band[i + k]
                    );
                }

                (row[0], row[1], row[2], row[3]) = (row[1], row[2], row[3], 0);
            }
        }

        double density = sites.Length / (knots[^1] - knots[0]);
        for (int span = 0; span < basis.Length; span++)
        {
            double stiffness =
                6
                * Math.Sqrt(density * (knots[span + 1] - knots[span]))
                * reaches[span]
                * reaches[span]
                * reaches[span];
            Add(span, c => stiffness * c[3], 0);
            for (
                ;
                next < sites.Length
                    && (sites[next].X < knots[span + 1] || span == basis.Length - 1);
                next++
            )
            {
                Add(span, c => Horner(c, sites[next].X - knots[span]), sites[next].Y);
            }
        }

        weights = new double[count + 3];
        for (int i = count - 1; i >= 0; i--)
        {
            int at = 5 * i;
            weights[i] =
                (
                    band[at + 4]
                    - band[at + 1] * weights[i + 1]
                    - band[at + 2] * weights[i + 2]
                    - band[at + 3] * weights[i + 3]
                ) / band[at];
        }
    }

    // The recurrence of Cox and de Boor, on polynomials. The end knots count four times.
    private double[][] Basis(int span)
    {
        double Knot(int i) => knots[Math.Clamp(span + i, 0, knots.Length - 1)] - knots[span];
        double[][] splines =
        [
            [1, 0, 0, 0],
        ];
        for (int degree = 1; degree <= 3; degree++)
        {
            double[][] raised = [.. Enumerable.Range(0, degree + 1).Select(_ => new double[4])];
            for (int k = 0; k < degree; k++)
            {
                double low = Knot(k + 1 - degree);
                double high = Knot(k + 1);
                for (int n = 0; n < degree; n++)
                {
                    double share = splines[k][n] / (high - low);
                    (raised[k][n], raised[k][n + 1]) = (
                        raised[k][n] + high * share,
                        raised[k][n + 1] - share
                    );
                    (raised[k + 1][n], raised[k + 1][n + 1]) = (
                        raised[k + 1][n] - low * share,
                        raised[k + 1][n + 1] + share
                    );
                }
            }

            splines = raised;
        }

        return splines;
    }
}
