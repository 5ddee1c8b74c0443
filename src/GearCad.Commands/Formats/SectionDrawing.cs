namespace GearCad.Commands;

/// <summary>
/// The drawing of parts as they are cut. A DXF also has reference lines and a note; an SVG goes to
/// a laser as it is.
/// </summary>
internal static class SectionDrawing
{
    // A centre line's pattern is 9 units long, so that it repeats about once in every pitch.
    private const double DashUnitsPerModule = 3;

    // A title is lettered so that it, or this many letters, would span the parts.
    private const int LeastTitleLength = 40;

    // In letter heights: the first title's baseline below the parts, and each further one's.
    private const double FirstTitleDrop = 2.5;
    private const double TitleSpacing = 1.7;

    // An arm of the centre mark is a quarter of the reference radius, up to this many modules.
    private const double LongestArm = 3;

    public static Func<Drawing> Plan(OutputRequest request, DrawingOptions options)
    {
        PartFormats.WarnOfDepth(request, options.IsDxf ? "DXF" : "SVG");
        return () => Draw(request.Parts, options);
    }

    public static Drawing Draw(IReadOnlyList<PlacedPart> parts, DrawingOptions options)
    {
        Drawing drawing = new()
        {
            Inches = options.Inches,
            DashScale = parts[0].Part.Module / DashUnitsPerModule,
        };
        foreach (var placed in parts)
        {
            AddContours(drawing, placed, options);
        }

        if (options.IsDxf)
        {
            Annotate(drawing, parts);
        }

        return drawing;
    }

    private static void AddContours(Drawing drawing, PlacedPart placed, DrawingOptions options)
    {
        var part = placed.Part;
        void Add(Layer layer, Contour exact)
        {
            bool asChords = options.Style == CurveStyle.Lines;
            var contour = asChords ? exact.Chords(part.SafeTolerance(options.Tolerance)) : exact;
            drawing.Add(layer, contour.Moved(placed.Placement));
        }

        drawing.AddOutline(part.Outline(options.Tolerance, options.Style).Moved(placed.Placement));
        foreach (var hole in part.Holes)
        {
            Add(Layer.Bore, hole);
        }

        if (part.Rim is { } rim)
        {
            Add(Layer.Rim, rim);
        }

        if (options.IsDxf && part.Hub is { } hub)
        {
            Add(Layer.Hub, hub);
        }
    }

    private static void Annotate(Drawing drawing, IReadOnlyList<PlacedPart> parts)
    {
        var (least, most) = drawing.Extents();
        int letters = Math.Max(LeastTitleLength, parts.Max(placed => placed.Title.Length));
        double height = (most.X - least.X) / letters;
        foreach (var (line, placed) in parts.Index())
        {
            AddReference(drawing, placed);
            Vec2 drop = new(0, height * (FirstTitleDrop + TitleSpacing * line));
            drawing.Add(new TextLabel(Layer.Notes, least - drop, height, placed.Title));
        }
    }

    // A reference circle is written as a circle, with a centre mark.
    private static void AddReference(Drawing drawing, PlacedPart placed)
    {
        var part = placed.Part;
        var place = placed.Placement;
        if (part.ReferenceRadius is not { } radius)
        {
            Segment[] line = [.. part.ReferenceLine.Select(segment => segment.Moved(place))];
            drawing.Add(new Stroke(Layer.Reference, line, Closed: false));
            return;
        }

        double arm = Math.Min(radius / 4, LongestArm * part.Module);
        void AddArms(Vec2 end) => drawing.Add(Layer.Reference, place.Apply(-end), place.Apply(end));

        drawing.Add(Layer.Reference, Contour.Disc(place.Shift, radius));
        AddArms(new(arm, 0));
        AddArms(new(0, arm));
    }
}
