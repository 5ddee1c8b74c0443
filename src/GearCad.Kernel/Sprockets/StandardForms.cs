namespace GearCad.Kernel;

/// <summary>The tooth gap of ISO 606: a seat and one convex arc.</summary>
/// <param name="Gap">
/// 0 for the smallest gap that the standard allows, 1 for the largest, 0.5 for the mean.
/// </param>
internal sealed record IsoForm(double Gap = 0.5) : ToothForm
{
    /// <summary>ri.</summary>
    public double SeatRadius(SprocketSpec spec) =>
        0.505 * spec.Chain.RollerDiameter + Gap * 0.069 * Math.Cbrt(spec.Chain.RollerDiameter);

    /// <summary>α, the angle of the whole seat, in degrees.</summary>
    public double SeatAngle(SprocketSpec spec) => 140 - 20 * Gap - 90.0 / spec.Teeth;

    /// <summary>re.</summary>
    public double FlankRadius(SprocketSpec spec) =>
        spec.Chain.RollerDiameter
        * ((1 - Gap) * 0.12 * (spec.Teeth + 2) + Gap * 0.008 * (spec.Teeth * spec.Teeth + 180));

    public override IEnumerable<Piece> Flank(SprocketSpec spec)
    {
        var seat = spec.Seat(
            spec.PitchRadius - spec.Chain.RollerDiameter / 2,
            SeatRadius(spec),
            Angles.Radians(SeatAngle(spec) / 2)
        );
        return
        [
            new(seat, Zone.Fillet),
            new(seat.Topping(FlankRadius(spec), 2 * spec.Chain.Pitch), Zone.Flank),
        ];
    }
}

/// <summary>
/// The tooth gap of ANSI B29.1: a seat about the roller's centre, a concave working arc, a straight
/// part and a topping arc.
/// </summary>
internal sealed record AnsiForm : ToothForm
{
    private const double Inch = 25.4;

    public override IEnumerable<Piece> Flank(SprocketSpec spec)
    {
        double roller = spec.Chain.RollerDiameter;
        double play = 0.0015 * Inch;
        double seatRadius = 0.5025 * roller + play;
        double a = Angles.Radians(35 + 60.0 / spec.Teeth);
        double b = Angles.Radians(18 - 56.0 / spec.Teeth);
        double c = Angles.Radians(17 - 64.0 / spec.Teeth);
        var seat = spec.Seat(spec.PitchRadius - seatRadius, seatRadius, Math.PI / 2 - a);
        var working = seat.Bend(1.3025 * roller + play, -b);
        Line straight = new(
            working.End,
            working.End + roller * (1.4 * Math.Sin(c) - 0.8 * Math.Sin(b)) * working.At(1).Tangent
        );
        double toppingRadius = roller * (0.8 * Math.Cos(b) + 1.4 * Math.Cos(c) - 1.3025) - play;
        var topping = straight.Topping(toppingRadius, 2 * spec.Chain.Pitch);
        return
        [
            new(seat, Zone.Fillet),
            new(working, Zone.Flank),
            new(straight, Zone.Flank),
            new(topping, Zone.Flank),
        ];
    }

    public override double UsualTipDiameter(SprocketSpec spec) =>
        spec.PolygonDiameter + 0.6 * spec.Chain.Pitch;

    public override double? ToothWidth(RollerChain chain) =>
        (chain.Strands == 1 ? 0.93 : 0.9) * chain.InnerWidth - 0.006 * Inch;
}

/// <summary>Arcs that go on from the end of a segment, along its tangent.</summary>
file static class TangentArcs
{
    public static Arc Bend(this Segment before, double radius, double turn)
    {
        var center = before.End + Math.CopySign(radius, turn) * before.At(1).Tangent.Left;
        return new(before.End, center + (before.End - center).Rotated(turn), center, radius, turn);
    }

    /// <summary>
    /// A convex arc of a given length, or shorter where it stops climbing away from the axis.
    /// </summary>
    public static Arc Topping(this Segment before, double radius, double length)
    {
        var center = before.End + radius * before.At(1).Tangent.Left;
        return before.Bend(
            radius,
            Math.Min(length / radius, Math.Abs((before.End - center).AngleTo(center)))
        );
    }
}
