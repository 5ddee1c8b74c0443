namespace GearCad.Kernel;

/// <summary>
/// The tooth gap of ANSI B29.1: a seat about the roller's centre, a concave working arc, a straight
/// part and a topping arc.
/// </summary>
public sealed record AnsiB29Form : SprocketForm
{
    private const double Inch = 25.4;

    /// <summary>What the standard adds to the concave radii, whatever the chain's size.</summary>
    private const double SeatClearance = 0.0015 * Inch;

    // The coefficients are the standard's, and so are the names of the angles A and B.
    internal override IEnumerable<Piece> Flank(SprocketSpec spec)
    {
        double roller = spec.Chain.RollerDiameter;
        double a = Angles.Radians(35 + 60.0 / spec.Teeth);
        double b = Angles.Radians(18 - 56.0 / spec.Teeth);
        double c = Angles.Radians(17 - 64.0 / spec.Teeth);

        double seatRadius = 0.5025 * roller + SeatClearance;
        double workingRadius = 1.3025 * roller + SeatClearance;
        double straightLength = roller * (1.4 * Math.Sin(c) - 0.8 * Math.Sin(b));
        double toppingRadius =
            roller * (0.8 * Math.Cos(b) + 1.4 * Math.Cos(c) - 1.3025) - SeatClearance;

        var seat = spec.Seat(spec.PitchRadius - seatRadius, seatRadius, Math.PI / 2 - a);
        var working = seat.ThenArc(workingRadius, -b);
        var straight = working.ThenLine(straightLength);
        var topping = straight.ThenTopping(toppingRadius, LongestFlank * spec.Chain.Pitch);
        return
        [
            new(seat, Zone.Fillet),
            new(working, Zone.Flank),
            new(straight, Zone.Flank),
            new(topping, Zone.Flank),
        ];
    }

    /// <summary>The standard's outside diameter, p·(0.6 + cot(180°/z)).</summary>
    internal override double UsualTipDiameter(SprocketSpec spec) =>
        spec.PolygonDiameter + 0.6 * spec.Chain.Pitch;

    /// <summary>The standard's greatest width of one row of teeth.</summary>
    internal override double? ToothWidth(RollerChain chain)
    {
        double share = chain.Strands == 1 ? 0.93 : 0.9;
        return share * chain.InnerWidth - 0.006 * Inch;
    }
}
