namespace GearCad.Kernel;

/// <summary>
/// A triangle of a mesh, by the numbers of its corners, which run anticlockwise as seen from
/// outside.
/// </summary>
/// <param name="A">The first corner.</param>
/// <param name="B">The second corner.</param>
/// <param name="C">The third corner.</param>
public readonly record struct Facet(int A, int B, int C);
