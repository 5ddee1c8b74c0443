namespace GearCad.Export;

/// <summary>Writes drawings as SVG at true size.</summary>
public static class SvgWriter
{
    // Where no layer says otherwise, a line is this wide in mm. It
    // is thinner in a drawing so small that it would hide the teeth.
    private const double UsualLineWidth = 0.1;
    private const double LeastLinesPerDiagonal = 500;

    // The margin that keeps a viewer from clipping the outermost lines.
    private const double MarginInLineWidths = 10;

    /// <summary>
    /// Writes the drawing, one group to a layer and one path to a contour, and leaves the stream
    /// open. One user unit is one mm or inch.
    /// </summary>
    public static void Write(Stream stream, Drawing drawing) => Write(stream, drawing, null);

    /// <summary>The same, with a design for the file's description.</summary>
    public static void Write(Stream stream, Drawing drawing, string? design)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(drawing);
        using TextSink sink = new(stream);
        SvgPen pen = new(sink, drawing.Scale);
        var extents = drawing.Extents();
        double lineWidth = Math.Min(UsualLineWidth, extents.Size.Length / LeastLinesPerDiagonal);
        double margin = drawing.Paper is null ? MarginInLineWidths * lineWidth : 0;

        OpenPage(sink, pen, drawing, extents, margin);
        if (design is not null)
        {
            sink.Text($"<desc id=\"gearcad-design\">{Markup.EscapeContent(design)}</desc>\n");
        }

        foreach (var layer in drawing.Layers)
        {
            OpenLayer(sink, pen, drawing, layer, lineWidth);
            var entities = drawing.Entities.Where(entity => ReferenceEquals(entity.Layer, layer));
            foreach (var entity in entities)
            {
                pen.Draw(entity);
            }

            sink.Text("</g>\n");
        }

        sink.Text("</svg>\n");
    }

    private static void OpenPage(
        TextSink sink,
        SvgPen pen,
        Drawing drawing,
        Bounds extents,
        double margin
    )
    {
        Vec2 size = extents.Size + new Vec2(2 * margin, 2 * margin);
        Vec2 printedSize = size / (drawing.Paper?.Unit ?? 1);
        Vec2 topLeft = new(extents.Least.X - margin, extents.Most.Y + margin);
        string unit = drawing.Inches ? "in" : "mm";
        sink.Text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        sink.Text("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"");
        pen.Length(printedSize.X).Text(unit).Text("\" height=\"");
        pen.Length(printedSize.Y).Text(unit).Text("\" viewBox=\"");
        pen.Point(topLeft).Text(' ');
        pen.Size(size).Text("\">\n");
    }

    private static void OpenLayer(
        TextSink sink,
        SvgPen pen,
        Drawing drawing,
        Layer layer,
        double lineWidth
    )
    {
        sink.Text($"<g id=\"{Markup.Escape(layer.Name)}\" fill=\"none\"");
        sink.Text($" stroke=\"{Markup.Escape(layer.Color)}\" stroke-linejoin=\"round\"");
        sink.Text(" stroke-width=\"");
        pen.Length(
            layer.Weight > 0 && drawing.Paper is { } paper ? layer.Weight * paper.Unit : lineWidth
        );
        for (int i = 0; i < layer.LineType.Dashes.Count; i++)
        {
            sink.Text(i == 0 ? "\" stroke-dasharray=\"" : " ");
            pen.Length(layer.LineType.Dashes[i] * drawing.DashScale);
        }

        sink.Text("\">\n");
    }
}
