namespace GearCad.Tests;

public class ToothPointTests
{
    [Fact]
    public void An_involute_helicoids_normal_tilts_by_the_base_helix_angle()
    {
        // ISO 21771: sin βb = sin β cos αn.
        double sine = Math.Sin(double.DegreesToRadians(30)) * Math.Cos(double.DegreesToRadians(20));
        var gear = Gear.Generate(new(Rack.Involute(), 2, 40) { HelixAngle = 30 });
        var part = gear.ToPart(new(10));
        var flank = ToothPoint
            .Sample(part, 0.001)
            .Where(point => point.Section.Zone == Zone.Flank)
            .ToList();
        Assert.NotEmpty(flank);
        foreach (var point in flank.Select(point => point.Moved(part.ToothStep(7))))
        {
            Assert.Equal(sine, Math.Abs(point.Surface.Normal.Z), 1e-9);
            Assert.Equal(0, point.Section.Normal.Cross(point.Surface.Normal.Plan), 1e-9);
            double lever = Math.Abs(point.Section.Position.Cross(point.Section.Normal));
            Assert.Equal(gear.BaseDiameter!.Value / 2, lever, 1e-9);
        }
    }
}
