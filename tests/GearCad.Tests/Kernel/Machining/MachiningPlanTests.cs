namespace GearCad.Tests;

/// <summary>Machining as a C# caller plans it.</summary>
public class MachiningPlanTests
{
    private static readonly Gear Spur = Gear.Generate(new(Rack.Involute(), 2, 20));

    [Fact]
    public void The_usual_settings_follow_from_the_cutter()
    {
        // 30 m/min on 3 mm is 3183 rpm, and 3190 · 3 / 150 is 63.8 mm/min.
        var settings = MachiningSettings.For(Spur.ToPart(new(7)), new(3));
        var milling = settings.Milling!;
        Assert.Equal(3190, milling.SpindleSpeed);
        Assert.Equal(64, settings.Feed);
        Assert.Equal(21.4, milling.PlungeFeed, 1e-12);
        Assert.Equal(10, milling.Steps);
        Assert.Null(settings.LaserPower);
    }

    [Fact]
    public void Each_operation_is_one_closed_path_at_the_cutters_radius()
    {
        var part = Spur.ToPart(new(2) { Bore = 10 });
        var plan = MachiningPlan.For(part, new(1) { FinishStock = 0, LeadRadius = 0 });
        Assert.Equal(["bore", "teeth"], plan.Operations.Select(operation => operation.Name));
        Assert.Empty(plan.Warnings);
        Assert.All(plan.Operations[0].Moves, move => Assert.Equal(4.5, move.End.Length, 1e-12));
        Assert.Equal(22.5, plan.Operations[1].Entry.Length, 1e-9);
        foreach (var operation in plan.Operations)
        {
            Assert.Equal(8, operation.Passes);
            Assert.Equal(0, operation.Entry.DistanceTo(operation.Moves[0].Start), 1e-9);
            Assert.Equal(0, operation.Entry.DistanceTo(operation.Moves[^1].End), 1e-9);
        }
    }

    [Fact]
    public void A_keyway_keeps_what_a_circle_leaves_in_a_right_angle()
    {
        var part = Made.Outcome("gear -m 2 -z 20 --bore 10 --keyway").Parts[0].Part;
        var plan = MachiningPlan.For(part, new(1) { PartName = "pinion" });
        var warning = Assert.Single(plan.Warnings);
        Assert.Equal(WarningKind.CornerStock, warning.Kind);
        Assert.Equal("pinion", warning.Part);
        Assert.Equal(0.5 * Math.Sqrt(2) - 0.5, warning.Value!.Value, 1e-9);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_sharp_rack_keeps_what_a_circle_leaves_in_its_corner(bool search)
    {
        var part = Made.Outcome("rack -m 2 -z 3 --tool-radius 0").Parts[0].Part;
        var plan = MachiningPlan.For(part, new(1) { FindsLargestCutter = search });
        var warning = Assert.Single(plan.Warnings);
        Assert.Equal(WarningKind.RootStock, warning.Kind);
        Assert.Equal(0.5 / Math.Sin(Angles.Radians(55)) - 0.5, warning.Value!.Value, 1e-5);
        Assert.Equal(search, plan.LargestCutter is not null);
        Assert.Equal(search, warning.ToString().Contains("largest"));
    }

    [Fact]
    public void Bad_values_are_refused_by_name()
    {
        var part = Spur.ToPart(new(2));
        string Blamed(MachiningSpec spec) =>
            Assert.Throws<DesignException>(() => MachiningPlan.For(part, spec)).Parameter;
        Assert.Equal("cutter-diameter", Blamed(new(double.NaN)));
        Assert.Equal("step-down", Blamed(new(1) { StepDown = 0 }));
        Assert.Equal("safe-height", Blamed(new(1) { SafeHeight = -5 }));
        Assert.Equal("process", Blamed(new(1) { Process = (CuttingProcess)9 }));
    }
}
