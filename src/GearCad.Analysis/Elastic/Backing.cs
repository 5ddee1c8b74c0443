namespace GearCad.Analysis;

/// <summary>The material behind the root of some teeth, and how it is supported.</summary>
/// <param name="Depth">Its depth in mm, or null for a solid body.</param>
/// <param name="IsFree">Whether its back can move, so that it is held only at its ends.</param>
internal readonly record struct Backing(double? Depth, bool IsFree)
{
    /// <summary>A wheel that is solid, or filled by its shaft.</summary>
    public static Backing Solid => default;
}
