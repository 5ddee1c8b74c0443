using static GearCad.Tests.ToolMeasures;

namespace GearCad.Tests;

/// <summary>
/// Each tool, as its point table gives it, is moved through a blank and must leave the gear.
/// </summary>
public class ToolTests
{
    // The tables' chords are true to 0.01 µm, so the tests ask for far more than the 1 µm that is
    // promised.
    private const double Close = 5e-5;

    public static TheoryData<string> Gears =>
        [
            .. Recipe.Profiles.Select(profile => $"-m 2 -z 23 --profile {profile}"),
            "-m 3 -z 31 -x 0.3 --helix-angle -25 --backlash 0.2",
            "-m 1 -z 9 --profile sine --backlash 0.1 --helix-angle 15",
            "-m 2 -z 30 --pressure-angle 25 --coast-pressure-angle 17 --tip-relief 0.02",
            "-m 2 -z 30 --profile convex-concave --root-path-radius 14",
        ];

    [Theory]
    [MemberData(nameof(Gears))]
    [InlineData("-m 2 -z 8 --tool-radius 0")]
    [InlineData("-m 2 -z 30 --tip-diameter 65.2")]
    [InlineData("-m 2 -z 30 --protuberance 0.05")]
    public void The_rack_cuts_the_gear(string gear)
    {
        BruteForce.AssertWithin(
            Close,
            RackMeasure("--kind rack " + gear),
            Made.GearPoints(gear, 6)
        );
    }

    [Theory]
    [InlineData("involute")]
    [InlineData("sine")]
    public void A_rack_with_stock_leaves_that_much_everywhere_below_the_tip(string profile)
    {
        string gear = $"-m 2 -z 30 --profile {profile}";
        var rough = Made.Outcome("gear " + gear)
            .Parts[0]
            .Part.Tooth.Right.Pieces.SelectMany(piece =>
                Shapes.Points(piece.Curve.Offset(0.15), 8)
            );
        BruteForce.AssertWithin(
            Close,
            RackMeasure($"--kind rack --stock 0.15 {gear}"),
            rough.Where(point => point.Length < 32)
        );
    }

    [Fact]
    public void The_rack_has_the_sizes_of_the_basic_rack()
    {
        var rack = Sandbox.Json(
            "tool -m 2 -z 20 -x 0.25 --helix-angle 30 --backlash 0.2 --stock 0.1"
        );
        Assert.Equal(2 * Math.PI, rack["pitch"], 1e-12);
        Assert.Equal(
            Math.PI + 0.1 * Math.Cos(Math.PI / 6) - 0.2 / Math.Cos(Math.PI / 9),
            rack["thickness"],
            1e-12
        );
        Assert.Equal(2.4, rack["tipHeight"], 1e-12);
        Assert.Equal(20 / Math.Cos(Math.PI / 6) + 0.5, rack["pitchLineDistance"], 1e-12);
    }

    [Theory]
    [InlineData(1, 63)]
    [InlineData(5, 50)]
    public void The_hob_of_a_straight_rack_is_the_involute_helicoid(int starts, double diameter)
    {
        var (report, sections) = Made.Tool(
            Invariant($"--kind hob -m 2 -z 20 --starts {starts} --hob-diameter {diameter}")
        );
        double radius = diameter / 2 - 2.5;
        double lead = Math.Asin(starts / radius);
        double perRadian = radius * Math.Tan(lead);
        double angle = Math.Atan(Math.Tan(Math.PI / 9) / Math.Sin(lead));
        double baseRadius = radius * Math.Cos(angle);
        double HalfThickness(double r) =>
            perRadian
            * (
                Math.PI / (2 * starts)
                + Angles.Involute(angle)
                - Angles.Involute(Math.Acos(baseRadius / r))
            );
        Assert.Equal(lead * 180 / Math.PI, report["leadAngle"], 1e-10);
        Assert.Equal(Math.Tau * perRadian, report["lead"], 1e-10);

        Vec2[] axial = [.. sections["axial"].Where(p => Math.Abs(p.Y) < 1.9)];
        Vec2[] normal = [.. sections["normal"].Where(p => Math.Abs(p.Y) < 1.9)];
        Assert.True(axial.Length > 16 && normal.Length > 16);
        Assert.All(axial, p =>
            Assert.Equal(
                HalfThickness(radius - p.Y),
                Math.Abs(p.X - Math.PI / Math.Cos(lead)),
                1e-8
            )
        );
        Assert.All(normal, p =>
        {
            double across = Math.Abs(p.X - Math.PI);
            Vec2 radial = new(radius - p.Y, across * Math.Sin(lead));
            Assert.Equal(
                HalfThickness(radial.Length),
                across * Math.Cos(lead) + perRadian * radial.Angle,
                1e-8
            );
        });
    }

