namespace GearCad.Kernel;

/// <summary>The shape of a built-in rack's flank.</summary>
public enum RackProfile
{
    /// <summary>A straight line, which cuts involutes.</summary>
    Involute,

    /// <summary>A sine wave.</summary>
    Sine,

    /// <summary>A hyperbola with its vertex at the cutter's tip.</summary>
    Hyperbolic,

    /// <summary>The flank whose path of contact is two arcs that meet in an inflection.</summary>
    ConvexConcave,

    /// <summary>Two cycloids, which cut cycloidal gears.</summary>
    Cycloid,
}
