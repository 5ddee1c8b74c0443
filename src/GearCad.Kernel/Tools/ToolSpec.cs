namespace GearCad.Kernel;

/// <summary>
/// The choices that a gear leaves open for its tool: a <see cref="RackCutterSpec"/>, a
/// <see cref="HobSpec"/>, a <see cref="ShaperCutterSpec"/> or a <see cref="FormCutterSpec"/>.
/// </summary>
public abstract record ToolSpec
{
    // Hobs and disc cutters are commonly sold in about this size: 40 mm and 12 modules.
    private const double UsualBody = 40;
    private const double UsualModules = 12;

    private protected ToolSpec() { }

    /// <summary>
    /// The distance from the true flank that does not count, in mm. A tool that leaves more stock
    /// gives a warning, and one that cuts more than half of it into the tooth is refused.
    /// </summary>
    public double Tolerance { get; init; } = 0.001;

    /// <summary>The tool's name if it reaches external teeth only; otherwise null.</summary>
    private protected virtual string? ExternalOnlyName => null;

    /// <summary>Refuses a ring if this kind of tool cannot reach into one.</summary>
    /// <exception cref="DesignException">The tool is a rack or a hob.</exception>
    public void CheckCutsRings()
    {
        if (ExternalOnlyName is { } name)
        {
            throw new DesignException(
                "kind",
                $"a {name} cannot cut a ring; it works with --kind shaper"
            );
        }
    }

    /// <summary>Refuses values that are out of range or do not suit the gear.</summary>
    internal virtual void Check(Gear gear)
    {
        ArgumentNullException.ThrowIfNull(gear);
        Limits.Tolerance.Check("tolerance", Tolerance);
        if (gear.Spec.Internal)
        {
            CheckCutsRings();
        }
    }

    /// <summary>A common diameter of a hob or a disc cutter, in mm.</summary>
    private protected static double CommonDiameter(Gear gear) =>
        UsualBody + UsualModules * gear.Spec.Module;
}
