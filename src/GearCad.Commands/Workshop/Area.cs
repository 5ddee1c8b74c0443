namespace GearCad.Commands;

/// <summary>
/// A box on a sheet that is kept for something, in mm from the sheet's lower left corner.
/// </summary>
/// <param name="Least">Its lower left corner.</param>
/// <param name="Size">Its width and height.</param>
/// <param name="Lettering">The height of the text in it.</param>
internal sealed record Area(Vec2 Least, Vec2 Size, double Lettering);
