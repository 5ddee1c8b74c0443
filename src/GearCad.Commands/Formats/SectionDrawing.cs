namespace GearCad.Commands;

/// <summary>
/// The drawing of parts as they are cut. A DXF also has reference lines and a note; an SVG goes to
/// a laser as it is.
/// </summary>
internal static class SectionDrawing
{
    public static Func<Drawing> Plan(OutputRequest request, DrawingOptions options)
    {
        PartFormats.WarnOfDepth(request, options.IsDxf ? "DXF" : "SVG");
        return () => Draw(request.Parts, options);
    }

    public static Drawing Draw(IReadOnlyList<PlacedPart> parts, DrawingOptions options)
    {
        Drawing drawing = new() { Inches = options.Inches, DashScale = parts[0].Part.Module / 3 };
        foreach (var placed in parts)
        {
            AddContours(drawing, placed, options);
        }

        if (options.IsDxf)
        {
            var (least, most) = drawing.Extents();
            double height =
                (most.X - least.X) / Math.Max(40, parts.Max(placed => placed.Title.Length));
            foreach (var (line, placed) in parts.Index())
            {
                AddReference(drawing, placed);
                drawing.Add(
                    new Label(
                        Layer.Notes,
                        least - new Vec2(0, height * (2.5 + 1.7 * line)),
                        height,
                        placed.Title
                    )
                );
            }
        }

        return drawing;
    }

    private static void AddContours(Drawing drawing, PlacedPart placed, DrawingOptions options)
    {
        var part = placed.Part;
        void Add(Layer layer, Contour? exact)
        {
            if (exact is not null)
            {
                drawing.Add(
                    layer,
                    (
                        options.Style == CurveStyle.Lines
                            ? exact.Chords(part.Safe(options.Tolerance))
                            : exact
                    ).Moved(placed.Placement)
                );
            }
        }

        drawing.AddOutline(part.Outline(options.Tolerance, options.Style).Moved(placed.Placement));
        foreach (var hole in part.Holes)
        {
            Add(Layer.Bore, hole);
        }

        Add(Layer.Rim, part.Rim);
        Add(Layer.Hub, options.IsDxf ? part.Hub : null);
    }

    private static void AddReference(Drawing drawing, PlacedPart placed)
    {
        var part = placed.Part;
        void Mark(Vec2 from, Vec2 to) =>
            drawing.Add(Layer.Reference, placed.Placement.Apply(from), placed.Placement.Apply(to));
        if (part.Kind == PartKind.Bar)
        {
            Mark(default, new(part.Teeth * part.Tooth.Frame.Pitch, 0));
            return;
        }

        double arm = Math.Min(placed.Part.ReferenceRadius!.Value / 4, 3 * part.Module);
        drawing.Add(
            Layer.Reference,
            Contour.Disc(placed.Placement.Shift, placed.Part.ReferenceRadius!.Value)
        );
        Mark(new(-arm, 0), new(arm, 0));
        Mark(new(0, -arm), new(0, arm));
    }
}
