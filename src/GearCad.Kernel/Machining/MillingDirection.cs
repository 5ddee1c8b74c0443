namespace GearCad.Kernel;

/// <summary>The way round a contour, for a spindle that turns clockwise.</summary>
public enum MillingDirection
{
    /// <summary>The material lies to the right of the cutter's travel.</summary>
    Climb,

    /// <summary>The material lies to the left.</summary>
    Conventional,
}
