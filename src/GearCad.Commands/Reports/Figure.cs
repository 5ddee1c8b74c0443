namespace GearCad.Commands;

/// <summary>A picture or a chart of a command's results.</summary>
internal abstract record Figure(string Title)
{
    /// <summary>The figure as an SVG element, to stand inside a page.</summary>
    /// <param name="id">A prefix that keeps its ids apart from those of other figures.</param>
    public abstract string ToSvg(string id);
}

/// <summary>A drawing.</summary>
internal sealed record Picture(string Title, Drawing Drawing) : Figure(Title)
{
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
        DrawingOptions options = new(parts[0].Part.Module / 1000, CurveStyle.Splines, false, false);
        return new(title, SectionDrawing.Draw(parts, options))
        {
            Solids = [.. parts.Select(part => SectionDrawing.Draw([part], options))],
        };
    }

    public override string ToSvg(string id)
    {
        var (least, most) = Shown;
        double margin = Window is null ? least.DistanceTo(most) / 100 : 0;
        Vec2 corner = Drawing.Scale * new Vec2(least.X - margin, -most.Y - margin);
        Vec2 size = Drawing.Scale * (most - least + new Vec2(2 * margin, 2 * margin));
        string tints = string.Concat(
            Solids.Select(
                (solid, i) =>
                {
                    string contours = string.Join(
                        ' ',
                        Body(solid)
                            .Split("<path d=\"")
                            .Skip(1)
                            .Select(path => path[..path.IndexOf('"')])
                    );
                    return $"\n<path fill=\"{(i == 0 ? "#d9e8f3" : "#ebebe6")}\" "
                        + $"fill-rule=\"evenodd\" d=\"{contours}\"/>";
                }
            )
        );
        string box = Invariant($"{corner.X} {corner.Y} {size.X} {size.Y}");
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" "
            + $"viewBox=\"{box}\">{tints}{Body(Drawing).Replace("<g id=", "<g class=")}";
    }

    // What follows the opening tag in the drawing's own file.
    private static string Body(Drawing drawing)
    {
        using MemoryStream stream = new();
        SvgWriter.Write(stream, drawing);
        string file = System.Text.Encoding.UTF8.GetString(stream.ToArray());
        return file[(file.IndexOf('>', file.IndexOf("<svg", StringComparison.Ordinal)) + 1)..];
    }
}
