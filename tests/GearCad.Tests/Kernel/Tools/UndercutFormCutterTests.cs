namespace GearCad.Tests;

/// <summary>The form cutter with a radial flank, cut by brute force from its table.</summary>
public sealed class UndercutFormCutterTests
{
    private const string Pinion =
        "--diametral-pitch 20 -z 12 --pressure-angle 14.5 --dedendum 1.157";

    // In mm: a few times the tolerance of the table.
    private const double Close = 5e-5;

    [Theory]
    [InlineData(Pinion)]
    [InlineData("-m 2 -z 5")]
    [InlineData("-m 2 -z 12")]
    [InlineData("-m 2 -z 8 --helix-angle 15 --backlash 0.1")]
    [InlineData("-m 2 -z 6 --pressure-angle 14.5 --helix-angle -45")]
    [InlineData("-m 2 -z 20 --pressure-angle 14.5 -x -0.5")]
    [InlineData("-m 2 -z 9 --pressure-angle 25 --coast-pressure-angle 14.5 --helix-angle 10")]
    [InlineData("-m 2 -z 14 --protuberance 0.05")]
    [InlineData("-m 2 -z 5 --profile convex-concave --dedendum 1.25")]
    [InlineData("-m 2 -z 6 --profile cycloid")]
    [InlineData("-m 2 -z 7 --profile sine -x -0.5")]
    public void It_never_gouges_and_leaves_what_it_says(string gear)
    {
        var (report, sections) = Made.Tool("--kind form-cutter " + gear);
        Boundary section = new(sections["axial"]);
        double root = report["gear.rootDiameter"] / 2;

        // A spur gear comes nearest to the wheel in the wheel's own axial plane.
        Func<Vec2, double> depthInWheel =
            report["gear.helixAngle"] == 0
                ? point => -section.Signed(new(-point.Y, point.X - root))
                : ToolMeasures.WheelMeasure(report, [.. sections["axial"]]);
        (double Diameter, double Stock)[] left =
        [
            .. ToolMeasures
                .Gap(gear, report, 60)
                .Select(point => (2 * point.Length, -depthInWheel(point))),
        ];
        double stock = report["rootStock"];
        Assert.True(stock > 0.001);
        Assert.InRange(left.Min(point => point.Stock), -Close, Close);
        Assert.InRange(left.Max(point => point.Stock), 0.97 * stock, stock + Close);
        var flank = left.Where(point => point.Diameter > report["formDiameter"]);
        Assert.All(flank, point => Assert.Equal(0, point.Stock, Close));
        Assert.Contains(report.Warnings, warning => warning.Contains("radial flank"));
    }

    [Fact]
    public void The_flank_runs_down_the_radius_from_the_foot_of_the_involute()
    {
        var (report, sections) = Made.Tool("--kind form-cutter " + Pinion);
        double form = report["gear.formDiameter"] / 2;
        double pressure = Math.Acos(report["gear.baseDiameter"] / 2 / form);
        double halfSpace =
            Math.PI / 24 - Angles.Involute(Angles.Radians(14.5)) + Angles.Involute(pressure);
        Boundary cutter = new(sections["axial"]);
        foreach (double radius in new[] { form, form - 0.3, form - 0.6 })
        {
            var point = Vec2.Polar(radius, halfSpace);
            Assert.Equal(
                0,
                cutter.Signed(new(point.Y, point.X - report["gear.rootDiameter"] / 2)),
                Close
            );
        }
    }

    [Theory]
    [InlineData(12, 14.5, 0)]
    [InlineData(12, 20, 0)]
    [InlineData(20, 14.5, -0.3)]
    public void The_mates_that_it_names_touch_the_stock_and_smaller_ones_do_not(
        int teeth,
        double angle,
        double shift
    )
    {
        string flags = Invariant($"-m 2 -z {teeth} --pressure-angle {angle} -x {shift}");
        var (report, sections) = Made.Tool("--kind form-cutter " + flags);
        Boundary cutter = new(sections["axial"]);
        double root = report["gear.rootDiameter"] / 2;
        double alpha = Angles.Radians(angle);

        // A tooth of the mate rolls through the space on +X, and its corner may leave the cutter.
        double Dig(int mateTeeth)
        {
            double tip = mateTeeth + 2 * (1 - shift);
            double halfLand =
                (Math.PI / 2 - 2 * shift * Math.Tan(alpha)) / mateTeeth
                + Angles.Involute(alpha)
                - Angles.Involute(Math.Acos(mateTeeth * Math.Cos(alpha) / tip));
            double Inside(double turn)
            {
                var spoke = Vec2.Polar(tip, halfLand + turn * teeth / mateTeeth);
                var corner = new Vec2(teeth + mateTeeth - spoke.X, spoke.Y).Rotated(-turn);
                return corner.Length > teeth + 1
                    ? 1
                    : -cutter.Signed(new(corner.Y, corner.X - root));
            }

            return -BruteForce.Least(Inside, -1, 1, 400);
        }

        var rack = Rack.Generate(new RackSpec(RackProfile.Involute) { PressureAngle = angle });
        var tool = FormCutter.For(Gear.Generate(new(rack, 2, teeth) { Shift = shift }), new());
        var warning = tool.Warnings.Single(one => one.Kind == WarningKind.StockTouchesMate);
        int fewest = (int)warning.Limit!.Value;
        Assert.Equal(Dig(1_000_000), report["rackInterference"], 2e-4);
        Assert.True(Dig(fewest) > 0.001);
        Assert.True(Dig(fewest - 1) < 0.001);
    }

    [Fact]
    public void Tips_that_stay_out_of_the_stock_are_said_to_clear_it()
    {
        var report = Sandbox.Json("tool --kind form-cutter -m 2 -z 14 --protuberance 0.05 -x 0.2");
        Assert.Equal(0, report["rackInterference"]);
        Assert.Contains("any mate clear that", report.Warnings[0]);
    }

    [Fact]
    public void A_cutter_that_reaches_the_whole_space_leaves_nothing()
    {
        var report = Sandbox.Json("tool --kind form-cutter -m 2 -z 20");
        Assert.Equal(0, report["rootStock"]);
        Assert.Empty(report.Warnings);
    }
}
