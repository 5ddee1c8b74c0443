namespace GearCad.Kernel;

/// <summary>
/// An open, clamped, non-rational cubic B-spline with a continuous first derivative.
/// </summary>
public sealed class Spline : Segment
{
    private readonly Vec2[] points;
    private readonly double[] knots;

    private Spline(Vec2[] points, double[] knots)
        : base(points[0], points[^1]) => (this.points, this.knots) = (points, knots);

    /// <summary>The control points.</summary>
    public IReadOnlyList<Vec2> ControlPoints => points;

    /// <summary>
    /// The knots, from 0 to 1, each repeated by its multiplicity: four more than there are control
    /// points.
    /// </summary>
    public IReadOnlyList<double> Knots => knots;

    /// <summary>The number of polynomial pieces.</summary>
    public int SpanCount => points.Length / 2 - 1;

    /// <summary>
    /// Joins Bézier curves that meet with a common tangent. Each joint is a double knot, and the
    /// knots are spaced in the ratio of the handles on either side, which makes the derivative
    /// continuous without moving the curve.
    /// </summary>
    internal static Spline Joining(IReadOnlyList<Bezier> spans)
    {
        var points = new Vec2[2 * spans.Count + 2];
        var knots = new double[points.Length + 4];
        double step = 1;
        double total = 0;
        for (int i = 0; i < spans.Count; i++)
        {
            step *=
                i == 0
                    ? 1
                    : spans[i].P0.DistanceTo(spans[i].P1)
                        / spans[i - 1].P2.DistanceTo(spans[i - 1].P3);
            (points[2 * i + 1], points[2 * i + 2]) = (spans[i].P1, spans[i].P2);
            knots[2 * i + 4] = knots[2 * i + 5] = total += step;
        }

        (points[0], points[^1], knots[^1], knots[^2]) = (spans[0].P0, spans[^1].P3, total, total);
        return new(points, Array.ConvertAll(knots, knot => knot / total));
    }

    /// <summary>One polynomial piece, counted from 0.</summary>
    public Bezier Span(int index) =>
        new(Joint(index), points[2 * index + 1], points[2 * index + 2], Joint(index + 1));

    internal override CurvePoint At(double t)
    {
        int index = 0;
        while (index < SpanCount - 1 && t >= knots[2 * index + 4])
        {
            index++;
        }

        double from = knots[2 * index + 3];
        double length = knots[2 * index + 4] - from;
        double s = (t - from) / length;
        var span = Span(index);
        return CurvePoint
            .FromDerivatives(span.At(s), span.Derivative(s), span.SecondDerivative(s))
            .Paced(1 / length);
    }

    public override Segment Reversed() =>
        new Spline(
            [.. Enumerable.Reverse(points)],
            [.. Enumerable.Reverse(knots).Select(knot => 1 - knot)]
        );

    internal override Segment Mirrored() =>
        new Spline(Array.ConvertAll(points, p => p.Mirrored), knots);

    internal override Segment Moved(PlaneMotion motion, Vec2 start, Vec2 end)
    {
        var moved = new Vec2[points.Length];
        for (int i = 1; i < moved.Length - 1; i++)
        {
            moved[i] = motion.Apply(points[i]);
        }

        (moved[0], moved[^1]) = (start, end);
        return new Spline(moved, knots);
    }

    private Vec2 Joint(int index) =>
        index == 0 ? Start
        : index == SpanCount ? End
        : points[2 * index]
            .Toward(
                points[2 * index + 1],
                (knots[2 * index + 2] - knots[2 * index])
                    / (knots[2 * index + 4] - knots[2 * index])
            );
}

/// <summary>A cubic Bézier curve, for s from 0 to 1.</summary>
/// <param name="P0">The start.</param>
/// <param name="P1">The control point that gives the tangent at the start.</param>
/// <param name="P2">The control point that gives the tangent at the end.</param>
/// <param name="P3">The end.</param>
public readonly record struct Bezier(Vec2 P0, Vec2 P1, Vec2 P2, Vec2 P3)
{
    internal Vec2 At(double s) =>
        P0 + s * (3 * (1 - s) * ((1 - s) * (P1 - P0) + s * (P2 - P0)) + s * s * (P3 - P0));

    internal Vec2 Derivative(double s) =>
        3 * ((1 - s) * (1 - s) * (P1 - P0) + 2 * s * (1 - s) * (P2 - P1) + s * s * (P3 - P2));

    internal Vec2 SecondDerivative(double s) =>
        6 * ((1 - s) * (P2 - P1 - (P1 - P0)) + s * (P3 - P2 - (P2 - P1)));
}
