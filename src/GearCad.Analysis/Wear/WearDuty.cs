namespace GearCad.Analysis;

/// <summary>What a sprocket has to do.</summary>
/// <param name="Torque">
/// T, in N·m. One tooth of each row carries it, and the rows share it equally.
/// </param>
/// <param name="Speed">n, in rpm.</param>
/// <param name="Friction">Between bush and flank.</param>
internal sealed record WearDuty(double Torque, double Speed, FrictionLaw Friction)
{
    private const double MillimetresPerMetre = 1000;
    private const double SecondsPerMinute = 60;

    /// <summary>The sprocket's. The bush is steel.</summary>
    public Elasticity Material { get; init; } = Elasticity.Steel;

    public WearLaw Law { get; init; }

    /// <summary>What the flank recedes in proportion to.</summary>
    public double WearRate(BushContact contact) =>
        Law == WearLaw.Printed
            ? contact.Friction * contact.Pressure * Math.Sqrt(contact.SlidingSpeed)
            : contact.FrictionPower;

    /// <summary>The contact at a point of a flank.</summary>
    /// <param name="point">The point.</param>
    /// <param name="pole">P, where the flank crosses the pitch circle.</param>
    /// <param name="chain">The chain.</param>
    /// <param name="width">The width of one row of teeth, in mm.</param>
    public BushContact At(CurvePoint point, Vec2 pole, RollerChain chain, double width)
    {
        double angularSpeed = Speed * Math.Tau / SecondsPerMinute;
        double sliding = angularSpeed * point.Position.DistanceTo(pole) / MillimetresPerMetre;

        double lever = point.Position.Dot(point.Tangent);
        double force = MillimetresPerMetre * Torque / chain.Strands / lever;
        double relativeCurvature = point.Curvature + 2 / chain.RollerDiameter;
        double contactModulus = Material.Against(Elasticity.Steel);

        // The last two factors commute. This order keeps stored designs' results to the last digit.
        double pressure = Hertz.Pressure(force / width, relativeCurvature, contactModulus);

        double meanModulus = 2 / (1 / Material.Modulus + 1 / Elasticity.Steel.Modulus);
        return new()
        {
            Position = point.Position,
            SlidingSpeed = sliding,
            Curvature = point.Curvature,
            Pressure = pressure,
            Friction = Friction.At(pressure, sliding, 1 / relativeCurvature, meanModulus),
        };
    }
}
