namespace GearCad.Export;

/// <summary>A drawing's entities, in model space.</summary>
internal static class DxfEntities
{
    // AutoCAD's default for the distance within which two knots or control points are one.
    private const double SplineTolerance = 1e-10;

    public static void Write(DxfGroups dxf, Drawing drawing)
    {
        foreach (var entity in drawing.Entities)
        {
            switch (entity)
            {
                case TextLabel label:
                    WriteText(dxf, label);
                    break;
                case Stroke stroke:
                    WriteStroke(dxf, stroke);
                    break;
            }
        }
    }

    /// <summary>The most objects that an entity becomes in R2000.</summary>
    public static int MostHandles(Entity entity) =>
        entity is Stroke stroke ? stroke.Segments.Count : 1;

    private static DxfGroups Begin(DxfGroups dxf, string type, Layer layer) =>
        dxf.Begin(type, Handle.ModelSpace).Subclass("AcDbEntity").Escaped(8, layer.Name);

    // Most readers place an anchored text by its second point. AutoCAD shows it at its first until
    // it is edited.
    private static void WriteText(DxfGroups dxf, TextLabel label)
    {
        Begin(dxf, "TEXT", label.Layer).Subclass("AcDbText");
        dxf.Point(10, label.UsualStart).Length(40, label.Height).Escaped(1, label.Text);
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

    private static void WriteStroke(DxfGroups dxf, Stroke stroke)
    {
        if (stroke.Circle is { } circle)
        {
            BeginCircle(dxf, "CIRCLE", stroke.Layer, circle);
        }
        else if (stroke.Segments.Count > 1 && !stroke.HasSplines)
        {
            WritePolyline(dxf, stroke);
        }
        else
        {
            foreach (var segment in stroke.Segments)
            {
                WriteSegment(dxf, stroke.Layer, segment);
            }
        }
    }

    private static void WriteSegment(DxfGroups dxf, Layer layer, Segment segment)
    {
        switch (segment)
        {
            case Spline spline:
                WriteSpline(dxf, layer, spline);
                break;
            case Arc arc:
                WriteArc(dxf, layer, arc);
                break;
            default:
                Begin(dxf, "LINE", layer).Subclass("AcDbLine");
                dxf.Point(10, segment.Start).Point(11, segment.End);
                break;
        }
    }

    private static void WriteSpline(DxfGroups dxf, Layer layer, Spline spline)
    {
        const int PlanarFlag = 8;
        const int Degree = 3;
        Begin(dxf, "SPLINE", layer).Subclass("AcDbSpline").Direction(210, new(0, 0, 1));
        dxf.Integer(70, PlanarFlag).Integer(71, Degree);
        dxf.Integer(72, spline.Knots.Count).Integer(73, spline.ControlPoints.Count).Integer(74, 0);
        dxf.Number(42, SplineTolerance).Number(43, SplineTolerance);
        foreach (double knot in spline.Knots)
        {
            dxf.Number(40, knot);
        }

        foreach (var point in spline.ControlPoints)
        {
            dxf.Point(10, point);
        }
    }

    // An ARC always runs anticlockwise, between two angles from 0° to 360°.
    private static void WriteArc(DxfGroups dxf, Layer layer, Arc arc)
    {
        double Degrees(Vec2 point) => ((point - arc.Center).Angle * (180 / Math.PI) + 360) % 360;

        bool anticlockwise = arc.Turn > 0;
        BeginCircle(dxf, "ARC", layer, arc).Subclass("AcDbArc");
        dxf.Number(50, Degrees(anticlockwise ? arc.Start : arc.End));
        dxf.Number(51, Degrees(anticlockwise ? arc.End : arc.Start));
    }

    private static DxfGroups BeginCircle(DxfGroups dxf, string type, Layer layer, Arc arc) =>
        Begin(dxf, type, layer).Subclass("AcDbCircle").Point(10, arc.Center).Length(40, arc.Radius);

    // R2000 lists the vertices within one entity. In R12 each is an entity of its own.
    private static void WritePolyline(DxfGroups dxf, Stroke stroke)
    {
        if (dxf.Modern)
        {
            int vertices = stroke.Segments.Count + (stroke.Closed ? 0 : 1);
            Begin(dxf, "LWPOLYLINE", stroke.Layer).Subclass("AcDbPolyline").Integer(90, vertices);
        }
        else
        {
            Begin(dxf, "POLYLINE", stroke.Layer).Integer(66, 1).Point(10, default);
        }

        dxf.Integer(70, stroke.Closed ? 1 : 0);
        foreach (var segment in stroke.Segments)
        {
            WriteVertex(dxf, stroke.Layer, segment.Start);
            if (segment is Arc arc)
            {
                double bulge = Math.Tan(arc.Turn / 4);
                dxf.Number(42, bulge);
            }
        }

        if (!stroke.Closed)
        {
            WriteVertex(dxf, stroke.Layer, stroke.Segments[^1].End);
        }

        if (!dxf.Modern)
        {
            Begin(dxf, "SEQEND", stroke.Layer);
        }
    }

    private static void WriteVertex(DxfGroups dxf, Layer layer, Vec2 point)
    {
        if (dxf.Modern)
        {
            dxf.Flat(10, point);
        }
        else
        {
            Begin(dxf, "VERTEX", layer).Point(10, point);
        }
    }
}
