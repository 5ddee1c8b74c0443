namespace GearCad.Kernel;

/// <summary>
/// A tool that makes a gear. Its profiles are those of the cutting edges with no rake or relief.
/// Lengths are in mm and angles in degrees.
/// </summary>
public abstract class CuttingTool
{
    private readonly Lazy<IReadOnlyList<DesignWarning>> warnings;

    private protected CuttingTool(Gear gear)
    {
        Gear = gear;
        warnings = new(() => [.. OwnWarnings(), .. gear.Warnings]);
    }

    /// <summary>The gear that it makes.</summary>
    public Gear Gear { get; }

    /// <summary>Its profiles, the one that a toolmaker works from first.</summary>
    public abstract IReadOnlyList<ToolSection> Sections { get; }

    /// <summary>Where the tool misses the gear, and then the gear's own warnings.</summary>
    public IReadOnlyList<DesignWarning> Warnings => warnings.Value;

    /// <summary>The warnings about the tool itself.</summary>
    internal virtual IEnumerable<DesignWarning> OwnWarnings() => [];
}
