namespace GearCad.Tests;

/// <summary>The default tool radius, against ρ = c / (1 − sin α).</summary>
public class UsualRoundTests
{
    [Theory]
    [InlineData(14.5, 1, 1.157)]
    [InlineData(14.5, 1, 1.25)]
    [InlineData(20, 1, 1.157)]
    [InlineData(20, 0.8, 1)]
    [InlineData(20, 1, 1)]
    public void The_round_stays_within_the_clearance(double angle, double addendum, double dedendum)
    {
        double expected = (dedendum - addendum) / (1 - Math.Sin(double.DegreesToRadians(angle)));
        var rack = Rack.Involute(angle, addendum, dedendum);
        Assert.Equal(expected, rack.ToolRadius!.Value, 1e-12);
        var pair = GearPair.Design(new PairSpec(rack, 1, 40, 40) { MateKind = MateKind.Rack });
        Assert.Null(pair.Mesh.Interference);
    }

    [Theory]
    [InlineData(20, 1, 1.25)]
    [InlineData(14.5, 1, 1.35)]
    [InlineData(20, 1.3, 1.25)]
    public void Other_racks_keep_the_radius_of_ISO_53(
        double angle,
        double addendum,
        double dedendum
    ) => Assert.Equal(0.38, Rack.Involute(angle, addendum, dedendum).ToolRadius);

    [Theory]
    [InlineData(25, 15)]
    [InlineData(15, 25)]
    public void The_lesser_angle_decides(double drive, double coast)
    {
        RackSpec spec = new(RackProfile.Involute)
        {
            PressureAngle = drive,
            CoastPressureAngle = coast,
        };
        double expected = 0.25 / (1 - Math.Sin(double.DegreesToRadians(15)));
        Assert.Equal(expected, Rack.Generate(spec).ToolRadius!.Value, 1e-12);
    }

    [Theory]
    [InlineData(0.003, false)]
    [InlineData(0.05, true)]
    public void A_protuberance_that_clears_the_round_keeps_it(double protuberance, bool keeps)
    {
        RackSpec spec = new(RackProfile.Involute)
        {
            PressureAngle = 14.5,
            Dedendum = 1.157,
            Protuberance = protuberance,
        };
        var rack = Rack.Generate(spec);
        Assert.Equal(keeps, rack.ToolRadius == 0.38);
        var pair = GearPair.Design(new PairSpec(rack, 1, 60, 60) { MateKind = MateKind.Rack });
        Assert.Null(pair.Mesh.Interference);
    }
}
