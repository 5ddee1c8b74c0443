namespace GearCad.Kernel;

/// <summary>A facet by its corners, in mm, which run anticlockwise as seen from outside.</summary>
/// <param name="A">The first corner.</param>
/// <param name="B">The second corner.</param>
/// <param name="C">The third corner.</param>
public readonly record struct MeshTriangle(Vec3 A, Vec3 B, Vec3 C);
