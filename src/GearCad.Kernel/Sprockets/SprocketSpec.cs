namespace GearCad.Kernel;

/// <summary>
/// The toothing of a sprocket. It is checked when a <see cref="Sprocket"/> is generated from it.
/// </summary>
/// <param name="Chain">One from the <see cref="ChainTable"/>, or one given by its sizes.</param>
/// <param name="Teeth">z, from 5 to 1,000.</param>
public sealed record SprocketSpec(RollerChain Chain, int Teeth)
{
    /// <summary>
    /// The numbers of teeth that are accepted. Below five the straight part of the ANSI flank has a
    /// negative length.
    /// </summary>
    public static Interval ToothCounts => new(5, 1000);

    /// <summary>The shape of the teeth; unless given, ISO 606's with the mean gap.</summary>
    public SprocketForm Form { get; init; } = new Iso606Form();

    /// <summary>
    /// da in mm, or null for the form's own, lowered where the flank ends before it.
    /// </summary>
    public double? TipDiameter { get; init; }

    /// <summary>π/z, the angle from the middle of a tooth to the middle of a gap.</summary>
    internal double HalfPitchAngle => Math.PI / Teeth;

    /// <summary>r₀, the radius of the circle through the centres of the seated rollers.</summary>
    internal double PitchRadius => Chain.Pitch / (2 * Math.Sin(HalfPitchAngle));

    /// <summary>The radius of a root on which a seated roller rests.</summary>
    internal double NominalRootRadius => PitchRadius - Chain.RollerDiameter / 2;

    /// <summary>
    /// The diameter of the circle that touches the centre lines of the seated links.
    /// </summary>
    internal double PolygonDiameter => Chain.Pitch / Math.Tan(HalfPitchAngle);

    /// <summary>The tip diameters that ISO 606 allows.</summary>
    internal Interval IsoTipDiameters =>
        new(
            2 * PitchRadius + Chain.Pitch * (1 - 1.6 / Teeth) - Chain.RollerDiameter,
            2 * PitchRadius + 1.25 * Chain.Pitch - Chain.RollerDiameter
        );

    /// <summary>The tip diameter where none is given and the flank reaches it.</summary>
    public double UsualTipDiameter => Form.UsualTipDiameter(this);

    /// <summary>The seat before the tooth on +X, from its bottom through an angle.</summary>
    internal Arc Seat(double rootRadius, double radius, double angle)
    {
        var center = Vec2.Polar(rootRadius + radius, -HalfPitchAngle);
        return Arc.About(center, radius, Math.PI - HalfPitchAngle, -angle);
    }

    internal void Check()
    {
        Chain.Check();
        ToothCounts.Check("teeth", Teeth);
        Limits.Size.Check("tip-diameter", TipDiameter);
    }
}
