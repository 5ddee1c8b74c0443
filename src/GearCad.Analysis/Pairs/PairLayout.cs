namespace GearCad.Analysis;

/// <summary>
/// The shifts, tips and centre distance of a pair. This first step of a design is arithmetic alone:
/// it does not say that the teeth can be cut, or that they run.
/// </summary>
public sealed class PairLayout
{
    internal PairLayout(GearSpec pinion, GearSpec mate, double centerDistance)
    {
        Pinion = pinion;
        Mate = mate;
        CenterDistance = centerDistance;
    }

    /// <summary>The pinion's toothing.</summary>
    public GearSpec Pinion { get; }

    /// <summary>The mate's toothing. A ring's has no shaper yet.</summary>
    public GearSpec Mate { get; }

    /// <summary>
    /// aw, in mm. A ring with curved flanks may yet need a little less, unless it was given.
    /// </summary>
    public double CenterDistance { get; }

    /// <summary>Works out what a spec leaves open.</summary>
    /// <exception cref="DesignException">
    /// A value is out of range, or no shifts suit the centre distance.
    /// </exception>
    public static PairLayout Of(PairSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        GearSpec pinion = new(spec.Rack, spec.Module, spec.Teeth)
        {
            Backlash = spec.Backlash,
            HelixAngle = spec.HelixAngle,
        };
        pinion.Check();
        spec.CheckMate();

        var shifts = ShiftsOf(spec);
        var layout = spec.MateKind switch
        {
            MateKind.Rack => shifts.OnRack(pinion, OpposedTo(pinion, spec.MateTeeth)),
            MateKind.Ring => shifts
                .OnWheels(pinion, RingAround(pinion, spec.MateTeeth))
                .Shortened(),
            _ => shifts.OnWheels(pinion, OpposedTo(pinion, spec.MateTeeth)).Shortened(),
        };
        return new(
            WithTip(layout.Pinion, spec.TipDiameter),
            WithTip(layout.Mate, spec.MateTipDiameter),
            layout.CenterDistance
        );
    }

    internal static Shifts ShiftsOf(PairSpec spec) =>
        new(spec.Shift, spec.MateShift, spec.CenterDistance, "mate-shift");

    /// <summary>The unshifted external gear or rack that meshes with a gear.</summary>
    internal static GearSpec OpposedTo(GearSpec gear, int teeth) =>
        Unshifted(gear, teeth) with
        {
            Rack = gear.Rack.ForMate(),

            // Negating would give a spur gear a helix angle of −0.
            HelixAngle = 0 - gear.HelixAngle,
        };

    /// <summary>The unshifted ring that meshes with a gear.</summary>
    internal static GearSpec RingAround(GearSpec gear, int teeth) =>
        Unshifted(gear, teeth) with
        {
            Internal = true,
        };

    /// <summary>Two wheels with tips that keep the rack's clearance.</summary>
    internal PairLayout Shortened() =>
        new(
            Spacing.Shortened(Pinion, Mate, CenterDistance),
            Spacing.Shortened(Mate, Pinion, CenterDistance),
            CenterDistance
        );

    private static GearSpec Unshifted(GearSpec gear, int teeth) =>
        gear with
        {
            Teeth = teeth,
            Shift = 0,
            TipDiameter = null,
        };

    private static GearSpec WithTip(GearSpec gear, double? diameter) =>
        gear with
        {
            TipDiameter = diameter ?? gear.TipDiameter,
        };
}
