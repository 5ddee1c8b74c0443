namespace GearCad.Commands;

/// <summary>The section as entity lists for AutoCAD.</summary>
internal static class LispFormat
{
    public static OutputFormat Format { get; } =
        new(
            [".lsp"],
            "AutoLISP that draws the section at Z = 0",
            [OutputParameters.Tolerance, OutputParameters.Curves],
            Prepare
        );

    /// <summary>
    /// What a DXF of the parts holds, without its notes: the section goes into someone's drawing.
    /// </summary>
    public static Drawing Draw(IReadOnlyList<PlacedPart> parts, DrawingOptions options)
    {
        Drawing drawing = new() { Inches = options.Inches };
        foreach (var stroke in SectionDrawing.Draw(parts, options).Entities.OfType<Stroke>())
        {
            drawing.Add(stroke);
        }

        return drawing;
    }

    private static Action<Stream> Prepare(OutputRequest request)
    {
        var style = OutputParameters.Style(request.Inputs, CurveStyle.Splines);
        var options = DrawingOptions.Read(request.Inputs, style, isDxf: true);
        PartFormats.WarnOfDepth(request, "AutoLISP");
        return stream => LispWriter.Write(stream, Draw(request.Parts, options));
    }
}
