namespace GearCad.Kernel;

/// <summary>A block in its place in a mesh.</summary>
/// <param name="Block">The vertices and facets.</param>
/// <param name="Motion">Where they go.</param>
/// <param name="Next">The number of the copy whose first vertices this one shares.</param>
internal readonly record struct BlockCopy(MeshBlock Block, PlaneMotion Motion, int Next);
