namespace GearCad.Kernel;

/// <summary>
/// The curves that a rolling cutter touches in a gear. A point of the cutter cuts when its normal
/// passes through the pitch point. Speed and turn follow from the cutter's own, so curvature is
/// exact and a cusp is where the speed changes sign.
/// </summary>
internal static class Envelope
{
    // As shares of the rolling radius squared. A normal that touches the rolling circle keeps the
    // least half chord, so that the speed stays finite. One beyond the rounding misses the circle.
    private const double LeastHalfChordSquare = 1e-15;
    private const double MissRounding = 1e-12;

    /// <summary>
    /// The raw envelope of a rack's curve, given as <see cref="GearSpec.Cutting"/> gives it, on a
    /// gear with a tooth on +X.
    /// </summary>
    public static ICurve OfRack(ICurve rack, double radius) =>
        new Curve(t => OfRack(rack.At(t), radius));

    /// <summary>The gear's point that one point of the rack cuts.</summary>
    public static CurvePoint OfRack(CurvePoint rack, double radius)
    {
        // The sine and cosine of the local pressure angle.
        double sin = -rack.Tangent.X;
        double cos = rack.Tangent.Y;

        // The point of contact, from the pitch point: across the line that rolls, along the normal,
        // and along that line.
        double height = rack.Position.Y;
        double reach = height / sin;
        double along = reach * cos;

        // The gear's turn when this point cuts, and its rate along the rack's curve.
        double roll = (along - rack.Position.X) / radius;
        double rollRate = (rack.Speed - reach * rack.Turn) / (sin * radius);
        Vec2 intoGear = Vec2.Polar(1, roll).Right;
        return new(
            new Vec2(along, radius + height).Times(intoGear),
            rack.Tangent.Times(intoGear),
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
        double rollingRadius = centerDistance * ratio / (1 - ratio);

        // The side chooses which of the two meetings is the pitch point.
        CurvePoint At(double t, int side)
        {
            // The lever is the normal's distance from the shaper's axis. From the foot of that
            // lever, the point and the pitch point lie at these distances along the normal.
            var p = shaper.At(t);
            double lever = p.Position.Dot(p.Tangent);
            double toPoint = p.Position.Dot(p.Normal);
            double halfChordSquare = rollingRadius * rollingRadius - lever * lever;
            double leastSquare = LeastHalfChordSquare * rollingRadius * rollingRadius;
            double toPitchPoint = side * Math.Sqrt(Math.Max(halfChordSquare, leastSquare));

            // The shaper turns that pitch point onto the line of centres, and the ring follows.
            double roll = (lever * p.Tangent + toPitchPoint * p.Normal).Angle;
            double spin = (ratio - 1) * (p.Turn + (p.Speed - p.Turn * toPoint) / toPitchPoint);
            Vec2 ontoCenters = Vec2.Polar(1, -roll);
            Vec2 intoRing = Vec2.Polar(1, roll * ratio + Math.PI / ringTeeth);
            Vec2 contact = p.Position.Times(ontoCenters) + new Vec2(centerDistance, 0);
            Vec2 tangent = -p.Tangent.Times(ontoCenters).Times(intoRing);

            // A normal that misses the rolling circle cuts nothing, and a backward speed says so.
            bool misses = halfChordSquare < -MissRounding * rollingRadius * rollingRadius;
            double speed = misses
                ? -side * rollingRadius
                : p.Speed + spin * (toPoint - toPitchPoint);
            return new(contact.Times(intoRing), tangent, speed, -p.Turn - spin);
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
    )
    {
        // An external gear is a ring with a negative tooth count, seen from the other side.
        var (meshing, _) = OfShaper(pinion, pinionTeeth, -gearTeeth, -centerDistance);
        return meshing.Moved(PlaneMotion.HalfTurn(default));
    }
}