    [Theory]
    [InlineData("-m 2 -z 23", "")]
    [InlineData("-m 2 -z 23 --profile sine", "--starts 4 --hob-diameter 50")]
    [InlineData("-m 2 -z 23 --profile hyperbolic", "--hand left")]
    [InlineData("-m 2 -z 23 --profile cycloid", "--starts 2")]
    [InlineData("-m 2 -z 23 --profile convex-concave --helix-angle 15", "--starts 3 --hand left")]
    [InlineData("-m 3 -z 31 -x 0.3 --helix-angle -25 --backlash 0.2", "--starts 3")]
    [InlineData(
        "-m 2 -z 30 --pressure-angle 25 --coast-pressure-angle 17 --protuberance 0.04 --helix-angle 10",
        "--starts 2"
    )]
    public void The_hob_cuts_the_gear_in_three_dimensions(string gear, string hob)
    {
        var (report, sections) = Made.Tool($"--kind hob {gear} {hob}");
        BruteForce.AssertWithin(
            Close,
            HobMeasure(report, sections["axial"]),
            Made.GearPoints(gear, 2)
        );
        Assert.DoesNotContain(report.Warnings, warning => warning.Contains("hob"));
    }

    [Fact]
    public void A_hob_tells_of_the_corner_that_it_cannot_follow()
    {
        Assert.Contains(
            Sandbox.Json("tool --kind hob -m 4 -z 30 --tool-radius 0 --starts 5").Warnings,
            warning => warning.Contains("sharpest bend")
        );
    }

    [Theory]
    [MemberData(nameof(Gears))]
    public void A_large_shaper_cuts_the_whole_gear(string gear)
    {
        var (report, measure) = ShaperMeasure(gear + " --shaper-teeth 400");
        BruteForce.AssertWithin(0.001, measure, Made.GearPoints(gear, 4));
        Assert.InRange(report["rootStock"], 0, 0.001);
    }

    [Theory]
    [InlineData("-m 2 -z 40", "--shaper-teeth 20")]
    [InlineData("-m 2 -z 25 -x 0.2 --helix-angle 20", "--shaper-teeth 24 --shaper-shift 0.3")]
    [InlineData("-m 2 -z 10", "--shaper-teeth 25")]
    [InlineData(
        "-m 2 -z 30 --profile convex-concave --tool-radius 0.1",
        "--shaper-teeth 16 --shaper-shift 0.1"
    )]
    public void A_small_shaper_never_gouges_and_says_what_it_leaves(string gear, string shaper)
    {
        var (report, measure) = ShaperMeasure($"{gear} {shaper}");
        var points = Made.GearPoints(gear, 24).Where(point => point.Y <= 0).ToArray();

        // The measure is negative where the shaper has stayed away from a point, which is then
        // inside what it leaves.
        double[] stock = [.. points.Select(point => -measure(point))];
        Assert.InRange(stock.Min(), -Close, Close);
        Assert.InRange(report["rootStock"], stock.Max() - Close, 1.1 * stock.Max() + Close);
        BruteForce.AssertWithin(
            Close,
            measure,
            points.Where(point => 2 * point.Length > report["formDiameter"])
        );
        Assert.Contains(report.Warnings, warning => warning.Contains("more stock than a rack"));
    }

