namespace GearCad.Studio;

/// <summary>A command's own drawing, for those that make no part.</summary>
internal static class PictureScene
{
    public static Scene Of(Outcome outcome)
    {
        var picture = outcome.Figures().OfType<Picture>().First();
        string other = outcome is ToolOutcome ? "second" : "trace";
        var layers = picture
            .Drawing.Entities.OfType<Stroke>()
            .GroupBy(stroke => stroke.Layer.Name == Layer.Outline.Name ? "outline" : other);
        Shape[] shapes =
        [
            .. layers.Select(strokes => new Shape(
                strokes.Key,
                [.. strokes.Select(stroke => new Run[] { new(stroke.Segments) })]
            )),
        ];
        (string, string)[] legend = outcome is not ToolOutcome tool
            ? [("outline", "Exact teeth"), ("trace", "The tool at each cut")]
            :
            [
                .. tool.Sections.Select(
                    (section, i) => (i == 0 ? "outline" : "second", $"The {section.Name} section")
                ),
            ];
        return new(shapes, (picture.Shown.Least, picture.Shown.Most))
        {
            Title = picture.Title,
            Legend = legend,
        };
    }
}
