namespace GearCad.Analysis;

/// <summary>Where the outlines of a mesh collide.</summary>
public enum InterferenceSite
{
    /// <summary>
    /// The mate's tip digs into the pinion's root: involute or fillet interference.
    /// </summary>
    PinionRoot,

    /// <summary>The pinion's tip digs into the mate's root.</summary>
    MateRoot,

    /// <summary>
    /// The tips strike each other away from the path of contact: a ring's trochoid interference.
    /// </summary>
    Tips,
}

/// <summary>
/// Something other than the working flanks of a mesh that touches before they do.
/// </summary>
public sealed record Interference
{
    internal Interference(InterferenceSite site, double depth)
    {
        Site = site;
        Depth = depth;
    }

    /// <summary>Where it touches.</summary>
    public InterferenceSite Site { get; }

    /// <summary>How much sooner, in mm along the reference circle.</summary>
    public double Depth { get; }
}
