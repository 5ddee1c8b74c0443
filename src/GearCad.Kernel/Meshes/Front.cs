namespace GearCad.Kernel;

/// <summary>A polygon moved into the material.</summary>
/// <param name="Depth">How far it has moved, in mm.</param>
/// <param name="Points">Its corners.</param>
/// <param name="Successors">
/// For each corner of the front before, the one that it has become.
/// </param>
internal sealed record Front(double Depth, Vec2[] Points, int[] Successors);
