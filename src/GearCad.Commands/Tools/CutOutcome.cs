namespace GearCad.Commands;

/// <summary>A simulation of cutting, with its picture and charts.</summary>
/// <param name="flats">The simulation.</param>
/// <param name="cuts">N, the cuts per pitch.</param>
internal sealed class CutOutcome(Flats flats, double cuts) : Outcome
{
    private const double Microns = 1000;
    private const string Diameter = "Diameter, mm";

    private static readonly Layer Tool = new("TOOL", 4, "#56b4e9", LineType.Continuous);

    /// <summary>
    /// The worst of the flank with the given cuts, and with twice and four times as many.
    /// </summary>
    public IReadOnlyList<(double Cuts, Flat Flat)> Convergence =>
        field ??= [
            .. Enumerable
                .Range(0, 3)
                .Select(i => cuts * (1 << i))
                .Select(count => (count, flats.Worst(count, Zone.Flank))),
        ];

    /// <summary>
    /// One tooth of the tool at each of its cuts in one tooth space, and the two teeth beside that
    /// space.
    /// </summary>
    public Drawing Draw(DrawingOptions options)
    {
        var generating = flats.Generating;
        var work = generating.Work;
        double tolerance = Math.Min(options.Tolerance, (work.TipRadial - work.RootRadial) / 100);
        List<Segment> Fit(IEnumerable<Piece> pieces) =>
            Fitter.Fit(pieces.Select(piece => piece.Curve), tolerance, options.Style);
        var tool = Fit(generating.Tool.Period());
        Drawing drawing = new() { Inches = options.Inches };
        foreach (var place in generating.Positions(cuts))
        {
            drawing.Add(new Stroke(Tool, tool.ConvertAll(segment => segment.Moved(place)), false));
        }

        drawing.Add(new Stroke(Layer.Outline, Fit(TwoTeeth()), false));
        return drawing;
    }

    public override IEnumerable<Figure> Figures()
    {
        var work = flats.Generating.Work;
        double depth = work.TipRadial - work.RootRadial;
        Vec2[] points = [.. TwoTeeth().Select(piece => piece.Curve.At(0).Position)];
        Vec2 margin = new(depth / 5, 0);
        Vec2 least = new(points.Min(p => p.X), points.Min(p => p.Y));
        Vec2 most = new(points.Max(p => p.X), points.Max(p => p.Y));
        yield return new Picture(
            "The tool's successive positions",
            Draw(new(depth / 5000, CurveStyle.Splines, false, false))
        )
        {
            Window = (least - margin, most + margin),
        };

        foreach (var (side, generating) in flats.Sides.Index())
        {
            string flank =
                flats.Sides.Count == 1 ? "flank"
                : side == 0 ? "right flank"
                : "left flank";
            var worst = Flats
                .Along(generating, Zone.Flank, 60)
                .Select(point => (Point: point, Flat: Flats.At(generating, point, cuts)))
                .ToList();
            Trace Line(string name, Func<Flat, double> value) =>
                new(
                    name,
                    worst.ConvertAll(one => new Vec2(
                        2 * one.Point.Position.Length,
                        value(one.Flat)
                    ))
                );
            Trace asCut = new(
                "As cut",
                [
                    .. Flats
                        .Along(generating, Zone.Flank, 400)
                        .Select(point => new Vec2(
                            2 * point.Position.Length,
                            Microns * Flats.AsCut(generating, point, cuts)
                        )),
                ]
            );
            yield return new Plot(
                $"Flats along the {flank}, as cut and at the worst phase",
                Diameter,
                "Height, µm",
                [asCut, Line("Worst", flat => Microns * flat.Height)]
            );
            yield return new Plot(
                $"The flats and the recovered envelopes, from the exact {flank}",
                Diameter,
                "log₁₀ of the distance in mm",
                [
                    Line("Flats", flat => Math.Log10(flat.Height)),
                    Line("V, A", flat => Math.Log10(flat.SecondOrder)),
                    Line("V, A, J", flat => Math.Log10(flat.ThirdOrder)),
                ]
            );
        }
    }

    private IEnumerable<Piece> TwoTeeth()
    {
        var work = flats.Generating.Work;
        return
        [
            .. work.Period().Select(piece => piece.Map(curve => curve.Moved(work.Frame.Step(-1)))),
            .. work.Period(),
        ];
    }
}
