namespace GearCad.Tests;

/// <summary>Planetary sets through the library's public surface.</summary>
public class PlanetarySetTests
{
    private static readonly PlanetarySpec Standard = new(Rack.Involute(), 1, new(18) { Ratio = 5 });

    [Fact]
    public void A_ratio_gives_a_set_whose_planets_share_the_torque()
    {
        var set = PlanetarySet.Design(Standard with { Load = new() { Torque = 27 } });
        Assert.Equal(
            [18, 27, 72],
            new[] { set.Sun, set.Planet, set.Ring }.Select(gear => gear.Spec.Teeth)
        );
        Assert.Equal(
            ["sun", "planet1", "planet2", "planet3", "ring"],
            set.Drive.Parts.Select(part => part.Name)
        );

        // 9 N·m on each mesh at a radius of 9 mm. A planet rolls in the held ring.
        Assert.Equal(1000, set.SunMesh.Strength.TangentialForce!.Value, 1e-9);
        Assert.Equal(1000, set.RingMesh.Strength.TangentialForce!.Value, 1e-9);
        Assert.Equal(0.2, set.Drive.Parts[1].Motion.Orbit, 1e-12);
        Assert.Equal(-18.0 / (2 * 27), set.Drive.Parts[1].Motion.Turns, 1e-12);
    }

    [Fact]
    public void The_mate_material_is_the_planets_in_both_meshes()
    {
        var acetal = Material.Named("acetal");
        var set = PlanetarySet.Design(Standard with { Load = new() { MateMaterial = acetal } });
        Assert.Equal(acetal, set.SunMesh.Strength.Load.MateMaterial);
        Assert.Equal(acetal, set.RingMesh.Strength.Load.Material);
        Assert.Equal(Material.Steel, set.RingMesh.Strength.Load.MateMaterial);
    }

    [Fact]
    public void Counts_that_fail_a_condition_have_neighbours_that_meet_all()
    {
        PlanetaryCounts counts = new(18) { Planet = 26 };
        Assert.False(counts.Choose().Assembles);
        Assert.Throws<DesignException>(() =>
            PlanetarySet.Design(Standard with { Counts = counts })
        );

        var nearest = counts.Nearest().First();
        Assert.Equal(1, Math.Abs(nearest.Sun - 18) + Math.Abs(nearest.Planet - 26));
        Assert.Equal(0, 2 * (nearest.Sun + nearest.Planet) % 3);
    }

    [Fact]
    public void Close_planets_and_a_herringbone_have_their_warnings()
    {
        var set = PlanetarySet.Design(
            Standard with
            {
                Counts = new(19) { Planet = 39, Planets = 4 },
                HelixAngle = 20,
                SunBody = new(10) { Herringbone = true },
            }
        );
        double gap = (58 * Math.Sin(Math.PI / 4) - 39) / Math.Cos(20 * Math.PI / 180) - 2;
        var close = Assert.Single(set.Warnings, warning =>
            warning.Kind == WarningKind.PlanetsClose
        );
        Assert.Equal(gap, close.Value!.Value, 1e-9);
        Assert.Equal(0.5, close.Limit);
        Assert.Contains(set.Warnings, warning => warning.Kind == WarningKind.NoAxialAssembly);
    }
}
