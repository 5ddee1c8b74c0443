namespace GearCad.Kernel;

/// <summary>The shape of the hole for the shaft.</summary>
public enum BoreShape
{
    /// <summary>A circle of the bore's diameter.</summary>
    Round,

    /// <summary>A circle with one flat, on the +X side.</summary>
    DFlat,

    /// <summary>
    /// A hexagon that measures the bore across its flats, with a flat on the +X side.
    /// </summary>
    Hexagon,

    /// <summary>
    /// A square that measures the bore across its flats, with a flat on the +X side.
    /// </summary>
    Square,
}
