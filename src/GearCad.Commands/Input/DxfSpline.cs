using MathNet.Numerics.Interpolation;

namespace GearCad.Commands;

/// <summary>A DXF's SPLINE: a NURBS curve, or only the points that it passes through.</summary>
internal sealed class DxfSpline
{
    private const int ControlPointCode = DxfCode.X;
    private const int FitPointCode = 11;
    private const int StartTangentCode = 12;
    private const int EndTangentCode = 13;
    private const int KnotCode = 40;
    private const int WeightCode = 41;
    private const int DegreeCode = 71;

    private const int MostDegree = 11;

    // The steps in which a span is sampled, for the fit to follow its curvature. A spline of very
    // many spans is dense with few, and one of few spans gets more.
    private const int SpanSteps = 12;
    private const int ManySpans = 200;
    private const int DenseSpanSteps = 3;
    private const int LeastSteps = 48;

    // The same for a spline through fit points, whose steps are even over its whole length.
    private const int ExtraFitSteps = 24;
    private const int MostFitSteps = 20_000;

    // A fit point this near to the one before repeats it.
    private const double RepeatDistance = 1e-9;

    private readonly Vec2[] controls;
    private readonly double[] knots;
    private readonly double[] weights;
    private readonly int degree;

    private DxfSpline(DxfEntity entity, Vec2[] controls)
    {
        this.controls = controls;
        knots = entity.Numbers(KnotCode);
        weights = entity.Numbers(WeightCode);
        degree = (int)Math.Clamp(entity.Number(DegreeCode), 0, MostDegree + 1);
        if (!(HasValidDegree && HasValidKnots && HasValidWeights))
        {
            throw entity.Fault(
                "the SPLINE's degree, knots, weights and control points do not agree"
            );
        }
    }

    private bool HasValidDegree => degree is > 0 and <= MostDegree && controls.Length > degree;

    private bool HasValidKnots =>
        knots.Length == controls.Length + degree + 1
        && knots.Zip(knots.Skip(1)).All(step => step.First <= step.Second)
        && knots[degree] < knots[controls.Length];

    private bool HasValidWeights =>
        weights.Length == 0 || (weights.Length == controls.Length && weights.Min() > 0);

    /// <summary>Points on the spline. Faults are thrown as by <see cref="TextFile"/>.</summary>
    public static Vec2[] Points(DxfEntity entity)
    {
        var controls = entity.Points(ControlPointCode);
        return controls.Length > 0
            ? new DxfSpline(entity, controls).Sample()
            : SampleThroughFitPoints(entity);
    }

    // Without control points, a spline is the cubic through its fit points, paced by their chords.
    private static Vec2[] SampleThroughFitPoints(DxfEntity entity)
    {
        var all = entity.Points(FitPointCode);
        bool IsNew(Vec2 point, int i) => i == 0 || point.DistanceTo(all[i - 1]) > RepeatDistance;

        Vec2[] points = [.. all.Where(IsNew)];
        if (points.Length < 2)
        {
            throw entity.Fault("the SPLINE has neither control points nor fit points");
        }

        double[] along = new double[points.Length];
        for (int i = 1; i < points.Length; i++)
        {
            along[i] = along[i - 1] + points[i].DistanceTo(points[i - 1]);
        }

        Vec2? start = Tangent(entity, StartTangentCode);
        Vec2? end = Tangent(entity, EndTangentCode);
        var x = Cubic(along, Array.ConvertAll(points, point => point.X), start?.X, end?.X);
        var y = Cubic(along, Array.ConvertAll(points, point => point.Y), start?.Y, end?.Y);
        int steps = Math.Min(SpanSteps * points.Length + ExtraFitSteps, MostFitSteps);
        return DxfCurve.Sample(t => new(x.Interpolate(t), y.Interpolate(t)), 0, along[^1], steps);
    }

    private static Vec2? Tangent(DxfEntity entity, int code) =>
        entity.Points(code) is [{ Length: > 0 } tangent] ? tangent.Unit : null;

    // An end without a slope has no curvature.
    private static CubicSpline Cubic(double[] at, double[] values, double? start, double? end)
    {
        static SplineBoundaryCondition Kind(double? slope) =>
            slope is null
                ? SplineBoundaryCondition.Natural
                : SplineBoundaryCondition.FirstDerivative;

        return CubicSpline.InterpolateBoundariesSorted(
            at,
            values,
            Kind(start),
            start ?? 0,
            Kind(end),
            end ?? 0
        );
    }

    private Vec2[] Sample()
    {
        var candidates = Enumerable.Range(degree, controls.Length - degree);
        int[] spans = [.. candidates.Where(span => knots[span + 1] > knots[span])];
        int usualSteps = spans.Length > ManySpans ? DenseSpanSteps : SpanSteps;
        int steps = Math.Max(usualSteps, LeastSteps / spans.Length);
        List<Vec2> points = [];
        foreach (int span in spans)
        {
            var own = DxfCurve.Sample(t => At(span, t), knots[span], knots[span + 1], steps);
            points.AddRange(points.Count == 0 ? own : own[1..]);
        }

        return [.. points];
    }

    // De Boor's algorithm, in homogeneous coordinates.
    private Vec2 At(int span, double t)
    {
        int first = span - degree;
        Span<double> weight = stackalloc double[degree + 1];
        Span<Vec2> weighted = stackalloc Vec2[degree + 1];
        for (int j = 0; j <= degree; j++)
        {
            weight[j] = weights.Length > 0 ? weights[first + j] : 1;
            weighted[j] = weight[j] * controls[first + j];
        }

        for (int round = 1; round <= degree; round++)
        {
            for (int j = degree; j >= round; j--)
            {
                double low = knots[first + j];
                double high = knots[span + 1 + j - round];
                double share = (t - low) / (high - low);
                weighted[j] = weighted[j - 1].Toward(weighted[j], share);
                weight[j] = double.Lerp(weight[j - 1], weight[j], share);
            }
        }

        return weighted[degree] / weight[degree];
    }
}
