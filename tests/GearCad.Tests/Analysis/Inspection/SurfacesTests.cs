using static System.Math;

namespace GearCad.Tests;

/// <summary>The surfaces of rings and racks, and of flanks that are curved both ways.</summary>
public class SurfacesTests
{
    // A principal curvature k makes the second form, less k times the first, singular.
    [Theory]
    [InlineData(47)]
    [InlineData(51)]
    public void A_sine_helicoid_has_two_principal_curvatures(double diameter)
    {
        var gear = Gear.Generate(new(Rack.Sine(), 2, 20) { HelixAngle = 35 });
        var point = Surfaces.OfTooth(gear, diameter);
        var (_, _, e, f, g, l, m, n) = point;

        Assert.True(point.GreatestCurvature > point.LeastCurvature);
        Assert.All([point.GreatestCurvature, point.LeastCurvature], k =>
            Assert.Equal(0, (l - k * e) * (n - k * g) - Pow(m - k * f, 2), 1e-15)
        );
    }

    [Fact]
    public void A_rings_flank_is_a_hollow_involute()
    {
        var ring = Gear.Generate(new(Rack.Involute(), 2, 60) { Internal = true });
        var point = Surfaces.OfTooth(ring, 120);

        Assert.Equal(60, point.Position.Plan.Length, 1e-9);
        Assert.Equal(-1 / (60 * Sin(PI / 9)), point.LeastCurvature, 1e-12);
        Assert.Throws<ArgumentOutOfRangeException>(() => Surfaces.OfTooth(ring, 115.9));
        Assert.Throws<ArgumentOutOfRangeException>(() => Surfaces.OfTooth(ring, 125.1));
    }

    [Fact]
    public void A_helical_racks_flank_is_the_plane_of_its_exported_teeth()
    {
        GearSpec spec = new(Rack.Involute(), 2, 10) { HelixAngle = 30 };
        var sweep = RackBar.Generate(spec).ToPart(new(10)).Sweep;
        var alongTooth = sweep.At(1).Apply(default(Vec2)) - sweep.At(0).Apply(default(Vec2));
        var point = Surfaces.OfRack(spec, 0);

        Assert.Equal(0, point.Normal.Dot(alongTooth.At(1)), 1e-12);
        Assert.Equal(Sin(PI / 9), Abs(point.Normal.Y), 1e-12);
        Assert.Equal(0, point.GreatestCurvature);
        Assert.Equal(0, point.LeastCurvature);
    }
}
