namespace GearCad.Kernel;

/// <summary>
/// The rack that cuts a drawn tooth, checked by cutting with it. Lengths are in mm.
/// </summary>
public sealed class InverseRack
{
    // A tooth that is this share of the module from the drawing may have been given the wrong
    // shift.
    private const double FarShare = 0.02;

    // A centre that was worked out is off in its last digits.
    private const int CenterDecimals = 9;

    private const string Parameter = "flank";

    private InverseRack(InverseSpec spec, PlacedTooth tooth, TrialCut cut, bool isReadable)
    {
        GearSpec = cut.Spec;
        Vec2 center = tooth.Wheel.Center;
        Center = new(
            Math.Round(center.X, CenterDecimals) + 0.0,
            Math.Round(center.Y, CenterDecimals) + 0.0
        );
        Unit = tooth.Unit;
        RootDiameter =
            2 * (GearSpec.Internal ? -cut.Tooth.RootRadial : Hobbing.RootRadius(GearSpec));
        Deviation = DrawingDeviation.Of(tooth.Wheel.Placed(Unit), cut);
        Uncut = cut.Uncut;
        Section = new(RackSections.Normal(GearSpec, 0).Period());
        Warnings =
        [
            .. new ReadingWarnings(spec, tooth).All(),
            .. CutWarnings.Of(this, spec.Tolerance, isReadable),
        ];
    }

    /// <summary>The rack, which also gives the gear's hob and its mate.</summary>
    public Rack Rack => GearSpec.Rack;

    /// <summary>The drawn gear: its size, with the rack that was found.</summary>
    public GearSpec GearSpec { get; }

    /// <summary>
    /// One pitch of the rack in the normal section, with its pitch line on y = 0 and its tooth
    /// toward −Y, as <see cref="DrawnRack"/> reads it.
    /// </summary>
    public ExactProfile Section { get; }

    /// <summary>The gear's axis, in the drawing's own coordinates.</summary>
    public Vec2 Center { get; }

    /// <summary>The length of the unit in which the drawing was read.</summary>
    public double Unit { get; }

    /// <summary>p = π m, the rack's normal pitch.</summary>
    public double Pitch => Math.PI * GearSpec.Module;

    /// <summary>da, of the gear that the rack cuts.</summary>
    public double TipDiameter => 2 * GearSpec.TipRadius;

    /// <summary>df, of the gear that the rack cuts.</summary>
    public double RootDiameter { get; }

    /// <summary>Whether both working flanks of the rack are straight.</summary>
    public bool IsInvolute => Rack.Right.Straight && Rack.Left.Straight;

    /// <summary>
    /// The greatest distance between the drawn teeth, with any chords, and those that the rack
    /// cuts.
    /// </summary>
    public double Deviation { get; }

    /// <summary>The stretches that no rack can cut, from the root up on each flank.</summary>
    public IReadOnlyList<UncutStretch> Uncut { get; }

    /// <summary>
    /// What the drawing left in doubt, and where the tooth that is cut differs from it.
    /// </summary>
    public IReadOnlyList<DesignWarning> Warnings { get; }

    /// <summary>Finds the rack that cuts all of a drawn tooth that any rack can.</summary>
    /// <exception cref="DesignException">
    /// The drawing is not a tooth of this size, or no rack comes near it.
    /// </exception>
    public static InverseRack Find(InverseSpec spec)
    {
        var placed = Place(spec);
        InverseRack Solve(PlacedTooth tooth)
        {
            var (cut, isReadable) = RackChoice.For(tooth, spec.Tolerance);
            return new(spec, tooth, cut, isReadable);
        }

        // Only an involute can be cut from any pitch line.
        InverseRack Best()
        {
            var found = Solve(placed);
            bool isFar = !found.IsInvolute && found.Deviation > FarShare * found.GearSpec.Module;
            var shifted = isFar && spec.Shift is null ? placed.WithLikelyShift(spec) : placed;
            var other = shifted == placed ? null : RackChoice.OrNull(() => Solve(shifted));
            return other?.Deviation < found.Deviation / 2 ? other : found;
        }

        return TracedDrawing.Blaming(Parameter, Best);
    }

    /// <summary>
    /// The quick first step of <see cref="Find"/>, for trying many sizes on one drawing.
    /// </summary>
    /// <exception cref="DesignException">The drawing is not a tooth of this size.</exception>
    public static void CheckSize(InverseSpec spec) => Place(spec);

    private static PlacedTooth Place(InverseSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        ArgumentNullException.ThrowIfNull(spec.Drawing);
        Limits.Tolerance.Check("tolerance", spec.Tolerance);
        return TracedDrawing.Blaming(Parameter, () => PlacedTooth.Of(spec));
    }
}
