namespace GearCad.Commands;

/// <summary>How a drawing is to be made.</summary>
/// <param name="Tolerance">In mm.</param>
/// <param name="Style">The kind of segments.</param>
/// <param name="Inches">Whether the file's unit is the inch.</param>
/// <param name="IsDxf">False for SVG.</param>
internal sealed record DrawingOptions(double Tolerance, CurveStyle Style, bool Inches, bool IsDxf);

/// <summary>DXF and SVG, for any command that can make a drawing.</summary>
internal static class DrawingFormats
{
    /// <param name="what">What the drawing shows.</param>
    /// <param name="plan">Checks the request, and returns the work that makes the drawing.</param>
    /// <param name="more">Further parameters that it reads.</param>
    public static OutputFormat[] Of(
        string what,
        Func<OutputRequest, DrawingOptions, Func<Drawing>> plan,
        params Parameter[] more
    )
    {
        Func<Drawing> Plan(OutputRequest request, CurveStyle style, bool dxf) =>
            plan(
                request,
                new(
                    OutputParameters.OfCurves(request.Inputs),
                    style,
                    OutputParameters.InInches(request.Inputs),
                    dxf
                )
            );

        Action<Stream> Dxf(OutputRequest request)
        {
            var version =
                request.Inputs.Choice(OutputParameters.DxfVersion) == "r12"
                    ? DxfVersion.R12
                    : DxfVersion.R2000;
            var style = OutputParameters.Style(
                request.Inputs,
                version == DxfVersion.R12 ? CurveStyle.Arcs : CurveStyle.Splines
            );
            var draw =
                version == DxfVersion.R12 && style == CurveStyle.Splines
                    ? throw new DesignException(
                        "curves",
                        $"DXF R12 has no splines; it works with --curves arcs, or with --dxf-version r2000"
                    )
                    : Plan(request, style, true);
            return stream => DxfWriter.Write(stream, draw(), version, request.Memory());
        }

        Action<Stream> Svg(OutputRequest request)
        {
            var draw = Plan(
                request,
                OutputParameters.Style(request.Inputs, CurveStyle.Splines),
                false
            );
            return stream => SvgWriter.Write(stream, draw(), request.Memory());
        }

        Parameter[] shared = [OutputParameters.Tolerance, OutputParameters.Curves, .. more];
        return
        [
            new([".dxf"], $"DXF of {what}", [.. shared, OutputParameters.DxfVersion], Dxf),
            new([".svg"], $"SVG of {what}, at true size", shared, Svg),
        ];
    }
}
