namespace GearCad.Commands;

/// <summary>A simulation of cutting, with its picture and charts.</summary>
public sealed class CutOutcome(CutSimulation cut) : Outcome
{
    private const double MicronsPerMm = 1000;
    private const string Diameter = "Diameter, mm";

    // The tooth's depth over these is the picture's tolerance, which stays under a pixel, and the
    // loosest at which a small tooth keeps its shape in a file.
    private const double PictureResolution = 5000;
    private const double LeastResolution = 100;

    // The tooth's depth over this is what the picture shows beyond the root and the tip.
    private const double MarginsPerDepth = 5;

    // On each curve of a flank: enough for a smooth line, and for every ridge of the flank as cut.
    private const int SmoothIntervals = 60;
    private const int RidgeIntervals = 400;

    // In mm. CAD programs merge nearer points.
    private const double LeastChord = 0.0011;

    private static readonly Layer Recovered = new("RECOVERED", 30, "#d55e00", LineType.Continuous);
    private static readonly Layer Tool = new("TOOL", 4, "#56b4e9", LineType.Continuous);

    /// <summary>
    /// One tooth of the tool at each of its cuts in one tooth space, and the two teeth beside that
    /// space.
    /// </summary>
    public Drawing Draw(DrawingOptions options)
    {
        var space = cut.Space;
        double tolerance = Math.Min(options.Tolerance, space.Depth / LeastResolution);
        var tool = space.ToolProfile.Fit(tolerance, options.Style);
        Drawing drawing = new() { Inches = options.Inches };
        foreach (var position in space.ToolPositions)
        {
            Segment[] placed = [.. tool.Select(segment => segment.Moved(position))];
            drawing.Add(new Stroke(Tool, placed, Closed: false));
        }

        var teeth = space.Teeth.Fit(tolerance, options.Style);
        drawing.Add(new Stroke(Layer.Outline, teeth, Closed: false));
        return drawing;
    }

    /// <summary>The same drawing with the recovered flanks on a layer of their own.</summary>
    public Drawing DrawRecovered(DrawingOptions options)
    {
        var drawing = Draw(options);
        foreach (var flank in cut.RecoverFlanks(options.Tolerance).Where(flank => flank.Count > 1))
        {
            // Where two curves of the flank meet, their points all but coincide.
            List<Vec2> points = [flank[0]];
            foreach (var point in flank)
            {
                if (point.DistanceTo(points[^1]) > LeastChord)
                {
                    points.Add(point);
                }
            }

            Segment[] chords = [.. points.Zip(points.Skip(1), (from, to) => new Line(from, to))];
            drawing.Add(new Stroke(Recovered, chords, Closed: false));
        }

        return drawing;
    }

    public override IEnumerable<Figure> Figures()
    {
        yield return Positions();
        for (int i = 0; i < cut.Flanks.Count; i++)
        {
            string side = i == 0 ? "right flank" : "left flank";
            string name = cut.Flanks.Count == 1 ? "flank" : side;
            var worst = cut.Flanks[i].AtWorstPhase(SmoothIntervals);
            yield return FlatsChart(name, cut.Flanks[i].AsCut(RidgeIntervals), worst);
            yield return RecoveryChart(name, worst);
        }
    }

    private static Plot FlatsChart(
        string flank,
        IReadOnlyList<StockSample> asCut,
        IReadOnlyList<FlatSample> worst
    )
    {
        static Vec2 Point(StockSample sample) => new(sample.Diameter, MicronsPerMm * sample.Stock);
        return new(
            $"Flats along the {flank}, as cut and at the worst phase",
            Diameter,
            "Height, µm",
            [
                new Trace("As cut", [.. asCut.Select(Point)]),
                Line("Worst", worst, sample => MicronsPerMm * sample.Height),
            ]
        );
    }

    private static Plot RecoveryChart(string flank, IReadOnlyList<FlatSample> worst) =>
        new(
            $"The flats and the recovered envelopes, from the exact {flank}",
            Diameter,
            "log₁₀ of the distance in mm",
            [
                Line("Flats", worst, sample => Math.Log10(sample.Height)),
                Line("V, A", worst, sample => Math.Log10(sample.SecondOrder)),
                Line("V, A, J", worst, sample => Math.Log10(sample.ThirdOrder)),
            ]
        );

    private static Trace Line(
        string name,
        IEnumerable<FlatSample> samples,
        Func<FlatSample, double> value
    ) => new(name, [.. samples.Select(sample => new Vec2(sample.Diameter, value(sample)))]);

    private Picture Positions()
    {
        var space = cut.Space;
        double tolerance = space.Depth / PictureResolution;
        DrawingOptions options = new(tolerance, CurveStyle.Splines, Inches: false, IsDxf: false);
        Vec2 least = new(space.Joints.Min(p => p.X), space.Joints.Min(p => p.Y));
        Vec2 most = new(space.Joints.Max(p => p.X), space.Joints.Max(p => p.Y));
        Vec2 margin = new(space.Depth / MarginsPerDepth, 0);
        return new("The tool's successive positions", Draw(options))
        {
            Window = (least - margin, most + margin),
        };
    }
}
