namespace GearCad.Analysis;

/// <summary>
/// The right side of a tool's tooth, from the middle of its root to the middle of its tip, and how
/// a moving point approaches it.
/// </summary>
internal sealed class CuttingEdge(Tooth tool, double module)
{
    // On each curve, to find the feet of normals. A curve of a tool turns too little to have many.
    private const int FootIntervals = 6;

    // The step of a central difference along a curve, which balances its error against rounding.
    private const double DifferenceStep = 1e-5;

    // In 1/modules. Curvatures that differ by less are the same but for rounding.
    private const double LeastJump = 1e-6;

    private readonly ICurve[] curves =
    [
        .. tool.RootHalf(tool.Right)
            .Concat(tool.Right.WithFans())
            .Concat(tool.TipHalf(tool.Right))
            .Select(piece => piece.Curve),
    ];

    /// <summary>The gap and its derivatives, from the motion and the edge's shape alone.</summary>
    public Approach ApproachOf(MovingPoint point)
    {
        if (Nearest(point.Position) is { } foot)
        {
            return AlongNormal(point, foot);
        }

        double toJoint = curves.Min(curve => curve.At(0).Position.DistanceTo(point.Position));
        return new(toJoint, double.NaN, double.NaN, double.NaN);
    }

    // The curvature of the edge's parallel at a distance.
    private static double ParallelCurvature(CurvePoint point, double gap) =>
        point.Turn / (point.Speed + gap * point.Turn);

    // Its derivative by the curve's parameter.
    private static double CurvatureSlope(ICurve curve, double t, double gap)
    {
        double before = Math.Max(0, t - DifferenceStep);
        double after = Math.Min(1, t + DifferenceStep);
        double change =
            ParallelCurvature(curve.At(after), gap) - ParallelCurvature(curve.At(before), gap);
        return change / (after - before);
    }

    // The gap's derivatives are those of the point along a normal that swings as the point slides:
    // at the curvature of the edge's parallel through the point, times the sliding.
    private Approach AlongNormal(MovingPoint point, Foot foot)
    {
        var (index, t, gap) = foot;
        var edge = curves[index].At(t);
        double curvature = ParallelCurvature(edge, gap);
        double sliding = point.Velocity.Dot(edge.Tangent);
        double speed = point.Velocity.Dot(edge.Normal);
        double swing = curvature * sliding;
        double acceleration = point.Acceleration.Dot(edge.Normal) + swing * sliding;

        double footRate = sliding / (edge.Speed + gap * edge.Turn);
        double tangential = point.Acceleration.Dot(edge.Tangent);
        double slidingRate = tangential - swing * speed;
        double curvatureRate =
            CurvatureSlope(curves[index], t, gap) * footRate - curvature * curvature * speed;
        double jerk =
            point.Jerk.Dot(edge.Normal)
            + swing * tangential
            + 2 * swing * slidingRate
            + curvatureRate * sliding * sliding;

        double footAtLeastGap = t - footRate * speed / acceleration;
        return new(gap, speed, acceleration, jerk)
        {
            CrossesJump = CrossesJump(index, footAtLeastGap),
        };
    }

    // Whether a parameter lies beyond an end of a curve at which the curvature jumps.
    private bool CrossesJump(int index, double t) =>
        (t < 0 && JumpsAt(index)) || (t > 1 && JumpsAt(index + 1));

    private bool JumpsAt(int joint)
    {
        if (joint == 0 || joint == curves.Length)
        {
            return true;
        }

        // At a sharp corner the difference is not a number, and that is a jump too.
        double difference = curves[joint - 1].At(1).Curvature - curves[joint].At(0).Curvature;
        return !(Math.Abs(difference) < LeastJump / module);
    }

    // The nearest point of the edge whose normal passes through a point, on the near side of its
    // centre of curvature.
    private Foot? Nearest(Vec2 point)
    {
        Foot? nearest = null;
        for (int index = 0; index < curves.Length; index++)
        {
            var curve = curves[index];
            double Ahead(double t)
            {
                var edge = curve.At(t);
                return (point - edge.Position).Dot(edge.Tangent);
            }

            foreach (double t in Roots.All(Ahead, 0, 1, FootIntervals))
            {
                var edge = curve.At(t);
                double gap = (point - edge.Position).Dot(edge.Normal);
                bool beforeCenter = edge.Speed + gap * edge.Turn > 0;
                bool nearer = nearest is null || Math.Abs(gap) < Math.Abs(nearest.Value.Gap);
                if (beforeCenter && nearer)
                {
                    nearest = new(index, t, gap);
                }
            }
        }

        return nearest;
    }

    // The foot of a normal: its curve, its parameter there, and the distance along it.
    private readonly record struct Foot(int Index, double T, double Gap);
}
