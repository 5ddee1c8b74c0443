namespace GearCad.Analysis;

/// <summary>
/// The law of gearing. A point of the pinion's flank touches when its normal passes through the
/// pitch point. The mate's speed and curvature there follow from the pinion's own, as they do in an
/// envelope.
/// </summary>
internal static class ConjugatePoint
{
    // Keeps sin α above zero, since the rates divide by it.
    private const double LeastSineSquared = 1e-16;

    // At a cycloid's pitch point sin α is zero, and the rates are 0/0. Below this sine they are
    // taken a little way along the flank, where they are as good as their limits.
    private const double LeastSine = 1e-5;

    // That little way, as a share of the way to the middle of the curve.
    private const double SidestepShare = 1e-4;

    /// <summary>The contact of the point at t on a curve of the pinion's flank.</summary>
    public static Contact Of(Gearing gearing, ICurve curve, double t)
    {
        double radius = gearing.PinionRadius;
        var point = curve.At(t);
        var normal = NormalAt(point, radius);
        if (normal.Y < LeastSine)
        {
            point = curve.At(t + (0.5 - t) * SidestepShare);
            normal = NormalAt(point, radius);
        }

        // Along the normal, measured from its foot on the pinion's side: for an involute, from the
        // base circle.
        double toContact = point.Position.Dot(point.Normal);
        double toPitchPoint = radius * normal.Y;
        double pitchToContact = toContact - toPitchPoint;

        // The turn of one gear against the other per unit of roll, 1 + z₁/z₂.
        double relativeTurn = 1 + radius * gearing.MateCurvature;
        double slide = pitchToContact * relativeTurn;

        // Rates per unit of t.
        double rollRate = point.Turn + (point.Speed - point.Turn * toContact) / toPitchPoint;
        double mateSpeed = point.Speed - slide * rollRate;
        double mateTurn = relativeTurn * rollRate - point.Turn;

        var position = pitchToContact * normal;
        double speed = Math.Abs(point.Speed);
        return new(
            Roll: normal.AngleTo(point.Tangent),
            Position: position,
            Normal: normal,
            Lever: radius * normal.X,
            Pinion: new(point.Position.Length, point.Turn / speed, speed),
            Mate: new(gearing.MateRadial(position), mateTurn / Math.Abs(mateSpeed), mateSpeed),
            RollRate: rollRate
        )
        {
            Slide = slide,
        };
    }

    /// <summary>
    /// (cos α, sin α): a flank point's normal in the pitch frame, as it passes through the pitch
    /// point on a circle of some radius.
    /// </summary>
    public static Vec2 NormalAt(CurvePoint point, double radius)
    {
        double cos = point.Position.Dot(point.Tangent) / radius;
        return new(cos, Math.Sqrt(Math.Max(1 - cos * cos, LeastSineSquared)));
    }
}
