namespace GearCad.Commands;

/// <summary>A drawing.</summary>
public sealed record Picture(string Title, Drawing Drawing) : Figure(Title)
{
    /// <summary>A thousandth of a module is less than a pixel of a close-up.</summary>
    private const double TolerancesPerModule = 1000;

    /// <summary>The margin of a whole drawing is its diagonal divided by this.</summary>
    private const double MarginsPerDiagonal = 100;

    // The driving part is pale blue, and the others pale grey.
    private const string FirstTint = "#d9e8f3";
    private const string OtherTint = "#ebebe6";

    /// <summary>The part of the drawing to show, in mm; null for all of it.</summary>
    public (Vec2 Least, Vec2 Most)? Window { get; init; }

    /// <summary>The window, or else the whole drawing.</summary>
    public Bounds Shown => Window is { } box ? new(box.Least, box.Most) : Drawing.Extents();

    /// <summary>
    /// Drawings whose closed contours bound material, each to be tinted behind the lines.
    /// </summary>
    public IReadOnlyList<Drawing> Solids { get; init; } = [];

    /// <summary>The section of some parts, fine enough for a screen.</summary>
    public static Picture Of(string title, IReadOnlyList<PlacedPart> parts)
    {
        double tolerance = parts[0].Part.Module / TolerancesPerModule;
        DrawingOptions options = new(tolerance, CurveStyle.Splines, false, false);
        return new(title, SectionDrawing.Draw(parts, options))
        {
            Solids = [.. parts.Select(part => SectionDrawing.Draw([part], options))],
        };
    }

    public override string ToSvg(string id)
    {
        var tints = Solids.Select((solid, i) => Tint(solid, i == 0 ? FirstTint : OtherTint));

        // A page has several drawings with the same layers, and an id may appear only once.
        string lines = Content(Drawing).Replace("<g id=", "<g class=");
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" "
            + $"viewBox=\"{ViewBox()}\">{string.Concat(tints)}{lines}";
    }

    // All the contours in one path, so that the holes stay open.
    private static string Tint(Drawing solid, string color)
    {
        var contours = Content(solid)
            .Split("<path d=\"")
            .Skip(1)
            .Select(path => path[..path.IndexOf('"')]);
        string data = string.Join(' ', contours);
        return $"\n<path fill=\"{color}\" fill-rule=\"evenodd\" d=\"{data}\"/>";
    }

    private static string Content(Drawing drawing)
    {
        using MemoryStream stream = new();
        SvgWriter.Write(stream, drawing);
        return AfterOpeningTag(System.Text.Encoding.UTF8.GetString(stream.ToArray()));
    }

    // SVG's y runs downward.
    private string ViewBox()
    {
        var (least, most) = Shown;
        double margin = Window is null ? least.DistanceTo(most) / MarginsPerDiagonal : 0;
        Vec2 corner = Drawing.Scale * new Vec2(least.X - margin, -most.Y - margin);
        Vec2 size = Drawing.Scale * (most - least + new Vec2(2 * margin, 2 * margin));
        return Invariant($"{corner.X} {corner.Y} {size.X} {size.Y}");
    }
}
