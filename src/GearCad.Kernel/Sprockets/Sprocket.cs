namespace GearCad.Kernel;

/// <summary>
/// One row of sprocket teeth, in which a roller seats and swings in and out freely. Lengths are in
/// mm, before any allowance.
/// </summary>
public sealed class Sprocket
{
    /// <summary>Sizes that differ by less than this, in mm, are the same size.</summary>
    internal const double Rounding = 1e-9;

    private readonly SprocketLayout layout;

    internal Sprocket(SprocketLayout layout, SprocketTooth cut)
    {
        this.layout = layout;
        Tooth = cut.Tooth;
        SwingClearance = cut.SwingClearance;
    }

    /// <summary>What the sprocket was generated from.</summary>
    public SprocketSpec Spec => layout.Spec;

    /// <summary>An evolute's k, the given or the usual one; null for any other form.</summary>
    public double? Variety => layout.Variety;

    /// <summary>
    /// The angle between the flank's normal and the pitch circle where they cross, in degrees.
    /// </summary>
    public double PressureAngle =>
        Spec.Form is EvoluteForm evolute
            ? evolute.PressureAngle
            : PressureAngleAt(Tooth.Right.At(Spec.PitchRadius));

    /// <summary>D, of the circle through the centres of the seated rollers.</summary>
    public double PitchDiameter => 2 * Spec.PitchRadius;

    /// <summary>df, the diameter at the bottom of the seats.</summary>
    public double RootDiameter => 2 * Tooth.RootRadial;

    /// <summary>da, the diameter at the tips.</summary>
    public double TipDiameter => 2 * Tooth.TipRadial;

    /// <summary>The tooth's height above the pitch circle.</summary>
    public double ToothHeight => Tooth.TipRadial - Spec.PitchRadius;

    /// <summary>The length of the tip land.</summary>
    public double TipThickness => Tooth.TipThickness;

    /// <summary>ri, the radius of the roller's seat.</summary>
    public double SeatRadius => Seat.Radius;

    /// <summary>α, the angle of the whole seat, in degrees.</summary>
    public double SeatAngle => -2 * Seat.SweepAngle;

    /// <summary>re, the radius of an ISO 606 flank; null for any other form.</summary>
    public double? FlankRadius => (Spec.Form as Iso606Form)?.FlankRadius(Spec);

    /// <summary>
    /// The least distance between a working flank and a roller that swings into its seat.
    /// </summary>
    public double SwingClearance { get; }

    /// <summary>
    /// The width of one row of teeth, by the form's standard; null where the chain's inner width is
    /// not known.
    /// </summary>
    public double? UsualWidth => Spec.Form.ToothWidth(Spec.Chain);

    /// <summary>
    /// MR, the size over two pins of the roller's diameter, at the bottom of the gaps that are most
    /// nearly opposite.
    /// </summary>
    public double OverPins
    {
        get
        {
            double pin = Spec.Chain.RollerDiameter;
            double foreshortening = Spec.Teeth % 2 == 0 ? 1 : Math.Cos(Spec.HalfPitchAngle / 2);
            return (RootDiameter + pin) * foreshortening + pin;
        }
    }

    /// <summary>
    /// The diameter of the largest hub that the plates clear: ISO 606's where their depth is known,
    /// and otherwise ANSI B29.1's.
    /// </summary>
    public double LargestHubDiameter
    {
        get
        {
            double plates = 1.04 * Spec.Chain.PlateDepth ?? Spec.Chain.Pitch;
            return Math.Max(0, Spec.PolygonDiameter - plates - 0.76);
        }
    }

    /// <summary>The tooth on +X, from the middle of one seat to the middle of the next.</summary>
    public ExactProfile ToothProfile => new(Tooth.Period());

    /// <summary>What is doubtful about the teeth, on whatever body.</summary>
    public IReadOnlyList<DesignWarning> Warnings => [.. SprocketWarnings.OfTeeth(this)];

    internal Tooth Tooth { get; }

    /// <summary>
    /// Whether the tooth is lower than ISO 606 allows, and than its own standard asks.
    /// </summary>
    internal bool IsLow =>
        TipDiameter < Math.Min(Spec.IsoTipDiameters.Least, Spec.UsualTipDiameter) - Rounding;

    private Arc Seat => (Arc)Tooth.Right.Pieces[0].Curve;

    /// <summary>Makes the teeth.</summary>
    /// <exception cref="DesignException">
    /// A value is out of range, the flank does not reach the tip, or it is in the roller's way.
    /// </exception>
    public static Sprocket Generate(SprocketSpec spec) => SprocketLayout.Of(spec).Generate();

    /// <summary>The solid part with these teeth.</summary>
    /// <exception cref="DesignException">
    /// A feature of the body is out of range, or collides with another or with the root.
    /// </exception>
    public Part ToPart(Body body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return new WheelPart(Tooth, Spec.Teeth, Spec.Chain.Pitch / Math.PI, 0, body);
    }

    /// <summary>
    /// The <see cref="Warnings"/>, followed by those that the part with this body gives cause for.
    /// </summary>
    public IReadOnlyList<DesignWarning> WarningsWith(Body body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return
        [
            .. SprocketWarnings.OfTeeth(this),
            .. SprocketWarnings.OfWidth(Spec.Chain, body.Width),
            .. SprocketWarnings.OfHub(this, body.HubDiameter),
            .. SprocketWarnings.OfStrands(Spec.Chain),
        ];
    }

    /// <summary>The pressure angle at a point of the right flank, in degrees.</summary>
    internal static double PressureAngleAt(CurvePoint point) =>
        Angles.Degrees(point.Position.AngleTo(point.Tangent));
}
