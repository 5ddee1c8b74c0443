namespace GearCad.Analysis;

/// <summary>A point of a quadrature along a <see cref="BoundaryElement"/>.</summary>
/// <param name="Xi">ξ, its place on the element.</param>
/// <param name="Position">The point.</param>
/// <param name="Normal">The unit normal, out of the material.</param>
/// <param name="Weight">The length of boundary that it stands for.</param>
internal readonly record struct BoundaryPoint(double Xi, Vec2 Position, Vec2 Normal, double Weight);
