namespace GearCad.Kernel;

/// <summary>A closed polygon whose corners are vertices of a mesh.</summary>
internal sealed record MeshLoop(IReadOnlyList<Vec2> Points, IReadOnlyList<int> Numbers);
