namespace GearCad.Commands;

/// <summary>An open profile of a tool.</summary>
/// <param name="Name">One word: the plane that it lies in.</param>
/// <param name="Pieces">Its exact curves, with the tool's material on their left.</param>
internal sealed record ToolSection(string Name, IReadOnlyList<Piece> Pieces);

/// <summary>
/// A tool's sections, and the files that hold them. A shaper is a part as well, and is drawn whole.
/// </summary>
internal sealed class ToolOutcome(string title) : Outcome
{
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

    public override IEnumerable<Figure> Figures() =>
        [
            new Picture(
                title,
                Draw(
                    new(
                        Sections[0].Pieces.Sum(piece => piece.Curve.RoughLength()) / 10_000,
                        CurveStyle.Splines,
                        false,
                        false
                    )
                )
            ),
        ];

    private static Action<Stream> Table(OutputRequest request)
    {
        double tolerance = OutputParameters.OfCurves(request.Inputs);
        return stream =>
        {
            using TextSink sink = new(stream);
            sink.Text("x,y,nx,ny,curvature,zone,section\n");
            foreach (var section in ((ToolOutcome)request.Outcome).Sections)
            {
                foreach (var (point, zone) in PointTable.Sample(section.Pieces, tolerance))
                {
                    PointTable.Row(sink, point, zone).Text(section.Name).Text('\n');
                }
            }
        };
    }

    private Drawing Draw(DrawingOptions options)
    {
        if (Parts.Count > 0)
        {
            return SectionDrawing.Draw(Parts, options);
        }

        Vec2 start = Sections[0].Pieces[0].Curve.At(0).Position;
        Vec2 end = Sections[0].Pieces[^1].Curve.At(1).Position;
        double width = end.X - start.X;
        double spacing = 1.25 * width;
        Drawing drawing = new() { Inches = options.Inches, DashScale = width / 50 };
        foreach (var (i, section) in Sections.Index())
        {
            var place = PlaneMotion.Translation(new(i * spacing, 0));
            var segments = Fitter.Fit(
                section.Pieces.Select(piece => piece.Curve.Moved(place)),
                Math.Min(options.Tolerance, width / 100),
                options.Style
            );
            drawing.Add(new Stroke(i == 0 ? Layer.Outline : Second, segments, false));
        }

        if (options.IsDxf)
        {
            var (least, most) = drawing.Extents();
            double height = width / Math.Max(40, title.Length);
            drawing.Add(Layer.Reference, new(least.X, 0), new(most.X, 0));
            drawing.Add(new Label(Layer.Notes, least - new Vec2(0, 4.2 * height), height, title));
            foreach (var (i, section) in Sections.Index())
            {
                drawing.Add(
                    new Label(
                        Layer.Notes,
                        least + new Vec2(i * spacing, -2.5 * height),
                        height,
                        section.Name + " section"
                    )
                );
            }
        }

        return drawing;
    }
}
