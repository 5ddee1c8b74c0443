namespace GearCad.Kernel;

/// <summary>The flank with which a point of a crowned section moves.</summary>
internal enum FlankSide
{
    /// <summary>It stays, as the middle of a root land and the back of a rack do.</summary>
    Neither,

    Right,
    Left,
}