    [Fact]
    public void An_involute_shaper_has_the_thickness_of_its_shift()
    {
        var shaper = PinionCutter.For(
            Gear.Generate(new(Rack.Involute(), 2, 30) { Shift = 0.2 }),
            28,
            0.3
        );
        Assert.Equal(
            2 * (Math.PI / 2 + 2 * 0.3 * Math.Tan(Math.PI / 9)),
            shaper.Tooth.Thickness(28),
            1e-10
        );
    }

    [Theory]
    [InlineData("-m 2 -z 60 --internal --shaper-teeth 25 --backlash 0.1")]
    [InlineData("-m 2 -z 45 --internal --profile sine")]
    public void The_shaper_cuts_the_ring(string ring)
    {
        var (report, sections) = Made.Tool(ring);
        int teeth = (int)report["teeth"];
        var measure = BruteForce.Shaped(
            Whole(sections["transverse"], teeth).Signed,
            teeth,
            (int)report["gear.teeth"],
            report["centerDistance"],
            report["outsideDiameter"] / 2,
            report["gear.tipDiameter"] / 2
        );
        BruteForce.AssertWithin(Close, measure, Made.GearPoints(ring, 4));
    }

    [Theory]
    [InlineData("-m 2 -z 20", "")]
    [InlineData("-m 3 -z 30 --helix-angle 25", "--wheel-diameter 200")]
    [InlineData("-m 3 -z 30 --helix-angle -40 -x 0.2 --backlash 0.2", "--setting-angle -38.5")]
    [InlineData("-m 2 -z 25 --helix-angle 20 --profile sine", "")]
    [InlineData("-m 2 -z 25 --helix-angle 15 --profile hyperbolic", "")]
    [InlineData("-m 2 -z 25 --helix-angle 20 --profile convex-concave", "")]
    [InlineData("-m 2 -z 60 --internal", "")]
    [InlineData("-m 2 -z 60 --internal --helix-angle 20", "--wheel-diameter 40")]
    [InlineData("-m 2 -z 60 --internal --helix-angle 55", "--wheel-diameter 160")]
    [InlineData("-m 2 -z 12 --helix-angle 20", "--wheel-diameter 400")]
    [InlineData(
        "-m 2 -z 30 --helix-angle 20 --pressure-angle 25 --coast-pressure-angle 17 --tip-relief 0.02",
        ""
    )]
    public void The_form_cutter_touches_every_helix_of_the_gap_and_crosses_none(
        string gear,
        string wheel
    )
    {
        var (report, sections) = Made.Tool($"--kind form-cutter {gear} {wheel}");
        var measure = WheelMeasure(report, [.. sections["axial"]]);
        BruteForce.AssertWithin(Close, measure, Gap(gear, report, 5));
    }

    [Fact]
    public void A_wheel_passes_over_the_cycloids_sharp_bend_within_the_tolerance()
    {
        const string Gear = "-m 2 -z 30 --helix-angle 15 --profile cycloid";
        var (report, sections) = Made.Tool("--kind form-cutter " + Gear, "0.0002");
        BruteForce.AssertWithin(
            0.001,
            WheelMeasure(report, [.. sections["axial"]]),
            Gap(Gear, report, 20)
        );
    }

