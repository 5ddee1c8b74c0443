namespace GearCad.Kernel;

/// <summary>The shape of a sprocket's tooth gap.</summary>
internal abstract record ToothForm
{
    /// <summary>
    /// The right flank of the tooth on +X: the seat from the middle of the gap
    /// (<see cref="Zone.Fillet"/>), and then the working flank as far as it climbs, which may be
    /// beyond the tooth's centre line.
    /// </summary>
    public abstract IEnumerable<Piece> Flank(SprocketSpec spec);

    /// <summary>
    /// The tip diameter where none is given and the flank reaches it: the middle of ISO 606's
    /// range.
    /// </summary>
    public virtual double UsualTipDiameter(SprocketSpec spec) =>
        (spec.IsoTipDiameters.Least + spec.IsoTipDiameters.Most) / 2;

    /// <summary>
    /// The width of one row of teeth, by ISO 606; null where the chain's inner width is not known.
    /// </summary>
    public virtual double? ToothWidth(RollerChain chain) =>
        chain.InnerWidth
        * (chain.Pitch <= 12.7, chain.Strands) switch
        {
            (true, 1) => 0.93,
            (true, _) => 0.91,
            (false, 1) => 0.95,
            (false, _) => 0.93,
        };

    /// <summary>
    /// The parameters that shape the flank, the likeliest cure for a fault first.
    /// </summary>
    public virtual string[] Parameters => ["roller-diameter", "teeth"];
}

/// <summary>What a sprocket is made from. Lengths are in mm.</summary>
internal sealed record SprocketSpec(RollerChain Chain, int Teeth, ToothForm Form)
{
    /// <summary>
    /// Below five teeth the straight part of the ANSI flank has a negative length.
    /// </summary>
    public static Interval ToothCounts => new(5, 1000);

    /// <summary>da, or null for the form's own, lowered where the flank ends before it.</summary>
    public double? TipDiameter { get; init; }

    /// <summary>π/z, the angle from the middle of a tooth to the middle of a gap.</summary>
    public double HalfPitchAngle => Math.PI / Teeth;

    /// <summary>r₀, the radius of the circle through the centres of the seated rollers.</summary>
    public double PitchRadius => Chain.Pitch / (2 * Math.Sin(HalfPitchAngle));

    /// <summary>
    /// The diameter of the circle that touches the centre lines of the seated links.
    /// </summary>
    public double PolygonDiameter => Chain.Pitch / Math.Tan(HalfPitchAngle);

    /// <summary>The tip diameters that ISO 606 allows.</summary>
    public Interval IsoTipDiameters =>
        new(
            2 * PitchRadius + Chain.Pitch * (1 - 1.6 / Teeth) - Chain.RollerDiameter,
            2 * PitchRadius + 1.25 * Chain.Pitch - Chain.RollerDiameter
        );

    /// <summary>The seat before the tooth on +X, from its bottom through an angle.</summary>
    public Arc Seat(double rootRadius, double radius, double angle) =>
        Arc.About(
            Vec2.Polar(rootRadius + radius, -HalfPitchAngle),
            radius,
            Math.PI - HalfPitchAngle,
            -angle
        );
}
