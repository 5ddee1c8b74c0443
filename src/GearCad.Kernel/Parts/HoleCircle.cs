namespace GearCad.Kernel;

/// <summary>Round holes evenly spaced on a circle about the axis.</summary>
/// <param name="Count">From 1 to 200.</param>
/// <param name="CircleDiameter">The diameter of the circle through their centres, in mm.</param>
/// <param name="Diameter">The diameter of each hole, in mm.</param>
public sealed record HoleCircle(int Count, double CircleDiameter, double Diameter);
