namespace GearCad.Tests;

/// <summary>The four tools as a C# caller gets them, against closed forms.</summary>
public class CuttingToolTests
{
    private static readonly Gear Spur = Gear.Generate(new(Rack.Involute(), 2, 30) { Shift = 0.2 });

    [Fact]
    public void Stock_thins_a_rack_along_the_normal_of_its_flanks()
    {
        var rack = RackCutter.For(Spur, new() { Stock = 0.1 });
        Assert.Equal(Math.PI - 2 * 0.1 / Math.Cos(Math.PI / 9), rack.Thickness, 1e-12);
        Assert.Equal(2.4, rack.TipHeight, 1e-12);
        Assert.Equal(30.4, rack.PitchLineDistance, 1e-12);
        var profile = Assert.Single(rack.Sections).Profile;
        Assert.Equal(2 * Math.PI, profile.End.X - profile.Start.X, 1e-12);
    }

    [Theory]
    [InlineData(null, -1)]
    [InlineData(ThreadHand.Right, 1)]
    public void A_hob_is_swivelled_by_the_helix_and_its_lead_angle(ThreadHand? hand, int sense)
    {
        var gear = Gear.Generate(new(Rack.Involute(), 2, 30) { HelixAngle = -15 });
        var hob = Hob.For(
            gear,
            new()
            {
                Diameter = 65,
                Starts = 2,
                Hand = hand,
            }
        );
        double lead = Math.Asin(2 * 2 / 60.0);
        Assert.Equal(60, hob.PitchDiameter, 1e-12);
        Assert.Equal(Math.PI * 60 * Math.Tan(lead), hob.Lead, 1e-12);
        Assert.Equal(-15 - sense * Angles.Degrees(lead), hob.SettingAngle, 1e-12);
        Assert.Equal(["axial", "normal"], hob.Sections.Select(section => section.Name));
    }

    [Fact]
    public void A_steep_thread_warns_that_it_misses_a_sharp_corner()
    {
        var rack = Rack.Generate(new(RackProfile.Involute) { ToolRadius = 0 });
        var gear = Gear.Generate(new(rack, 4, 30));
        var warning = Assert.Single(Hob.For(gear, new() { Starts = 5 }).Warnings);
        Assert.Equal(WarningKind.HobShortfall, warning.Kind);
        Assert.True(warning.Value > warning.Limit);
        Assert.Empty(Hob.For(gear, new() { Starts = 5, Tolerance = 1 }).Warnings);
    }

    [Fact]
    public void The_usual_shaper_rolls_on_its_reference_circle()
    {
        var shaper = ShaperCutter.For(Spur, new());
        Assert.Equal(50, shaper.Teeth);
        Assert.Equal(80, shaper.CenterDistance, 1e-12);
        Assert.Equal(2 * 80 - Spur.RootDiameter, shaper.OutsideDiameter, 1e-9);
        Assert.Equal(50, shaper.ToPart(new(10)).Teeth);
    }

    [Fact]
    public void A_small_shaper_warns_of_its_stock_before_the_gear_warns_of_its_undercut()
    {
        var gear = Gear.Generate(new(Rack.Involute(), 2, 12));
        var shaper = ShaperCutter.For(gear, new() { Teeth = 20 });
        Assert.Equal(
            [WarningKind.ShaperStock, WarningKind.Undercut],
            shaper.Warnings.Select(warning => warning.Kind)
        );
        Assert.Equal(shaper.RootStock, shaper.Warnings[0].Value);
    }

    [Fact]
    public void A_form_cutter_stands_on_the_root()
    {
        var cutter = FormCutter.For(Spur, new());
        Assert.Equal(64, cutter.Diameter);
        Assert.Equal(4.5, cutter.Depth, 1e-12);
        Assert.Equal(30.4 - 2.5 + 32, cutter.CenterDistance, 1e-12);
    }

    [Fact]
    public void Bad_values_are_refused_by_name()
    {
        var ring = Gear.Generate(new(Rack.Involute(), 2, 60) { Internal = true });
        static string Blamed(Func<CuttingTool> make) =>
            Assert.Throws<DesignException>(make).Parameter;
        Assert.Equal("kind", Blamed(() => Hob.For(ring, new())));
        Assert.Equal("kind", Blamed(() => RackCutter.For(ring, new())));
        Assert.Equal("stock", Blamed(() => Hob.For(Spur, new() { Stock = double.NaN })));
        Assert.Equal("starts", Blamed(() => Hob.For(Spur, new() { Starts = 0 })));
        Assert.Equal("shaper-teeth", Blamed(() => ShaperCutter.For(ring, new() { Teeth = 20 })));
        Assert.Equal("tolerance", Blamed(() => FormCutter.For(Spur, new() { Tolerance = 0 })));
        Assert.Equal(
            "setting-angle",
            Blamed(() => FormCutter.For(Spur, new() { SettingAngle = 5 }))
        );
    }
}
