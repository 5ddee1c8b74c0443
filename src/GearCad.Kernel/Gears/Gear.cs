namespace GearCad.Kernel;

/// <summary>
/// A gear or ring whose teeth are the exact envelope of its cutter. Lengths are in mm, in the
/// transverse section.
/// </summary>
public sealed class Gear
{
    private Gear(GearSpec spec, Tooth tooth, Shaper? shaper) =>
        (Spec, Tooth, Shaper) = (spec, tooth, shaper);

    /// <summary>What the gear was generated from.</summary>
    public GearSpec Spec { get; }

    /// <summary>d, the diameter of the circle that rolls on the rack.</summary>
    public double ReferenceDiameter => 2 * Spec.Radius;

    /// <summary>db, the diameter of the involute's base circle; null for any other flank.</summary>
    public double? BaseDiameter => BaseDiameterOf(Spec.Rack.Right);

    /// <summary>da, the diameter at the tips: a ring's opening.</summary>
    public double TipDiameter => 2 * Spec.TipRadius;

    /// <summary>df, the diameter at the bottom of the tooth spaces.</summary>
    public double RootDiameter =>
        2 * (Shaper is null ? Hobbing.RootRadius(Spec) : -Tooth.RootRadial);

    /// <summary>
    /// dFf, the diameter at which the flank takes over from the fillet; the tip diameter where no
    /// flank is left.
    /// </summary>
    public double FormDiameter =>
        2
        * Math.Abs(
            Math.Max(
                Tooth.Right.Working?.Least ?? Tooth.TipRadial,
                Tooth.Left.Working?.Least ?? Tooth.TipRadial
            )
        );

    /// <summary>sa, the length of the tip land in the normal section.</summary>
    public double TipThickness =>
        Tooth.TipThickness / Math.Sqrt(1 + Math.Pow(TwistRate * TipDiameter / 2, 2));

    /// <summary>Whether the cutter's tip cuts away part of the flank. Never so on a ring.</summary>
    public bool Undercut => !Spec.Internal && Hobbing.Undercuts(Spec);

    internal Tooth Tooth { get; }

    /// <summary>The cutter of a ring; null for an external gear.</summary>
    internal Shaper? Shaper { get; }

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
        var shaper = spec.Internal ? Shaper.For(spec) : null;
        return new(spec, shaper?.Cut(spec) ?? Hobbing.Cut(spec), shaper);
    }

    /// <summary>The solid part with these teeth.</summary>
    /// <exception cref="DesignException">
    /// A feature of the body is out of range, or collides with another or with the root.
    /// </exception>
    public Part ToPart(Body body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return Spec.Internal
            ? new RingPart(Tooth, Spec.Teeth, Spec.Module, TwistRate, body)
            : new WheelPart(Tooth, Spec.Teeth, Spec.Module, TwistRate, body);
    }

    /// <summary>
    /// The base diameter of the flanks that one side of the rack cuts; null unless that side is
    /// straight.
    /// </summary>
    internal double? BaseDiameterOf(RackFlank side) =>
        side.Straight ? ReferenceDiameter * Math.Cos(Spec.Transverse(side.PressureAngle)) : null;
}
