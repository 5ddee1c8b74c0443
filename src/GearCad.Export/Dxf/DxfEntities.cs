namespace GearCad.Export;

/// <summary>A drawing's entities, in model space.</summary>
internal static class DxfEntities
{
    public static bool HasSplines(Stroke stroke) =>
        stroke.Segments.Any(segment => segment is Spline);

    public static void Write(DxfGroups dxf, Drawing drawing)
    {
        foreach (var entity in drawing.Entities)
        {
            switch (entity)
            {
                case Label label:
                    Text(dxf, label);
                    break;
                case Stroke { Circle: { } circle }:
                    Circle(dxf, "CIRCLE", entity.Layer, circle);
                    break;
                case Stroke stroke when stroke.Segments.Count > 1 && !HasSplines(stroke):
                    Polyline(dxf, stroke);
                    break;
                case Stroke stroke:
                    foreach (var segment in stroke.Segments)
                    {
                        Single(dxf, stroke.Layer, segment);
                    }

                    break;
            }
        }
    }

    private static DxfGroups Begin(DxfGroups dxf, string type, Layer layer) =>
        dxf.Begin(type, Handle.ModelSpace).Subclass("AcDbEntity").Text(8, layer.Name);

    // Most readers place an anchored text by its second point. AutoCAD shows it at its first until
    // it is edited.
    private static void Text(DxfGroups dxf, Label label)
    {
        var start = label.Position.Toward(label.Corners().First, Label.UsualWidth);
        Begin(dxf, "TEXT", label.Layer)
            .Subclass("AcDbText")
            .Point(10, start)
            .Length(40, label.Height)
            .Escaped(1, label.Text);
        if (label.Upright)
        {
            dxf.Number(50, 90);
        }

        if (label.Anchor != Anchor.Start)
        {
            dxf.Integer(72, (int)label.Anchor).Point(11, label.Position);
        }

        dxf.Subclass("AcDbText");
    }

    private static DxfGroups Circle(DxfGroups dxf, string type, Layer layer, Arc arc) =>
        Begin(dxf, type, layer).Subclass("AcDbCircle").Point(10, arc.Center).Length(40, arc.Radius);

    private static void Single(DxfGroups dxf, Layer layer, Segment segment)
    {
        if (segment is Spline spline)
        {
            const int Planar = 8;
            Begin(dxf, "SPLINE", layer)
                .Subclass("AcDbSpline")
                .Direction(210, new(0, 0, 1))
                .Integer(70, Planar)
                .Integer(71, 3);
            dxf.Integer(72, spline.Knots.Count)
                .Integer(73, spline.ControlPoints.Count)
                .Integer(74, 0)
                .Number(42, 1e-10)
                .Number(43, 1e-10);
            foreach (double knot in spline.Knots)
            {
                dxf.Number(40, knot);
            }

            foreach (var point in spline.ControlPoints)
            {
                dxf.Point(10, point);
            }
        }
        else if (segment is Arc arc)
        {
            double Bearing(Vec2 point) => (Angles.Degrees((point - arc.Center).Angle) + 360) % 360;
            var (from, to) = arc.Turn > 0 ? (arc.Start, arc.End) : (arc.End, arc.Start);
            Circle(dxf, "ARC", layer, arc)
                .Subclass("AcDbArc")
                .Number(50, Bearing(from))
                .Number(51, Bearing(to));
        }
        else
        {
            Begin(dxf, "LINE", layer)
                .Subclass("AcDbLine")
                .Point(10, segment.Start)
                .Point(11, segment.End);
        }
    }

    private static void Polyline(DxfGroups dxf, Stroke stroke)
    {
        int count = stroke.Segments.Count;
        int vertices = stroke.Closed ? count : count + 1;
        var head = dxf.Modern
            ? Begin(dxf, "LWPOLYLINE", stroke.Layer).Subclass("AcDbPolyline").Integer(90, vertices)
            : Begin(dxf, "POLYLINE", stroke.Layer).Integer(66, 1).Point(10, default);
        head.Integer(70, stroke.Closed ? 1 : 0);
        for (int i = 0; i < vertices; i++)
        {
            var point = i < count ? stroke.Segments[i].Start : stroke.Segments[^1].End;
            var vertex = dxf.Modern
                ? dxf.Flat(10, point)
                : Begin(dxf, "VERTEX", stroke.Layer).Point(10, point);
            if (i < count && stroke.Segments[i] is Arc arc)
            {
                vertex.Number(42, Math.Tan(arc.Turn / 4));
            }
        }

        if (!dxf.Modern)
        {
            Begin(dxf, "SEQEND", stroke.Layer);
        }
    }
}
