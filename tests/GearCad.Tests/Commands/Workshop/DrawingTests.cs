using System.CommandLine.Parsing;
using System.Globalization;
using System.Xml.Linq;

namespace GearCad.Tests.Files;

public sealed class DrawingTests : IDisposable
{
    private const string Keyed =
        "gear -m 2 -z 40 --width 20 --bore 20 --keyway --hub-diameter 36 --hub-length 12 --bolt-holes 3 --bolt-diameter 5 --bolt-circle 56";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData(Keyed, "Ø84|Ø80|Ø75|Ø36|Ø20|22.8|6|20|32|3x Ø5 on Ø56")]
    [InlineData(Keyed + " --allowance 0.2", "Ø84|Ø80|Ø75|Ø36|Ø20|22.8|6|20|32|3x Ø5 on Ø56")]
    [InlineData(
        "gear -m 2 -z 60 --internal --rim-diameter 140 --width 15",
        "Ø140|Ø125|Ø120|Ø116|15"
    )]
    [InlineData(
        "gear --diametral-pitch 10 -z 30 --width 0.5in --bore 0.5in --bore-shape hexagon --units inch",
        "Ø3.2|Ø3|Ø2.75|0.5|0.5 A/F"
    )]
    [InlineData("rack -m 2 -z 20 --width 15 --pitch-height 18", "125.664|20|18|15.5|15")]
    public void The_dimensions_are_those_of_the_finished_part(string line, string sizes) =>
        Assert.Equal(sizes.Split('|').Order(), Texts(line, "DIMENSIONS").Order());

    [Fact]
    public void The_table_has_the_inspection_sizes_and_the_title_block_the_users_words()
    {
        string[] texts = Texts(
            "gear -m 2 -z 20 --span-teeth 3 --drawing-title \"<b>Ritzel & Rad</b>\" --drawing-notes \"Deburr; Harden\"",
            "NOTES"
        );
        double alpha = Math.PI / 9;
        double span = 2 * Math.Cos(alpha) * (2.5 * Math.PI + 20 * (Math.Tan(alpha) - alpha));
        Assert.Equal(Invariant($"{span:0.###} mm"), texts[Array.IndexOf(texts, "Span") + 1]);
        Assert.Superset(
            new HashSet<string>
            {
                "Over two balls",
                "Chordal thickness",
                "<b>Ritzel & Rad</b>",
                "1. Deburr",
                "2. Harden",
            },
            texts.ToHashSet()
        );
    }

    [Theory]
    [InlineData("", "mate", "Pinion's teeth", "20", "70 mm")]
    [InlineData("", "pinion", "Mate's teeth", "50", "70 mm")]
    [InlineData("--internal", "ring", "Pinion's teeth", "20", "30 mm")]
    [InlineData("--rack", "rack", "Pinion's teeth", "20", "20 mm")]
    public void Each_part_of_a_pair_has_a_sheet_that_names_the_other(
        string flags,
        string part,
        string label,
        string others,
        string distance
    )
    {
        string line = $"pair -m 2 -z 20 --mate-teeth 50 {flags} --drawing";
        Assert.Contains("-o {part}.svg", box.Refused(line + " -o a.svg"));
        box.Ok(line + " -o {part}.svg");
        string[] texts = TextsOf(part + ".svg", "NOTES");
        string After(string text) => texts[Array.IndexOf(texts, text) + 1];
        Assert.Equal([part == "pinion" ? "20" : "50", others], [After("Teeth"), After(label)]);
        Assert.Equal(distance, After(part == "rack" ? "Axis to pitch line" : "Centre distance"));
    }

    [Fact]
    public void A_sprockets_sheet_has_its_chain_and_the_size_over_pins()
    {
        const string Line = "sprocket --chain 08B -z 20 --bore 20 --keyway --hub-diameter 40";
        string[] texts = Texts(Line, "NOTES");
        Assert.Equal(
            Invariant($"{12.7 / Math.Sin(Math.PI / 20) + 8.51:0.###} mm"),
            texts[Array.IndexOf(texts, "Over two pins") + 1]
        );
        AssertLegible(Draw(Line + " --drawing"), Line);
    }

    [Fact]
    public void Every_figure_that_shapes_a_gears_teeth_is_in_its_table()
    {
        const string Line =
            "gear -m 2 -z 30 -x 0.1 --helix-angle -15 --backlash 0.1 --coast-pressure-angle 25 --tip-relief 0.01 --protuberance 0.02";
        string[] elsewhere = ["Diametral pitch", "Tip thickness", "Undercut", "Face width"];
        string[] texts = Texts(Line, "NOTES");
        Assert.Empty(
            Runner
                .Plan(Parse(Line), new())
                .Outcome.Report.Groups()
                .First()
                .Values.Select(entry => entry.Label)
                .Except(texts)
                .Except(elsewhere)
        );
        Assert.Equal("left", texts[Array.IndexOf(texts, "Hand") + 1]);
    }

    [Theory]
    [InlineData("-m 0.5 -z 20", "297.0mm", "210.0mm", "5:1")]
    [InlineData("-m 3 -z 40", "420.0mm", "297.0mm", "1:1")]
    [InlineData("-m 3 -z 40 --sheet a4", "297.0mm", "210.0mm", "1:2")]
    [InlineData("-m 10 -z 100", "420.0mm", "297.0mm", "1:5")]
    public void An_svg_prints_at_the_scale_that_it_states(
        string flags,
        string width,
        string height,
        string scale
    )
    {
        Assert.Contains(scale, Texts("gear " + flags, "NOTES"));
        var svg = XElement.Load(box["a.svg"]);
        double[] ratio = [.. scale.Split(':').Select(double.Parse)];
        Assert.Equal(
            (width, height),
            ((string)svg.Attribute("width")!, (string)svg.Attribute("height")!)
        );
        double across = double.Parse(
            svg.Attribute("viewBox")!.Value.Split(' ')[2],
            CultureInfo.InvariantCulture
        );
        Assert.Equal(
            double.Parse(width[..3], CultureInfo.InvariantCulture) * ratio[1] / ratio[0],
            across,
            1e-6
        );
    }

    [Fact]
    public void A_blank_has_only_its_views_at_true_size()
    {
        var drawing = Draw(Keyed + " --blank");
        double[] Radii(string layer) =>
            [
                .. drawing
                    .Entities.OfType<Stroke>()
                    .Where(stroke => stroke.Layer.Name == layer)
                    .Select(stroke => stroke.Circle?.Radius)
                    .OfType<double>(),
            ];
        Assert.Empty(drawing.Entities.OfType<TextLabel>());
        Assert.Equal(
            [42, 37.5, 40, 28],
            [.. Radii("OUTLINE"), .. Radii("ROOT"), .. Radii("REFERENCE")],
            (a, b) => Math.Abs(a - b) < 1e-9
        );
        Assert.Equal(
            LineType.Center.Dashes,
            drawing.Layers.Single(layer => layer.Name == "REFERENCE").LineType.Dashes
        );

        // Hatching lies only in the metal: not in the teeth, the bore with its keyway, or the bolt
        // hole at the top.
        var hatch = drawing
            .Entities.OfType<Stroke>()
            .Where(stroke => stroke.Layer.Name == "HATCH")
            .Select(stroke => stroke.Segments[0])
            .ToList();
        Assert.NotEmpty(hatch);
        Assert.All(hatch.Select(line => line.At(0.5).Position.Y), y =>
            Assert.True(y is (> -37.5 and < -10) or (> 12.8 and < 25.5) or (> 30.5 and < 37.5))
        );
    }

    [Fact]
    public void No_text_touches_another_or_a_line_or_leaves_the_sheet()
    {
        Random random = new(7);
        string Any(params string[] options) => options[random.Next(options.Length)];
        for (int i = 0; i < 150; i++)
        {
            double module = Math.Round(0.05 * Math.Pow(1000, random.NextDouble()), 3);
            int teeth = (int)(30 * Math.Pow(8, random.NextDouble()));
            string Of(double share) => Invariant($"{share * module * teeth:0.####}");
            string bore = Of(0.02 + 0.2 * random.NextDouble());
            string size = Invariant(
                $"-m {module} -z {teeth} --width {Of(0.01 + random.NextDouble() / 2)}"
            );
            string wheel =
                $"gear {size} --bore {bore} "
                + Any(
                    "",
                    $"--keyway-width {Of(0.015)} --keyway-depth {Of(0.01)} ",
                    "--bore-shape d-flat ",
                    "--bore-shape square "
                )
                + Any("", $"--hub-diameter {Of(0.36)} ")
                + Any(
                    "",
                    $"--bolt-holes {Any("1", "4", "5")} --bolt-diameter {Of(0.04)} --bolt-circle {Of(0.44)} "
                )
                + Any(
                    "",
                    $"--lightening-holes {Any("1", "2", "7")} --lightening-circle {Of(0.7)} --lightening-diameter {Of(0.15)}"
                );
            string line =
                Any(
                    wheel,
                    wheel,
                    wheel,
                    $"rack {size}",
                    $"gear {size} --internal {Any("", $"--bolt-holes 8 --bolt-diameter {Of(1.0 / teeth)}")}"
                )
                + $" {Any("", "--helix-angle 17 --herringbone --backlash 0.003")} {Any("", "--sheet a4", "--units inch")} --drawing --blank";
            AssertLegible(Draw(line), line);
        }
    }

    [Theory]
    [InlineData("--drawing -o a.stl", "--drawing has no effect")]
    [InlineData("--sheet a3 -o a.dxf", "with --drawing")]
    [InlineData("--blank --drawing-title Pinion -o a.dxf", "with --drawing")]
    [InlineData(
        "--drawing --drawing-number 1234567890123456789012345678901234567890 -o a.dxf",
        "has room for"
    )]
    [InlineData("--drawing --drawing-notes a;b;c;d;e;f;g;h;i;j;k;l -o a.dxf", "do not fit")]
    public void What_cannot_be_drawn_is_refused(string flags, string message) =>
        Assert.Contains(message, box.Refused("gear -m 1 -z 20 " + flags));

    [Theory]
    [InlineData("r2000")]
    [InlineData("r12")]
    public void Outside_programs_read_the_sheet(string version)
    {
        box.Ok($"{Keyed} --drawing --drawing-author Jürgen --dxf-version {version} -o a.dxf");
        Assert.Empty(
            Outside.Python(box, "ezdxf", "read_dxf.py", "a.dxf").At("faults").EnumerateArray()
        );
        Outside.Ok(box, "librecad", "dxf2pdf", "-a", "-m", "-o", "a.pdf", "a.dxf");
        Assert.True(new FileInfo(box["a.pdf"]).Length > 20_000);
    }

    private static void AssertLegible(Drawing drawing, string line)
    {
        var (least, most) = drawing.Extents();
        var boxes = drawing
            .Entities.OfType<TextLabel>()
            .Select(label =>
            {
                Vec2 along = label.Upright ? new(0, 1) : new(1, 0);
                Vec2 run = TextLabel.UsualWidth * label.Height * label.Text.Length * along;
                Vec2 a = label.Position - (label.Anchor == Anchor.Middle ? 0.5 : 0) * run;
                Vec2 b = a + run + label.Height * along.Left;
                return (
                    label.Text,
                    Box: new NetTopologySuite.Geometries.Envelope(a.X, b.X, a.Y, b.Y)
                );
            })
            .ToList();
        var segments = drawing
            .Entities.OfType<Stroke>()
            .SelectMany(stroke => stroke.Segments)
            .SelectMany(segment =>
                segment is Line straight
                    ? [straight]
                    : Enumerable
                        .Range(0, 24)
                        .Select(i => new Line(
                            segment.At(i / 24.0).Position,
                            segment.At((i + 1) / 24.0).Position
                        ))
            )
            .ToList();
        Assert.True(
            segments
                .Select(segment => segment.End)
                .All(end => end.X > least.X && end.X < most.X && end.Y > least.Y && end.Y < most.Y),
            line
        );
        foreach (var (i, (text, area)) in boxes.Index())
        {
            NetTopologySuite.Algorithm.RectangleLineIntersector crossing = new(area);
            Assert.False(
                boxes.Skip(i + 1).Any(other => other.Box.Intersects(area)),
                $"'{text}' touches a text in {line}"
            );
            Assert.False(
                segments.Any(s =>
                    crossing.Intersects(new(s.Start.X, s.Start.Y), new(s.End.X, s.End.Y))
                ),
                $"'{text}' touches a line in {line}"
            );
        }
    }

    private static Drawing Draw(string line)
    {
        Inputs inputs = new(Parse(line), new());
        var outcome = inputs.Design.Command.Run(inputs);
        return WorkshopDrawing.Plan(
            new(outcome, outcome.Parts, inputs),
            new(0.01, CurveStyle.Arcs, OutputParameters.InInches(inputs), true)
        )!();
    }

    private static Design Parse(string line)
    {
        string[] words =
        [
            .. CommandLineParser.SplitCommandLine(
                line.Replace(" -m ", " --module ")
                    .Replace(" -z ", " --teeth ")
                    .Replace(" -x ", " --shift ")
            ),
        ];
        static bool IsFlag(string word) => word.StartsWith("--", StringComparison.Ordinal);
        return new(
            CommandList.Find(words[0])!,
            words
                .Zip([.. words.Skip(1), "--"])
                .Where(pair => IsFlag(pair.First))
                .ToDictionary(
                    pair => pair.First[2..],
                    pair => IsFlag(pair.Second) ? "true" : pair.Second
                ),
            []
        );
    }

    private string[] Texts(string line, string layer)
    {
        box.Ok(line + " --drawing -o a.svg");
        return TextsOf("a.svg", layer);
    }

    private string[] TextsOf(string file, string layer) =>
        [
            .. XElement
                .Load(box[file])
                .Elements()
                .Single(group => (string?)group.Attribute("id") == layer)
                .Elements()
                .Where(element => element.Name.LocalName == "text")
                .Select(text => text.Value),
        ];
}
