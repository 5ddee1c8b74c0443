namespace GearCad.Tests;

public class FigureTests
{
    [Fact]
    public void A_helical_gear_has_the_sizes_of_the_textbook()
    {
        var rack = Rack.Generate(new(RackProfile.Involute) { CoastPressureAngle = 25 });
        var gear = Gear.Generate(new(rack, 2, 30) { HelixAngle = -30, Shift = 0.25 });
        double diameter = 120 / Math.Sqrt(3);
        double coastAngle = Math.Atan(Math.Tan(25 * Math.PI / 180) * 2 / Math.Sqrt(3));

        Assert.Equal(4 / Math.Sqrt(3), gear.Spec.TransverseModule, 1e-12);
        Assert.Equal(12.7, gear.Spec.DiametralPitch, 1e-12);
        Assert.Equal(diameter + 5, gear.Spec.UsualTipDiameter, 1e-12);
        Assert.Equal(120 * Math.PI, gear.Lead!.Value, 1e-10);
        Assert.Equal(diameter * Math.Cos(coastAngle), gear.CoastBaseDiameter!.Value, 1e-12);
        Assert.Null(gear.Shaper);
        Assert.Null(gear.UsualRimDiameter);
    }

    [Fact]
    public void A_ring_tells_its_shaper_and_rim()
    {
        var ring = Gear.Generate(new(Rack.Involute(), 2, 60) { Internal = true });

        Assert.Equal(116, ring.Spec.UsualTipDiameter);
        Assert.Equal(40, ring.Shaper!.Teeth);
        Assert.Equal(20, ring.Shaper.CenterDistance);
        Assert.Equal(125 + 12, ring.UsualRimDiameter!.Value, 1e-9);
    }

    [Fact]
    public void Other_sizes_become_a_module_or_are_refused()
    {
        Assert.Equal(2.54, ToothSize.FromDiametralPitch(10), 1e-15);
        Assert.Equal(1.5, ToothSize.FromTransverseModule(3, 60), 1e-15);
        var fault = Assert.Throws<DesignException>(() => ToothSize.FromDiametralPitch(double.NaN));
        Assert.Equal("diametral-pitch", fault.Parameter);
    }
}
