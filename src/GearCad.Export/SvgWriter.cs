namespace GearCad.Export;

/// <summary>Writes drawings as SVG at true size.</summary>
public static class SvgWriter
{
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
        Pen pen = new(sink, drawing.Scale);
        var (least, most) = drawing.Extents();
        double line = Math.Min(0.1, least.DistanceTo(most) / 500);
        double margin = drawing.Paper is null ? 10 * line : 0;
        double paper = drawing.Paper?.Unit ?? 1;
        Vec2 size = most - least + new Vec2(2 * margin, 2 * margin);
        string unit = drawing.Inches ? "in" : "mm";
        sink.Text(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
        );
        pen.Length(size.X / paper).Text(unit).Text("\" height=\"");
        pen.Length(size.Y / paper).Text(unit).Text("\" viewBox=\"");
        pen.Point(new(least.X - margin, most.Y + margin)).Text(' ');
        pen.Point(size.Mirrored).Text("\">\n");
        sink.Text(
            design is null
                ? ""
                : $"<desc id=\"gearcad-design\">{Markup.EscapeContent(design)}</desc>\n"
        );
        foreach (var layer in drawing.Layers)
        {
            sink.Text(
                $"<g id=\"{layer.Name}\" fill=\"none\" stroke=\"{layer.Color}\" stroke-linejoin=\"round\" stroke-width=\""
            );
            pen.Length(layer.Weight > 0 && drawing.Paper is not null ? layer.Weight * paper : line);
            for (int i = 0; i < layer.LineType.Dashes.Count; i++)
            {
                sink.Text(i == 0 ? "\" stroke-dasharray=\"" : " ");
                pen.Length(layer.LineType.Dashes[i] * drawing.DashScale);
            }

            sink.Text("\">\n");
            foreach (
                var entity in drawing.Entities.Where(entity => ReferenceEquals(entity.Layer, layer))
            )
            {
                pen.Draw(entity);
            }

            sink.Text("</g>\n");
        }

        sink.Text("</svg>\n");
    }

    // SVG's y axis points down, so every y changes sign and the part is seen from +Z as in the
    // other formats.
    private sealed class Pen(TextSink sink, double scale)
    {
        private const double CapitalsPerEm = 0.72;

        public TextSink Length(double value) => sink.Number(value * scale, scale == 1 ? 7 : 9);

        public TextSink Point(Vec2 point)
        {
            Length(point.X).Text(' ');
            return Length(-point.Y);
        }

        public void Draw(Entity entity)
        {
            if (entity is Label label)
            {
                sink.Text(
                    $"<text stroke=\"none\" fill=\"{label.Layer.Color}\" font-family=\"sans-serif\" transform=\"translate("
                );
                Point(label.Position).Text(label.Upright ? ") rotate(-90) scale(" : ") scale(");

                // Renderers distort a font that is a fraction of a unit high, so a usual size is
                // scaled instead.
                Length(label.Height / CapitalsPerEm / 10)
                    .Text(")\" font-size=\"10\"")
                    .Text(label.Anchor == Anchor.Middle ? " text-anchor=\"middle\">" : ">");
                sink.Text(Markup.Escape(label.Text)).Text("</text>\n");
            }
            else if (entity is Stroke stroke)
            {
                sink.Text("<path d=\"M");
                Point(stroke.Segments[0].Start);
                foreach (var segment in stroke.Segments)
                {
                    Draw(segment);
                }

                sink.Text(stroke.Closed ? " Z\"/>\n" : "\"/>\n");
            }
        }

        private void Draw(Segment segment)
        {
            if (segment is Spline spline)
            {
                foreach (var span in Enumerable.Range(0, spline.SpanCount).Select(spline.Span))
                {
                    sink.Text("\nC");
                    Point(span.P1).Text(' ');
                    Point(span.P2).Text(' ');
                    Point(span.P3);
                }
            }
            else if (segment is Arc arc)
            {
                // A reader finds the centre from the ends and the radius, which is ill-conditioned
                // near half a turn.
                int pieces = (int)Math.Ceiling(Math.Abs(arc.Turn) / 2);
                for (int i = 1; i <= pieces; i++)
                {
                    sink.Text("\nA");
                    Point(new(arc.Radius, -arc.Radius)).Text(arc.Turn > 0 ? " 0 0 0 " : " 0 0 1 ");
                    Point(arc.At((double)i / pieces).Position);
                }
            }
            else
            {
                sink.Text("\nL");
                Point(segment.End);
            }
        }
    }
}
