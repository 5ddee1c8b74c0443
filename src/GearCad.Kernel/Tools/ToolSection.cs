namespace GearCad.Kernel;

/// <summary>The cutting edge of a tool in one plane, with no rake.</summary>
/// <param name="Name">
/// One word for the plane: <c>normal</c>, <c>axial</c> or <c>transverse</c>.
/// </param>
/// <param name="Profile">The edge, with the tool's material on its left and its own zones.</param>
public sealed record ToolSection(string Name, ExactProfile Profile)
{
    /// <summary>A little less than the profile's length in mm: a scale for pictures.</summary>
    public double RoughLength => Profile.Pieces.Sum(piece => piece.Curve.RoughLength());
}
