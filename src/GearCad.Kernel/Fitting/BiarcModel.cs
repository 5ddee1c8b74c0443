namespace GearCad.Kernel;

/// <summary>Two arcs, tangent to each other and to the curve at both ends.</summary>
internal sealed class BiarcModel : SpanModel
{
    // In radians. Near half a turn, the joint's tangent no longer tells the two arcs' sides apart.
    private const double MostTurn = 2.5;

    public override double Order => 3;

    // Its error has two peaks, so the samples miss them by a little more than a chord's.
    public override double Margin => 0.96;

    // Where the joint may lie along the span. Off the middle suits a curve whose curvature grows
    // quickly.
    private static ReadOnlySpan<double> JointShares => [0.5, 0.4, 0.6, 0.3, 0.7];

    public override double Error(ReadOnlySpan<CurvePoint> samples)
    {
        double turn = samples[0].Tangent.AngleTo(samples[^1].Tangent);
        return Math.Abs(turn) < MostTurn ? Best(samples).Error : double.PositiveInfinity;
    }

    public override void Add(ReadOnlySpan<CurvePoint> samples, SegmentList segments)
    {
        var best = Best(samples);
        segments.Add(best.First);
        segments.Add(best.Second);
    }

    private static Biarc Best(ReadOnlySpan<CurvePoint> samples)
    {
        Vec2 start = samples[0].Position;
        Vec2 chord = samples[^1].Position - start;
        double turn = chord.AngleTo(samples[^1].Tangent) - chord.AngleTo(samples[0].Tangent);
        var best = Through(Joint(start, chord, turn, JointShares[0]), samples);
        foreach (double share in JointShares[1..])
        {
            var biarc = Through(Joint(start, chord, turn, share), samples);
            if (biarc.Error < best.Error)
            {
                best = biarc;
            }
        }

        return best;
    }

    // Every joint that keeps both tangents lies on the arc over the chord that turns as much as the
    // curve does. This is the point at a share of that arc.
    private static Vec2 Joint(Vec2 start, Vec2 chord, double turn, double share)
    {
        double half = turn / 2;
        double chordShare = half == 0 ? share : Math.Sin(share * half) / Math.Sin(half);
        return start + chordShare * chord.Rotated((share - 1) * half);
    }

    // An arc turns by twice the angle between its chord and its tangent at either end.
    private static Biarc Through(Vec2 joint, ReadOnlySpan<CurvePoint> samples)
    {
        CurvePoint from = samples[0];
        CurvePoint to = samples[^1];
        double firstTurn = 2 * from.Tangent.AngleTo(joint - from.Position);
        double secondTurn = 2 * (to.Position - joint).AngleTo(to.Tangent);
        var first = Arc.Between(from.Position, joint, firstTurn);
        var second = Arc.Between(joint, to.Position, secondTurn);
        return new(first, second, Error(samples, first, second));
    }

    private static double Error(ReadOnlySpan<CurvePoint> samples, Segment first, Segment second)
    {
        Vec2 jointTangent = first.At(1).Tangent;
        double error = 0;
        foreach (ref readonly var sample in samples)
        {
            Vec2 point = sample.Position;
            bool beforeJoint = (point - first.End).Dot(jointTangent) < 0;
            var nearer = beforeJoint ? first : second;
            double distance = nearer is Arc arc
                ? point.DistanceTo(arc.Center) - arc.Radius
                : nearer.At(0).Tangent.Cross(point - nearer.Start);
            error = Math.Max(error, Math.Abs(distance));
        }

        return error;
    }

    private readonly record struct Biarc(Segment First, Segment Second, double Error);
}
