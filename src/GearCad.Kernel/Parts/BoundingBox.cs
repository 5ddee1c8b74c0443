namespace GearCad.Kernel;

/// <summary>A box whose edges are parallel to the axes.</summary>
/// <param name="Least">The corner with the least coordinates, in mm.</param>
/// <param name="Most">The corner with the greatest coordinates, in mm.</param>
public readonly record struct BoundingBox(Vec3 Least, Vec3 Most);
