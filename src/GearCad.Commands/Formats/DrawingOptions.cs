namespace GearCad.Commands;

/// <summary>How a drawing is to be made.</summary>
/// <param name="Tolerance">In mm.</param>
/// <param name="Style">The kind of segments.</param>
/// <param name="Inches">Whether the file's unit is the inch.</param>
/// <param name="IsDxf">False for SVG.</param>
public sealed record DrawingOptions(double Tolerance, CurveStyle Style, bool Inches, bool IsDxf)
{
    /// <summary>Reads the tolerance and the unit.</summary>
    public static DrawingOptions Read(Inputs inputs, CurveStyle style, bool isDxf) =>
        new(OutputParameters.OfCurves(inputs), style, OutputParameters.InInches(inputs), isDxf);
}