    [Fact]
    public void The_normal_section_is_not_the_form_cutter()
    {
        const string Gear = "-m 3 -z 30 --helix-angle 25";
        var (report, _) = Made.Tool($"--kind form-cutter {Gear} --wheel-diameter 200");
        double twist = Math.Tan(Angles.Radians(25)) * 2 / report["gear.referenceDiameter"];
        double tan = Math.Tan(Angles.Radians(25));
        double root = report["gear.rootDiameter"] / 2;
        Vec2[] gap = [.. Gap(Gear, report, 40)];
        Vec2 InNormalPlane(Vec2 point)
        {
            var turned = point.Rotated(
                twist
                    * Roots.Between(
                        height => height + point.Rotated(twist * height).Y * tan,
                        -10,
                        10
                    )
            );
            return new(-turned.Y * Math.Sqrt(1 + tan * tan), turned.X - root);
        }

        Assert.True(
            gap.Where((_, i) => i % 10 == 0)
                .Max(WheelMeasure(report, [.. gap.Select(InNormalPlane).OrderBy(point => point.X)]))
                > 0.01
        );
    }

    [Theory]
    [InlineData(
        "--kind form-cutter -m 2 -z 30 --helix-angle 30 --setting-angle 5",
        "gouge",
        "works"
    )]
    [InlineData(
        "--kind form-cutter -m 2 -z 8 --helix-angle 30 --setting-angle 5",
        "gouge",
        "works"
    )]
    [InlineData(
        "--kind form-cutter -m 2 -z 60 --internal --wheel-diameter 130",
        "opening",
        "works"
    )]
    [InlineData("--kind hob -m 2 -z 60 --internal", "cannot cut a ring", "--kind shaper")]
    [InlineData("--kind hob -m 2 -z 20 --hob-diameter 12", "four times", "--hob-diameter 20")]
    [InlineData("--kind hob -m 2 -z 20 --starts 20", "lead angle", "--starts 14")]
    [InlineData("--kind shaper -m 2 -z 20 --shaper-teeth 3", "no tooth left", "works")]
    [InlineData("--kind rack -m 2 -z 20 --stock 3", "depth", "works")]
    [InlineData("--kind rack -m 2 -z 20 --starts 2", "no effect", "--kind hob")]
    [InlineData("--kind shaper -m 2 -z 20 --stock 0.1", "no effect", "rack or hob")]
    [InlineData("--kind form-cutter -m 2 -z 20 --setting-angle 3", "no effect", "helical")]
    public void A_tool_that_cannot_work_is_refused(string flags, string cause, string cure)
    {
        using Sandbox box = new();
        string message = box.Refused($"tool {flags} -o tool.dxf");
        Assert.Contains(cause, message);
        Assert.Contains(cure, message);
    }

    [Fact]
    public void Ezdxf_finds_the_tables_profile_in_the_drawings()
    {
        const string Gear = "-m 2 -z 25 --profile sine";
        string[] kinds =
        [
            "--kind rack",
            "--kind hob --starts 3",
            "--kind form-cutter --helix-angle 20",
        ];
        string[] styles = ["splines", "arcs"];
        using Sandbox box = new();
        var drawings = kinds
            .SelectMany(kind =>
                styles.Select(style =>
                    (Kind: kind, Style: style, File: $"{kind.Split(' ')[1]}-{style}.dxf")
                )
            )
            .ToList();
        drawings.ForEach(one =>
            box.Ok($"tool {Gear} {one.Kind} --curves {one.Style} -o {one.File}")
        );
        var read = Outside
            .Python(box, "ezdxf", "tool_points.py", [.. drawings.Select(one => one.File)])
            .Json;
        foreach (var (kind, _, file) in drawings)
        {
            var (_, sections) = Made.Tool($"{Gear} {kind}");
            double spacing = 1.25 * (sections.First().Last().X - sections.First().First().X);
            Assert.Equal(sections.Count, read.GetProperty(file).GetArrayLength());
            foreach (var (i, layer) in read.GetProperty(file).EnumerateArray().Index())
            {
                Boundary exact = new(sections.ElementAt(i));
                BruteForce.AssertWithin(
                    0.001,
                    exact.Signed,
                    layer
                        .EnumerateArray()
                        .Select(p => new Vec2(p[0].GetDouble() - i * spacing, p[1].GetDouble()))
                );
            }
        }
    }
}
