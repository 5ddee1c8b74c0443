namespace GearCad.Kernel;

/// <summary>
/// The choices for a <see cref="ShaperCutter"/>. A ring is defined by its shaper, so for a ring the
/// teeth and the shift are those of its <see cref="GearSpec"/>, and must be null here.
/// </summary>
public sealed record ShaperCutterSpec : ToolSpec
{
    // In mm: the nominal size of the commonest disc-type cutters.
    private const double UsualDiameter = 100;

    // Fewer teeth leave much stock in the fillet, and cutters with more are hardly made.
    private const double FewestUsualTeeth = 25;
    private const double MostUsualTeeth = 120;

    /// <summary>z0, the shaper's teeth, or null for <see cref="UsualTeeth"/>.</summary>
    public int? Teeth { get; init; }

    /// <summary>x0, its profile shift in modules, or null for <see cref="UsualShift"/>.</summary>
    public double? Shift { get; init; }

    /// <summary>For an external gear, the teeth of a 100 mm cutter, from 25 to 120.</summary>
    public static int UsualTeeth(Gear gear)
    {
        double teeth = Math.Round(UsualDiameter / gear.Spec.TransverseModule);
        return (int)Math.Clamp(teeth, FewestUsualTeeth, MostUsualTeeth);
    }

    /// <summary>Minus the gear's shift, so that the two roll on their reference circles.</summary>
    public static double UsualShift(Gear gear) => 0 - gear.Spec.Shift; // Never a negative zero.

    internal override void Check(Gear gear)
    {
        base.Check(gear);
        Limits.Teeth.Check("shaper-teeth", Teeth);
        Limits.Shift.Check("shaper-shift", Shift);
        if (gear.Spec.Internal && (Teeth is not null || Shift is not null))
        {
            throw new DesignException(
                Teeth is null ? "shaper-shift" : "shaper-teeth",
                $"a ring is defined by its shaper, so this belongs in the ring's GearSpec"
            );
        }
    }
}
