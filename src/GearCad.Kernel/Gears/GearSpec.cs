namespace GearCad.Kernel;

/// <summary>
/// The toothing of a gear, ring or rack. It is checked when a <see cref="Gear"/> is generated from
/// it.
/// </summary>
/// <param name="Rack">The cutter.</param>
/// <param name="Module">m, the normal module, from 0.02 to 200 mm.</param>
/// <param name="Teeth">z, from 3 to 5,000; positive for a ring too.</param>
public sealed record GearSpec(Rack Rack, double Module, int Teeth)
{
    /// <summary>
    /// x, the profile shift in normal modules. Positive thickens the tooth, on a ring too (ISO
    /// 21771).
    /// </summary>
    public double Shift { get; init; }

    /// <summary>
    /// j, the backlash in mm at the reference circle between two gears made with it. Each tooth is
    /// thinner by half of it.
    /// </summary>
    public double Backlash { get; init; }

    /// <summary>β in degrees, up to 60; positive is right hand.</summary>
    public double HelixAngle { get; init; }

    /// <summary>
    /// The blank's diameter in mm, or null to take it from the rack's addendum and the shift.
    /// </summary>
    public double? TipDiameter { get; init; }

    /// <summary>Whether the gear is a ring, with its teeth pointing inward.</summary>
    public bool Internal { get; init; }

    /// <summary>
    /// The teeth of the pinion-shaped cutter that cuts a ring, or null for two thirds of the
    /// ring's.
    /// </summary>
    public int? ShaperTeeth { get; init; }

    /// <summary>
    /// The shaper's profile shift, or null for minus the ring's. Another value needs a
    /// straight-sided rack.
    /// </summary>
    public double? ShaperShift { get; init; }

    /// <summary>
    /// Whether the shaper has the root fillet of a pinion, so that it relieves the ring's tips for
    /// one of its size.
    /// </summary>
    public bool ShaperFillet { get; init; }

    /// <summary>mt = m / cos β, the module in the plane of the face, in mm.</summary>
    public double TransverseModule => Module / Math.Cos(Angles.Radians(HelixAngle));

    /// <summary>P, the normal diametral pitch, in teeth per inch.</summary>
    public double DiametralPitch => ToothSize.MmPerInch / Module;

    /// <summary>The tip diameter in mm that the rack's addendum and the shift give.</summary>
    public double UsualTipDiameter
    {
        get
        {
            double addendum = Module * (Rack.Addendum + Shift);
            return 2 * (Internal ? Radius - addendum : Radius + addendum);
        }
    }

    /// <summary>The shaper's teeth for a ring that names none: two thirds of its own.</summary>
    public int UsualShaperTeeth => (int)Math.Round(Teeth * 2 / 3.0);

    /// <summary>R, the radius of the reference circle.</summary>
    internal double Radius => TransverseModule * Teeth / 2;

    /// <summary>The radius of the blank, or of a ring's opening.</summary>
    internal double TipRadius => (TipDiameter ?? UsualTipDiameter) / 2;

    /// <summary>
    /// The least profile shift, not below zero, that avoids undercut. It is zero for a ring.
    /// </summary>
    /// <exception cref="DesignException">A value of an external gear is out of range.</exception>
    public double LeastShift() => Internal ? 0 : Hobbing.LeastShift(this);

    /// <summary>
    /// A flank's angle in the transverse section, from its angle in the normal one; both in
    /// radians.
    /// </summary>
    internal double Transverse(double normalAngle) =>
        Math.Atan(Math.Tan(normalAngle) * TransverseModule / Module);

    /// <summary>
    /// A rack's curve as it cuts this gear: in the transverse section, in mm, with v measured from
    /// the line that rolls.
    /// </summary>
    internal ICurve Cutting(ICurve rackCurve) =>
        rackCurve.Stretched(TransverseModule, Module, new(-Backlash / 4, Shift * Module));

    internal void Check()
    {
        Limits.Module.Check("module", Module);
        Limits.Teeth.Check("teeth", Teeth);
        Limits.Shift.Check("shift", Shift);
        Limits.Gap.Check("backlash", Backlash);
        Limits.HelixAngle.Check("helix-angle", HelixAngle);
        Limits.Size.Check("tip-diameter", TipDiameter);
        if (!Internal && (ShaperTeeth is not null || ShaperShift is not null || ShaperFillet))
        {
            throw new DesignException("internal", $"only a ring is cut by a shaper");
        }
    }
}
