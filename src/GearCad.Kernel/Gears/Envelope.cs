namespace GearCad.Kernel;

/// <summary>
/// The curves that a rolling cutter touches in a gear. A point of the cutter cuts when its normal
/// passes through the pitch point. Speed and turn follow from the cutter's own, so curvature is
/// exact and a cusp is where the speed changes sign.
/// </summary>
internal static class Envelope
{
    /// <summary>
    /// The raw envelope of a rack's curve, given as <see cref="GearSpec.Cutting"/> gives it, on a
    /// gear with a tooth on +X.
    /// </summary>
    public static ICurve OfRack(ICurve rack, double radius) =>
        new Curve(t => OfRack(rack.At(t), radius));

    /// <summary>The gear's point that one point of the rack cuts.</summary>
    public static CurvePoint OfRack(CurvePoint rack, double radius)
    {
        // α is the local pressure angle, and reach the signed distance from the pitch point along
        // the normal.
        double sin = -rack.Tangent.X;
        double cos = rack.Tangent.Y;
        double v = rack.Position.Y;
        double reach = v / sin;
        double along = reach * cos;
        double rollRate = (rack.Speed - reach * rack.Turn) / (sin * radius);
        var turn = Vec2.Polar(1, (along - rack.Position.X) / radius).Right;
        return new(
            new Vec2(along, radius + v).Times(turn),
            rack.Tangent.Times(turn),
            rack.Speed + reach * rollRate,
            rack.Turn + rollRate
        );
    }

    /// <summary>
    /// The raw envelopes, in a ring with a tooth on +X, of a curve on a shaper's right flank. The
    /// shaper's normal meets its rolling circle twice: the first envelope is the mesh, and the
    /// second is where the tooth passes again as it swings clear.
    /// </summary>
    public static (ICurve Meshing, ICurve Passing) OfShaper(
        ICurve shaper,
        int shaperTeeth,
        int ringTeeth,
        double centerDistance
    )
    {
        double ratio = (double)shaperTeeth / ringTeeth;
        double rolling = centerDistance * ratio / (1 - ratio);
        CurvePoint At(double t, int side)
        {
            var p = shaper.At(t);
            double lever = p.Position.Dot(p.Tangent);
            double height = p.Position.Dot(p.Normal);
            double square = rolling * rolling - lever * lever;
            double leg = side * Math.Sqrt(Math.Max(square, 1e-15 * rolling * rolling));
            double roll = (lever * p.Tangent + leg * p.Normal).Angle;
            double spin = (ratio - 1) * (p.Turn + (p.Speed - p.Turn * height) / leg);
            Vec2 back = Vec2.Polar(1, -roll);
            Vec2 ring = Vec2.Polar(1, roll * ratio + Math.PI / ringTeeth);

            // A normal that misses the rolling circle cuts nothing, and a backward speed says so.
            double speed =
                square < -1e-12 * rolling * rolling
                    ? -side * rolling
                    : p.Speed + spin * (height - leg);
            return new(
                (p.Position.Times(back) + new Vec2(centerDistance, 0)).Times(ring),
                -p.Tangent.Times(back).Times(ring),
                speed,
                -p.Turn - spin
            );
        }

        return (new Curve(t => At(1 - t, 1)), new Curve(t => At(t, -1).Paced(-1)));
    }

    /// <summary>
    /// The raw envelope, in an external gear with a tooth on +X, of a curve on the right flank of
    /// another that rolls on it.
    /// </summary>
    public static ICurve OfPinion(
        ICurve pinion,
        int pinionTeeth,
        int gearTeeth,
        double centerDistance
    ) =>
        OfShaper(pinion, pinionTeeth, -gearTeeth, -centerDistance)
            .Meshing.Moved(PlaneMotion.HalfTurn(default));
}
