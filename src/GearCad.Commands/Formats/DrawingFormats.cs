namespace GearCad.Commands;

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
        Action<Stream> PrepareDxf(OutputRequest request)
        {
            var version = ReadDxfVersion(request.Inputs);
            var style = ReadDxfStyle(request.Inputs, version);
            var draw = plan(request, DrawingOptions.Read(request.Inputs, style, isDxf: true));
            return stream => DxfWriter.Write(stream, draw(), version, request.Memory());
        }

        Action<Stream> PrepareSvg(OutputRequest request)
        {
            var style = OutputParameters.Style(request.Inputs, CurveStyle.Splines);
            var draw = plan(request, DrawingOptions.Read(request.Inputs, style, isDxf: false));
            return stream => SvgWriter.Write(stream, draw(), request.Memory());
        }

        Parameter[] shared = [OutputParameters.Tolerance, OutputParameters.Curves, .. more];
        return
        [
            new([".dxf"], $"DXF of {what}", [.. shared, OutputParameters.DxfVersion], PrepareDxf),
            new([".svg"], $"SVG of {what}, at true size", shared, PrepareSvg),
        ];
    }

    private static DxfVersion ReadDxfVersion(Inputs inputs) =>
        inputs.Choice(OutputParameters.DxfVersion) == "r12" ? DxfVersion.R12 : DxfVersion.R2000;

    private static CurveStyle ReadDxfStyle(Inputs inputs, DxfVersion version)
    {
        bool hasSplines = version != DxfVersion.R12;
        var style = OutputParameters.Style(
            inputs,
            hasSplines ? CurveStyle.Splines : CurveStyle.Arcs
        );
        if (style == CurveStyle.Splines && !hasSplines)
        {
            throw new DesignException(
                "curves",
                $"DXF R12 has no splines; "
                    + $"it works with --curves arcs, or with --dxf-version r2000"
            );
        }

        return style;
    }
}
