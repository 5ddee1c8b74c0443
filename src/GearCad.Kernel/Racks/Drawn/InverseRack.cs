namespace GearCad.Kernel;

/// <summary>
/// The rack that cuts a drawn tooth, checked by cutting with it. Lengths are in mm.
/// </summary>
public sealed class InverseRack
{
    private const string Parameter = "flank";

    // In mm. An addendum this near to one module is the standard one.
    private const double AddendumTolerance = 0.001;

    private InverseRack(PlacedTooth tooth, TrialCut cut)
    {
        GearSpec = cut.Spec;
        Center = tooth.Center;
        Unit = tooth.Unit;
        Deviation = cut.Deviation;
        Uncut = cut.Uncut;
        Section = new(RackSections.Normal(GearSpec, 0).Period());
        Warnings = [.. Uncut.Select(UncutWarning), .. AddendumWarnings(GearSpec)];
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

    /// <summary>The length of the drawing's unit: the stated one, or else 1 or 25.4.</summary>
    public double Unit { get; }

    /// <summary>p = π m, the rack's normal pitch.</summary>
    public double Pitch => Math.PI * GearSpec.Module;

    /// <summary>da, of the gear that the rack cuts.</summary>
    public double TipDiameter => 2 * GearSpec.TipRadius;

    /// <summary>df, of the gear that the rack cuts.</summary>
    public double RootDiameter => 2 * Hobbing.RootRadius(GearSpec);

    /// <summary>Whether both working flanks of the rack are straight.</summary>
    public bool IsInvolute => Rack.Right.Straight && Rack.Left.Straight;

    /// <summary>
    /// The greatest distance of the drawn flanks from the tooth that the rack cuts.
    /// </summary>
    public double Deviation { get; }

    /// <summary>The stretches that no rack can cut, from the root up on each flank.</summary>
    public IReadOnlyList<UncutStretch> Uncut { get; }

    /// <summary>
    /// <see cref="WarningKind.UncutFlank"/> for each such stretch, and
    /// <see cref="WarningKind.UnusualAddendum"/>.
    /// </summary>
    public IReadOnlyList<DesignWarning> Warnings { get; }

    /// <summary>Finds the rack that cuts all of a drawn tooth that any rack can.</summary>
    /// <exception cref="DesignException">
    /// The drawing is not a tooth of this size, or no rack comes near it.
    /// </exception>
    public static InverseRack Find(InverseSpec spec)
    {
        var placed = Place(spec);
        TrialCut Solve() => InverseSolver.Solve(placed.Tooth, placed.Blank, spec.Tolerance);
        return new(placed, TracedDrawing.Blaming(Parameter, Solve));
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

    private static DesignWarning UncutWarning(UncutStretch stretch)
    {
        string flanks = stretch.Side switch
        {
            UncutSide.Right => "the right flank",
            UncutSide.Left => "the left flank",
            _ => "the flanks",
        };
        return new(
            WarningKind.UncutFlank,
            $"No rack can cut {flanks} between the diameters {stretch.FromDiameter:length 0.###} "
                + $"and {stretch.ToDiameter:0.###} mm. "
                + $"This one leaves up to {stretch.Stock:0.####} mm there."
        )
        {
            Value = stretch.Stock,
        };
    }

    private static IEnumerable<DesignWarning> AddendumWarnings(GearSpec spec)
    {
        double addendum = spec.Rack.Addendum;
        if (Math.Abs(addendum - 1) * spec.Module > AddendumTolerance)
        {
            yield return new(
                WarningKind.UnusualAddendum,
                $"The tooth's addendum is not 1 module. "
                    + $"To cut it with this rack, give --addendum {addendum:0.#####}."
            )
            {
                Value = addendum,
                Limit = 1,
            };
        }
    }
}
