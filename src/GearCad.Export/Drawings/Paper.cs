namespace GearCad.Export;

/// <summary>The sheet on which a drawing is printed.</summary>
/// <param name="Least">Its lower left corner, in the drawing.</param>
/// <param name="Size">Its width and height on paper, in mm.</param>
/// <param name="Unit">The length in the drawing of one mm on paper.</param>
public sealed record Paper(Vec2 Least, Vec2 Size, double Unit);
