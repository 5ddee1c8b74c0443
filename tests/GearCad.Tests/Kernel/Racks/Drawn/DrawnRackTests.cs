using static GearCad.Tests.RackModels;

namespace GearCad.Tests;

/// <summary>The shape that is recovered from the points of a rack.</summary>
public sealed class DrawnRackTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData(20, 20, 0, 0, 0)]
    [InlineData(20, 20, 0.38, 0, 0)]
    [InlineData(34, 18, 0.15, 0, 0)]
    [InlineData(20, 20, 0.3, 0.04, 0.02)]
    [InlineData(20, 20, 0, 0.04, 0.02)]
    public void Lines_rounds_and_corners_come_back_from_few_points(
        double drive,
        double coast,
        double round,
        double protuberance,
        double relief
    )
    {
        Vec2[] Model(int steps) =>
            Whole(
                Straight(drive, round, steps, protuberance, 8, relief),
                Straight(coast, round, steps, protuberance, 8, relief)
            );
        var spec = Read(Table(Model(8)), 24);
        AssertCuts(Model(600), spec, 3e-6);
        Assert.Equal(drive, spec.Rack.PressureAngle, 1e-6);
        Assert.Equal(round, spec.Rack.ToolRadius!.Value, 1e-6);
        Assert.True(spec.Rack.Right.Straight);
        Assert.Same(spec.Rack, spec.Rack.ForMate());
    }

    // The chords of the coarsest table are 0.005 mm from the wave.
    [Theory]
    [InlineData(24, 9, 5e-4)]
    [InlineData(200, 9, 1e-5)]
    [InlineData(100, 3, 1e-3)]
    [InlineData(3000, 3, 1e-3)]
    public void A_curved_rack_cuts_what_its_points_cut(int steps, int decimals, double tolerance)
    {
        Vec2[] side = [.. Sine(3000).Reverse()];
        var spec = Read(Table(Sine(steps), decimals), 24);
        AssertCuts(Whole(side, side), spec, tolerance);
        Assert.False(spec.Rack.Right.Straight);
    }

    // Three neighbouring points of these tables give curvatures that are wrong by more than 0.5/mm.
    [Theory]
    [InlineData(200, 3, 0)]
    [InlineData(1000, 4, 0)]
    [InlineData(400, 9, 0.0005)]
    public void Rounding_and_scatter_stay_out_of_the_curvature(
        int steps,
        int decimals,
        double scatter
    )
    {
        Random random = new(5);
        var rack = Read(
            Table(
                Sine(steps).Select(p => p + scatter * new Vec2(0, 2 * random.NextDouble() - 1)),
                decimals
            ),
            24
        ).Rack;
        var points = rack.Right.Pieces.SelectMany(piece =>
            Enumerable.Range(0, 41).Select(i => piece.Curve.At(i / 40.0))
        );
        Assert.All(points.Where(p => Math.Abs(p.Position.Y) < 0.9), p =>
        {
            var (sin, cos) = Math.SinCos(2 * p.Position.X);
            Assert.Equal(2.5 * cos / Math.Pow(1 + 6.25 * sin * sin, 1.5), p.Curvature / 2, 0.02);
        });
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void A_rounded_table_of_a_standard_rack_is_still_straight_with_a_round(int decimals)
    {
        var side = Straight(20, 0.38, 30);
        side =
        [
            .. side[..^1],
            .. Enumerable.Range(1, 150).Select(i => side[^2].Toward(side[^1], i / 150.0)),
        ];
        var spec = Read(Table(Whole(side, side), decimals), 30);
        Assert.True(spec.Rack.Right.Straight);
        Assert.Equal(20, spec.Rack.PressureAngle, 0.005);
        Assert.Equal(0.38, spec.Rack.ToolRadius!.Value, 0.005);
        Assert.InRange(
            Distance(Gear.Generate(spec).Tooth, Gear.Generate(new(Rack.Involute(), 2, 30)).Tooth),
            0,
            Math.Pow(10, -decimals)
        );
    }

    [Theory]
    [InlineData(0.3, 0)]
    [InlineData(-0.2, 0)]
    [InlineData(0, 0.08)]
    public void A_rack_that_is_not_point_symmetric_gets_a_mate_that_meshes(
        double bend,
        double thicker
    )
    {
        var flank = Enumerable
            .Range(0, 61)
            .Select(i => 2.5 - i / 12.0)
            .Select(v => new Vec2(Math.PI / 2 + thicker - 0.4 * v + bend * v * v / 10, v));
        var pinion = Read(Table([new(0, 2.5), .. flank, new(Math.PI, -2.5)]), 26);
        var (least, most) = Gaps(pinion, pinion with { Teeth = 37, Rack = pinion.Rack.ForMate() });
        Assert.InRange(least, -2e-5, 2e-5);
        Assert.InRange(most, -2e-5, 2e-5);
    }

    [Theory]
    [MemberData(nameof(Exports))]
    public void The_rack_that_the_tool_command_writes_cuts_the_same_gear(string flags, string file)
    {
        box.Ok($"tool --kind rack -m 2 -z 24 {flags} --tolerance 0.0003 -o {file}");
        var again = Gear.Generate(Spec(box, $"--teeth 24 --profile {file.Split(' ')[0]}"));
        Assert.InRange(
            Distance(Gear.Generate(Spec(box, "--teeth 24 " + flags)).Tooth, again.Tooth),
            0,
            0.0006
        );
    }

    public static TheoryData<string, string> Exports =>
        [
            .. Recipe.Profiles.SelectMany(profile =>
                new[] { "r.dxf", "r.csv", "r.dxf --dxf-version r12 --units inch" }.Select(file =>
                    ("--profile " + profile, file)
                )
            ),
            ("--pressure-angle 33 --coast-pressure-angle 20 --backlash 0.1", "r.dxf"),
            ("--protuberance 0.03 --tip-relief 0.02", "r.dxf --curves lines"),
        ];

    [Fact]
    public void A_bar_is_read_as_the_cutter_that_its_teeth_make()
    {
        box.Ok("rack -m 2 -z 5 -o bar.dxf");
        var result = box.Ok("gear -m 2 -z 30 --profile bar.dxf --json");
        Assert.Equal("several pitches", result.At("profileFile.extent").GetString());
        Assert.Equal(Pitch, result["profileFile.pitch"], 1e-6);
        Assert.Equal(2, result["profileFile.depth"], 1e-6);
        Assert.Equal(60 * Math.Cos(Math.PI / 9), result["baseDiameter"], 1e-6);
        Assert.Contains(result.Warnings, warning => warning.Contains("no clearance"));
    }

    [Fact]
    public void The_template_is_an_involute_of_its_stated_angle()
    {
        File.Copy(Path.Combine(Sandbox.Repository, "templates", "drawn-rack.csv"), box["rack.csv"]);
        var result = box.Ok(
            "gear -m 2 -z 24 --profile rack.csv --helix-angle 15 -o a.step -o a.stl --json"
        );
        Assert.Equal(22.5, result["pressureAngle"], 0.001);
        Assert.Equal(1.3, result["dedendum"], 1e-4);
        Assert.Empty(result.Warnings);
        box.Ok("pair -m 2 -z 24 --mate-teeth 40 --profile rack.csv --torque 50");
        box.Ok("tool --kind hob -m 2 -z 24 --hob-diameter 63 --profile rack.csv -o hob.dxf");
    }

    private GearSpec Read(string table, int teeth)
    {
        File.WriteAllText(box["rack.csv"], table);
        return Spec(box, $"--teeth {teeth} --profile rack.csv");
    }
}
