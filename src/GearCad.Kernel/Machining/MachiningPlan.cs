namespace GearCad.Kernel;

/// <summary>
/// The cuts that free a flat part from its stock with an end mill, a wire or a laser. Lengths are
/// in mm, in the part's own X and Y.
/// </summary>
public sealed class MachiningPlan
{
    private MachiningPlan(SweptPart part, MachiningSpec spec)
    {
        Settings = MachiningSettings.For(part, spec);
        CutterReach reach = new(part, spec);
        RootStock = reach.RootStock;
        LargestCutter = reach.LargestCutter;
        CornerStock = reach.CornerStock;
        Warnings = [.. reach.Warnings()];
        Notes = [new("Origin", $"{part.Datum}"), .. reach.Notes()];
        Operations = OperationPlanner.Plan(part, Settings);
    }

    /// <summary>The settings in effect.</summary>
    public MachiningSettings Settings { get; }

    /// <summary>
    /// The cuts in their order: holes first, and last the one that frees the part.
    /// </summary>
    public IReadOnlyList<MachiningOperation> Operations { get; }

    /// <summary>The thickest stock that stays in the roots; 0 if within the tolerance.</summary>
    public double RootStock { get; }

    /// <summary>
    /// The largest diameter, to three digits, that leaves no <see cref="RootStock"/>. Null if this
    /// cutter leaves none, or without <see cref="MachiningSpec.FindsLargestCutter"/>.
    /// </summary>
    public double? LargestCutter { get; }

    /// <summary>The thickest stock in the bore's corners; 0 if within the tolerance.</summary>
    public double CornerStock { get; }

    /// <summary>Where the origin lies, and then the stock that stays.</summary>
    public IReadOnlyList<SetupNote> Notes { get; }

    /// <summary>The stock that stays.</summary>
    public IReadOnlyList<DesignWarning> Warnings { get; }

    /// <summary>
    /// Plans the cuts of a part's section. It leaves out a hub, an end chamfer and crowning.
    /// </summary>
    /// <exception cref="DesignException">
    /// The teeth are helical, a value is out of range, the cutter is too large for a working flank
    /// or a hole, or the program would have over 20 million moves.
    /// </exception>
    public static MachiningPlan For(Part part, MachiningSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        return new(Flat(part), spec);
    }

    /// <summary>Refuses a part that cannot be cut out, whatever the cutter.</summary>
    /// <exception cref="DesignException">The teeth are helical.</exception>
    public static void CheckPart(Part part) => Flat(part);

    private static SweptPart Flat(Part part)
    {
        ArgumentNullException.ThrowIfNull(part);
        if (part is SweptPart { HasConstantSection: true } flat)
        {
            return flat;
        }

        throw new DesignException(
            "helix-angle",
            $"G-code follows one flat contour, so it cannot cut helical teeth"
        )
        {
            Near = 0,
        };
    }
}
