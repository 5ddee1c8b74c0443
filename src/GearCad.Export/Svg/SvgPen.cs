namespace GearCad.Export;

/// <summary>
/// Writes lengths, points and entities into an SVG. Its y axis points down, so every y changes sign
/// and the part is seen from +Z as in the other formats.
/// </summary>
/// <param name="sink">The file.</param>
/// <param name="scale">File units per mm.</param>
internal sealed class SvgPen(TextSink sink, double scale)
{
    private const int DecimalsOfMm = 7;
    private const int DecimalsOfInch = 9;
    private const double CapitalsPerEm = 0.72;

    // Renderers distort a font that is a fraction of a unit high, so this size is scaled instead.
    private const int FontSize = 10;

    // In radians. A reader finds an arc's centre from its ends and its radius, which is
    // ill-conditioned near half a turn.
    private const double MostArcTurn = 2;

    public TextSink Length(double value) =>
        sink.Number(value * scale, scale == 1 ? DecimalsOfMm : DecimalsOfInch);

    public TextSink Point(Vec2 point) => Size(point.Mirrored);

    public TextSink Size(Vec2 size)
    {
        Length(size.X).Text(' ');
        return Length(size.Y);
    }

    public void Draw(Entity entity)
    {
        switch (entity)
        {
            case TextLabel label:
                DrawLabel(label);
                break;
            case Stroke stroke:
                DrawStroke(stroke);
                break;
        }
    }

    private void DrawLabel(TextLabel label)
    {
        sink.Text($"<text stroke=\"none\" fill=\"{Markup.Escape(label.Layer.Color)}\"");
        sink.Text(" font-family=\"sans-serif\" transform=\"translate(");
        Point(label.Position).Text(label.Upright ? ") rotate(-90) scale(" : ") scale(");
        Length(label.Height / CapitalsPerEm / FontSize).Text(")\" font-size=\"");
        sink.Integer(FontSize).Text('"');
        sink.Text(label.Anchor == Anchor.Middle ? " text-anchor=\"middle\">" : ">");
        sink.Text(Markup.Escape(label.Text)).Text("</text>\n");
    }

    private void DrawStroke(Stroke stroke)
    {
        sink.Text("<path d=\"M");
        Point(stroke.Segments[0].Start);
        foreach (var segment in stroke.Segments)
        {
            switch (segment)
            {
                case Spline spline:
                    DrawSpline(spline);
                    break;
                case Arc arc:
                    DrawArc(arc);
                    break;
                default:
                    sink.Text("\nL");
                    Point(segment.End);
                    break;
            }
        }

        sink.Text(stroke.Closed ? " Z\"/>\n" : "\"/>\n");
    }

    private void DrawSpline(Spline spline)
    {
        for (int i = 0; i < spline.SpanCount; i++)
        {
            var span = spline.Span(i);
            sink.Text("\nC");
            Point(span.P1).Text(' ');
            Point(span.P2).Text(' ');
            Point(span.P3);
        }
    }

    private void DrawArc(Arc arc)
    {
        int pieces = (int)Math.Ceiling(Math.Abs(arc.Turn) / MostArcTurn);
        for (int i = 1; i <= pieces; i++)
        {
            sink.Text("\nA");
            Size(new(arc.Radius, arc.Radius)).Text(arc.Turn > 0 ? " 0 0 0 " : " 0 0 1 ");
            Point(arc.PointAt((double)i / pieces));
        }
    }
}
