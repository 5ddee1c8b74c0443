namespace GearCad.Commands;

/// <summary>A circle of holes in a face view.</summary>
/// <param name="Circle">Their sizes.</param>
/// <param name="Centers">Where they are drawn.</param>
/// <param name="CalledOutAbove">Whether their note stands above the part, or below it.</param>
internal sealed record DrawnHoles(HoleCircle Circle, Vec2[] Centers, bool CalledOutAbove)
{
    public double Radius => Circle.Diameter / 2;
}
