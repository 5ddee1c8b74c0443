namespace GearCad.Kernel;

/// <summary>
/// An open, clamped, non-rational cubic B-spline with a continuous first derivative.
/// </summary>
public sealed class Spline : Segment
{
    // Span i has its handles at points[2i + 1] and points[2i + 2], and runs from knots[2i + 3] to
    // knots[2i + 4]. The joints between spans are not stored: each lies between two handles.
    private readonly Vec2[] points;
    private readonly double[] knots;

    private Spline(Vec2[] points, double[] knots)
        : base(points[0], points[^1])
    {
        this.points = points;
        this.knots = knots;
    }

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
            if (i > 0)
            {
                double handleBefore = spans[i - 1].P2.DistanceTo(spans[i - 1].P3);
                double handleAfter = spans[i].P0.DistanceTo(spans[i].P1);
                step *= handleAfter / handleBefore;
            }

            total += step;
            points[2 * i + 1] = spans[i].P1;
            points[2 * i + 2] = spans[i].P2;
            knots[2 * i + 4] = total;
            knots[2 * i + 5] = total;
        }

        points[0] = spans[0].P0;
        points[^1] = spans[^1].P3;
        knots[^2] = total;
        knots[^1] = total;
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

    /// <inheritdoc/>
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

        moved[0] = start;
        moved[^1] = end;
        return new Spline(moved, knots);
    }

    // Where a span starts. It divides the line between two handles as the knots divide the spans.
    private Vec2 Joint(int index)
    {
        if (index == 0)
        {
            return Start;
        }

        if (index == SpanCount)
        {
            return End;
        }

        double spanBefore = knots[2 * index + 2] - knots[2 * index];
        double bothSpans = knots[2 * index + 4] - knots[2 * index];
        return points[2 * index].Toward(points[2 * index + 1], spanBefore / bothSpans);
    }
}
