namespace GearCad.Tests;

/// <summary>Helical and herringbone gears, and the racks that go with them.</summary>
public class HelixTests
{
    public static TheoryData<string, double, bool> Gears =>
        [
            .. Recipe.Profiles.SelectMany(profile =>
                new[] { (profile, 25.0, false), (profile, -40, true) }
            ),
        ];

    [Theory]
    [MemberData(nameof(Gears))]
    public void A_mesh_holds_its_tolerance_between_its_layers(
        string profile,
        double helix,
        bool herringbone
    )
    {
        Recipe recipe = new(profile, 13, 2, 0.2) { HelixAngle = helix };
        var mesh = BodyTests.Mesh($"gear {recipe.Flags} --width 12 --herringbone {herringbone}");
        var measure = recipe.Measure();
        foreach (double z in new[] { 0.21, 5.9, 9.37 })
        {
            double turn =
                (herringbone ? Math.Min(z, 12 - z) : z)
                * Math.Tan(Angles.Radians(helix))
                / recipe.Radius;
            BruteForce.AssertWithin(
                0.01,
                measure,
                mesh.Section(z)
                    .Select(point => point.Rotated(-turn))
                    .Where(point => Math.Abs(point.Angle - 1) < 0.25)
            );
        }
    }

    [Fact]
    public void The_usual_helical_gear_makes_small_files()
    {
        using Sandbox box = new();
        box.Ok("gear -m 2 -z 40 --helix-angle 20 --width 20 -o a.stl -o a.step");
        Assert.InRange(Stl.Read(box["a.stl"]).Facets.Length, 1000, 40_000);
        Assert.InRange(new FileInfo(box["a.step"]).Length, 100_000, 1_500_000);
    }

    [Fact]
    public void Both_modules_are_shown_and_the_shift_scales_by_the_normal_one()
    {
        var result = Sandbox.Json("gear --transverse-module 4 -z 20 -x 0.5 --helix-angle 60");
        Assert.Equal(2, result["module"], 1e-12);
        Assert.Equal(4, result["transverseModule"], 1e-12);
        Assert.Equal(80 + 2 * 2 * 1.5, result["tipDiameter"], 1e-10);
        Assert.Equal(9.5702, Sandbox.Json("rack -m 3 -z 10 --helix-angle 10")["pitch"], 5e-5);
    }

    [Theory]
    [MemberData(nameof(Gears))]
    public void A_rack_is_the_cutters_profile_and_ends_in_the_middle_of_a_gap(
        string profile,
        double helix,
        bool herringbone
    )
    {
        Recipe recipe = new(profile, 30, 1) { HelixAngle = helix, Backlash = 0.05 };
        double length = Math.Tau * recipe.Radius;
        double pitch = length / 30;
        var mesh = BodyTests.Mesh(
            $"rack {recipe.Flags.Replace("-x 0 ", "")} --width 6 --herringbone {herringbone}"
        );
        var cutter = recipe.RackBoundary();
        foreach (double z in new[] { 0.001, 4.5 })
        {
            // Under a right-hand pinion's lowest point, its teeth move along +X as Z rises. A
            // right-hand rack's do the same.
            Vec2[] section =
            [
                .. mesh.Section(z)
                    .Select(p =>
                        p with
                        {
                            X =
                                p.X
                                - (herringbone ? Math.Min(z, 6 - z) : z)
                                    * Math.Tan(Angles.Radians(helix)),
                        }
                    ),
            ];
            Assert.Equal(0, section.Min(point => point.X), 1e-4);
            Assert.Equal(length, section.Max(point => point.X), 1e-4);
            double Off(Vec2 point) =>
                Math.Max(
                    cutter.Signed(new((point.X + pitch) % pitch - pitch / 2, -point.Y)),
                    -point.Y - 1
                );
            BruteForce.AssertWithin(0.005, Off, section.Where(point => point.Y < 1.251));
        }
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(-0.2)]
    public void A_racks_allowance_moves_its_ends_and_back_too(double allowance)
    {
        var corners = BodyTests
            .Mesh(
                Invariant(
                    $"rack -m 2 -z 5 --profile sine --pitch-height 8 --allowance {allowance} --end-chamfer 0.2"
                )
            )
            .Corners.ToList();
        Assert.Equal(-allowance, corners.Min(corner => corner.X), 1e-5);
        Assert.Equal(10 * Math.PI + allowance, corners.Max(corner => corner.X), 1e-5);
        Assert.Equal(-2 - allowance, corners.Min(corner => corner.Y), 1e-5);
        Assert.Equal(8 + allowance, corners.Max(corner => corner.Y), 1e-5);
    }
}
