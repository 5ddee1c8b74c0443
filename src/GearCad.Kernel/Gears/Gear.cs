namespace GearCad.Kernel;

/// <summary>
/// A gear or ring whose teeth are the exact envelope of its cutter. Lengths are in mm, in the
/// transverse section.
/// </summary>
public sealed class Gear
{
    // In modules. A smaller loss of flank is rounding.
    private const double LeastTrim = 1e-6;

    private Gear(GearSpec spec, Tooth tooth, Shaper? shaper)
    {
        Spec = spec;
        Tooth = tooth;
        Shaper = shaper;
    }

    /// <summary>What the gear was generated from.</summary>
    public GearSpec Spec { get; }

    /// <summary>d, the diameter of the circle that rolls on the rack.</summary>
    public double ReferenceDiameter => 2 * Spec.Radius;

    /// <summary>db, the diameter of the involute's base circle; null for any other flank.</summary>
    public double? BaseDiameter => BaseDiameterOf(Spec.Rack.Right);

    /// <summary>The same for the left flanks, which differs on an asymmetric tooth.</summary>
    public double? CoastBaseDiameter => BaseDiameterOf(Spec.Rack.Left);

    /// <summary>da, the diameter at the tips: a ring's opening.</summary>
    public double TipDiameter => 2 * Spec.TipRadius;

    /// <summary>df, the diameter at the bottom of the tooth spaces.</summary>
    public double RootDiameter =>
        2 * (Shaper is null ? Hobbing.RootRadius(Spec) : -Tooth.RootRadial);

    /// <summary>
    /// dFf, the diameter at which the flank takes over from the fillet; the tip diameter where no
    /// flank is left.
    /// </summary>
    public double FormDiameter
    {
        get
        {
            double right = Tooth.Right.Working?.Least ?? Tooth.TipRadial;
            double left = Tooth.Left.Working?.Least ?? Tooth.TipRadial;
            return 2 * Math.Abs(Math.Max(right, left));
        }
    }

    /// <summary>
    /// The height of flank that the shaper trims from a ring's tips; null for an external gear.
    /// </summary>
    public double? TrimmedHeight
    {
        get
        {
            double right = Tooth.Right.Working?.Most ?? Tooth.RootRadial;
            double left = Tooth.Left.Working?.Most ?? Tooth.RootRadial;
            double lost = Tooth.TipRadial - Math.Min(right, left);
            double beyondRounding = lost > LeastTrim * Spec.Module ? lost : 0;
            return Spec.Internal ? beyondRounding : null;
        }
    }

    /// <summary>sa, the length of the tip land in the normal section.</summary>
    public double TipThickness => Tooth.TipThickness / Helicoid.Secant(TwistRate, Spec.TipRadius);

    /// <summary>pz, the helix's advance in one whole turn; null for a spur gear.</summary>
    public double? Lead => TwistRate == 0 ? null : Math.Tau / Math.Abs(TwistRate);

    /// <summary>
    /// The <see cref="Body.RimDiameter"/> that leaves three modules behind a ring's root; null for
    /// an external gear.
    /// </summary>
    public double? UsualRimDiameter =>
        Spec.Internal ? UsualSizes.RimDiameter(RootDiameter, Spec.Module) : null;

    /// <summary>Whether the cutter's tip cuts away part of the flank. Never so on a ring.</summary>
    public bool Undercut => !Spec.Internal && Hobbing.Undercuts(Spec);

    /// <summary>The cutter of a ring; null for an external gear.</summary>
    public Shaper? Shaper { get; }

    /// <summary>What a designer must know about these teeth.</summary>
    public IReadOnlyList<DesignWarning> Warnings =>
        field ??= ToothWarnings.OfLone(this, Spec.Internal ? "ring" : "gear");

    internal Tooth Tooth { get; }

    /// <summary>The anticlockwise turn of the section per mm of face width, in radians.</summary>
    internal double TwistRate => Math.Tan(Angles.Radians(Spec.HelixAngle)) / Spec.Radius;

    /// <summary>Cuts the teeth.</summary>
    /// <exception cref="DesignException">
    /// A value is out of range, or the tooth is pointed or cut through.
    /// </exception>
    public static Gear Generate(GearSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        spec.Check();
        if (!spec.Internal)
        {
            return new(spec, Hobbing.Cut(spec), null);
        }

        var shaper = Shaper.For(spec);
        return new(spec, RingShaping.Cut(spec, shaper), shaper);
    }

    /// <summary>The solid part with these teeth.</summary>
    /// <exception cref="DesignException">
    /// A feature of the body is out of range, or collides with another or with the root.
    /// </exception>
    public Part ToPart(Body body)
    {
        ArgumentNullException.ThrowIfNull(body);
        var angles = PressureAngles.Of(Spec);
        return Spec.Internal
            ? new RingPart(Tooth, Spec.Teeth, Spec.Module, TwistRate, body, angles)
            : new WheelPart(Tooth, Spec.Teeth, Spec.Module, TwistRate, body, angles);
    }

    /// <summary>The warnings, for a gear that has a name in a drive.</summary>
    /// <param name="name">What the sentences call it, such as <c>pinion</c>.</param>
    /// <param name="prefix">What its own parameters begin with: <c>mate-</c>, say.</param>
    internal IReadOnlyList<DesignWarning> WarningsAs(string name, string prefix) =>
        ToothWarnings.Of(this, name, prefix);

    /// <summary>
    /// The base diameter of the flanks that one side of the rack cuts; null unless that side is
    /// straight.
    /// </summary>
    internal double? BaseDiameterOf(RackFlank side) =>
        side.Straight ? ReferenceDiameter * Math.Cos(Spec.Transverse(side.PressureAngle)) : null;
}
