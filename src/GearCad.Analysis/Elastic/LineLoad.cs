namespace GearCad.Analysis;

/// <summary>A force that is spread evenly through the thickness of a plane body.</summary>
/// <param name="Position">Where it acts: on the free boundary, or inside.</param>
/// <param name="Force">The force per unit of thickness.</param>
internal readonly record struct LineLoad(Vec2 Position, Vec2 Force);
