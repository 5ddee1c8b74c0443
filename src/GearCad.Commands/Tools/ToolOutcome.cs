namespace GearCad.Commands;

/// <summary>
/// A tool's sections, and the files that hold them. A shaper is a part as well, and is drawn whole.
/// </summary>
public sealed class ToolOutcome(string title) : Outcome
{
    // A picture's tolerance is the profile's length over this: well under a pixel.
    private const double PictureResolution = 10_000;

    // The profile's width over this is the loosest tolerance at which a small tool keeps its shape.
    private const double LeastResolution = 100;

    // From the start of one section to the start of the next, in widths.
    private const double Spacing = 1.25;

    // The width over this scales the dashes, so that the pitch line shows five or six of them.
    private const double DashesPerWidth = 50;

    // The lettering is small enough for this many letters, or the title, to fit under a section.
    private const int LeastLetters = 40;

    // The baselines of the notes below the sections, in heights of their letters.
    private const double NameDrop = 2.5;
    private const double TitleDrop = 4.2;

    private static readonly Layer Second = new("NORMAL", 5, "#0000ff", LineType.Continuous);

    public static IReadOnlyList<OutputFormat> Formats { get; } =
    [
        .. DrawingFormats.Of("the tool's profile", (request, options) =>
            () => ((ToolOutcome)request.Outcome).Draw(options)
        ),
        new(
            [".csv"],
            "table of points with normal, curvature and zone",
            [OutputParameters.Tolerance],
            Table
        ),
        HtmlReport.Format,
    ];

    public string Title => title;

    /// <summary>
    /// The first goes on the layer OUTLINE. A hob's second goes on NORMAL, to its right.
    /// </summary>
    public List<ToolSection> Sections { get; } = [];

    private double Width => Sections[0].Profile.End.X - Sections[0].Profile.Start.X;

    public override IEnumerable<Figure> Figures()
    {
        double tolerance = Sections[0].RoughLength / PictureResolution;
        DrawingOptions options = new(tolerance, CurveStyle.Splines, Inches: false, IsDxf: false);
        return [new Picture(title, Draw(options))];
    }

    private static Action<Stream> Table(OutputRequest request)
    {
        double tolerance = OutputParameters.OfCurves(request.Inputs);
        var rows = ((ToolOutcome)request.Outcome).Sections.SelectMany(section =>
            section.Profile.Sample(tolerance).Select(point => new PointRow(point, [section.Name]))
        );
        return stream => PointTableWriter.Write(stream, ["section"], rows);
    }

    private Drawing Draw(DrawingOptions options)
    {
        if (Parts.Count > 0)
        {
            return SectionDrawing.Draw(Parts, options);
        }

        double tolerance = Math.Min(options.Tolerance, Width / LeastResolution);
        Drawing drawing = new() { Inches = options.Inches, DashScale = Width / DashesPerWidth };
        foreach (var (i, section) in Sections.Index())
        {
            var placed = section.Profile.Moved(PlaneMotion.Translation(new(Offset(i), 0)));
            var layer = i == 0 ? Layer.Outline : Second;
            drawing.Add(new Stroke(layer, placed.Fit(tolerance, options.Style), Closed: false));
        }

        if (options.IsDxf)
        {
            Annotate(drawing);
        }

        return drawing;
    }

    // Adds the pitch line, the title and the sections' names.
    private void Annotate(Drawing drawing)
    {
        var (least, most) = drawing.Extents();
        double height = Width / Math.Max(LeastLetters, title.Length);
        drawing.Add(Layer.Reference, new(least.X, 0), new(most.X, 0));
        drawing.Add(
            new TextLabel(Layer.Notes, least - new Vec2(0, TitleDrop * height), height, title)
        );
        foreach (var (i, section) in Sections.Index())
        {
            var position = least + new Vec2(Offset(i), -NameDrop * height);
            drawing.Add(new TextLabel(Layer.Notes, position, height, section.Name + " section"));
        }
    }

    private double Offset(int section) => section * (Spacing * Width);
}
