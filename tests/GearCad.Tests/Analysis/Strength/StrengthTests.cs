namespace GearCad.Tests;

/// <summary>Load sharing, root stress on other racks, and the hardened depth.</summary>
public class StrengthTests
{
    private const string Standard = "pair -m 2 -z 20 --mate-teeth 40 --torque 100";

    [Theory]
    [InlineData("", 0)]
    [InlineData("--addendum 1.35 --dedendum 1.6 --pressure-angle 16", 0)]
    [InlineData("", 1)]
    [InlineData("", 2)]
    public void The_shares_of_all_teeth_add_up_to_the_load(string rack, double overlap)
    {
        var path = ((PairOutcome)Running.Attempt($"pair -m 1 -z 50 --mate-teeth 70 {rack}")!)
            .Mesh
            .Path;
        LoadSharing sharing = new(path, overlap);
        const int Steps = 4000;
        double span = path.LastRoll - path.FirstRoll;
        Assert.Equal(
            1,
            Enumerable
                .Range(0, Steps)
                .Average(i => sharing.At(path.FirstRoll + span * (i + 0.5) / Steps))
                * path.ContactRatio,
            0.001
        );
    }

    [Theory]
    [InlineData("-z 20 --mate-teeth 40 -x 0.4")]
    [InlineData("-z 24 --mate-teeth 80 --internal --profile sine")]
    [InlineData("-z 20 --rack --profile convex-concave")]
    [InlineData("-z 20 --mate-teeth 40 --profile cycloid -x 0.05")]
    [InlineData("-z 20 --mate-teeth 40 --tip-diameter 39.8")]
    public void A_slight_helix_has_the_stresses_of_a_spur_pair(string flags)
    {
        var (spur, helical) = (
            Sandbox.Json($"pair -m 2 {flags} --torque 100"),
            Sandbox.Json($"pair -m 2 {flags} --torque 100 --helix-angle 0.01")
        );
        Assert.All(["peakContactStress", "pinion.rootStress", "mate.rootStress"], name =>
            Assert.Equal(1, helical[name] / spur[name], 0.001)
        );
    }

    [Fact]
    public void A_rack_has_the_root_section_of_its_drawing()
    {
        // The 30° tangent touches the round of radius ρ at ρ/2 above the root line.
        double alpha = Angles.Radians(20);
        double round = 0.38;
        double center = Math.PI / 4 + (1.25 - round) * Math.Tan(alpha) + round / Math.Cos(alpha);
        var result = Sandbox.Json("pair -m 1 -z 30 --rack");
        Assert.Equal(2 * (center - round * Math.Cos(Math.PI / 6)), result["mate.rootChord"], 1e-9);
        Assert.Equal(round, result["mate.filletRadius"], 1e-9);
    }

    [Fact]
    public void A_flank_that_spreads_toward_its_root_is_still_checked_there()
    {
        // This mate lies at 30° only near its tip, where there is almost no bending moment.
        var result = Sandbox.Json(
            "pair -m 1 -z 40 --mate-teeth 102 -x 0.6 --profile convex-concave --pressure-angle 23"
        );
        Assert.InRange(result["mate.bendingArm"], 0.5, 2.25);
        Assert.InRange(result["mate.filletRadius"], 0.1, 1);
    }

    [Fact]
    public void A_softer_material_lowers_the_pressure_as_Hertz_says()
    {
        double steel = 0.91 / 206000;
        double acetal = (1 - 0.35 * 0.35) / 2900;
        double before = Sandbox.Json(Standard)["peakContactStress"];
        Assert.Equal(
            Math.Sqrt(2 * steel / (steel + acetal)),
            Sandbox.Json($"{Standard} --mate-material acetal")["peakContactStress"] / before,
            1e-9
        );
        Assert.Equal(
            0.5,
            Sandbox.Json($"{Standard} --elastic-modulus 51500")["peakContactStress"] / before,
            1e-9
        );
    }

    [Fact]
    public void A_cycloids_pressure_is_bounded_and_grows_as_a_cusps_does()
    {
        // For a gap that grows as |x|^1.5, the band widens as the load to the power 2/3, so the
        // pressure grows as its cube root.
        static double Peak(double torque) =>
            Sandbox.Json(
                Invariant($"pair -m 2 -z 20 --mate-teeth 40 --profile cycloid --torque {torque}")
            )["peakContactStress"];
        Assert.Equal(2, Peak(8) / Peak(1), 0.01);
    }

    [Fact]
    public void Hardened_depths_follow_their_formulas()
    {
        var result = Sandbox.Json($"{Standard} --core-hardness 300 --core-yield 600");
        var depths = Depths(result);
        Assert.Equal(
            300.0 / 180 * 4.16e-3 * 40 * 2 / 3,
            depths["STN 01 4686-5, carburised"],
            1e-12
        );
        Assert.Equal(300.0 / 150 * 2.38e-3 * 40 * 2 / 3, depths["STN 01 4686-5, nitrided"], 1e-12);
        Assert.Equal(2 * 0.78615 * result["path.3.halfWidth"], depths["Glaubitz"], 1e-6);
        double Shear(int point)
        {
            double depth = depths["Linhart"] / result[$"path.{point}.halfWidth"];
            return result[$"path.{point}.contactStress"]
                * (depth - depth * depth / Math.Sqrt(1 + depth * depth));
        }

        Assert.Equal(300, Math.Max(Shear(1), Math.Max(Shear(2), Shear(3))), 1e-4);
        Assert.True(depths["Linhart"] > depths["Glaubitz"] / 2);
        Assert.Equal(0, Depths(Sandbox.Json($"{Standard} --core-yield 1000"))["Linhart"]);
    }

    [Fact]
    public void Each_method_appears_only_where_it_holds()
    {
        const string Simulated = "pair -m 4 -z 28 --profile convex-concave --dedendum 1.15";
        Assert.Equal(
            0.32,
            Depths(Sandbox.Json($"{Simulated} --mate-teeth 42"))["Convex-concave fit"]
        );
        Assert.Equal(
            0.31,
            Depths(Sandbox.Json($"{Simulated} --mate-teeth 42 --pressure-angle 8"))[
                "Convex-concave fit"
            ]
        );
        Assert.Empty(Depths(Sandbox.Json($"{Simulated} --mate-teeth 43")));
        Assert.Empty(Depths(Sandbox.Json($"{Simulated} --mate-teeth 42 --path-radius 23")));
        Assert.Empty(Depths(Sandbox.Json($"{Standard} --material nylon")));
        Assert.DoesNotContain(
            "STN 01 4686-5, nitrided",
            Depths(Sandbox.Json($"{Standard} --core-hardness 140")).Keys
        );
        Assert.Equal(
            [HardeningTreatment.Carburising, HardeningTreatment.SurfaceHardening],
            new HardenedLayer(HardeningMethod.Glaubitz, 0.9).Treatments
        );
    }

    private static Dictionary<string, double> Depths(Result result) =>
        result
            .At("hardenedDepth")
            .EnumerateArray()
            .ToDictionary(
                row => row.GetProperty("method").GetString()!,
                row => row.GetProperty("depth").GetDouble()
            );
}
