using System.Text.RegularExpressions;

namespace GearCad.Tests;

/// <summary><c>gearcad planetary</c>.</summary>
public class PlanetaryTests
{
    [Fact]
    public void A_set_has_Willis_ratios_and_a_file_for_each_part()
    {
        using Sandbox box = new();
        var result = box.Ok(
            "planetary -m 1 --sun 18 --planet 27 --planets 3 --bore 5 --planet-bore 8 -o {part}.dxf --json"
        );
        Assert.Equal(
            [72, 5, -4, 1.25],
            new[] { "ring.teeth", "ratio", "carrierHeldRatio", "sunHeldRatio" }.Select(name =>
                result[name]
            )
        );
        Assert.Equal(45 * Math.Sin(Math.PI / 3) - 29, result["planetGap"], 1e-9);
        Assert.Equal(
            ["planet1.dxf", "planet2.dxf", "planet3.dxf", "ring.dxf", "sun.dxf"],
            box.Files
        );
    }

    [Theory]
    [InlineData("--sun 18 --planet 26", "assembly condition", "")]
    [InlineData("--sun 18 --planet 27 --planets 6", "neighbour condition", "--planets 6")]
    [InlineData("--sun 18 --planet 27 --ring 69", "ratio condition", "")]
    [InlineData("--sun 18 --planet 27 --ratio 4.2", "give a ratio of 5", "--ratio 4.2")]
    public void A_failed_condition_names_counts_that_work(
        string flags,
        string condition,
        string kept
    )
    {
        using Sandbox box = new();
        string message = box.Refused("planetary -m 1 " + flags);
        var suggestions = Regex.Matches(message, @"--sun \d+ --planet \d+");
        Assert.Contains(condition, message);
        Assert.Equal(3, suggestions.Count);
        Assert.All(suggestions, suggestion =>
            box.Ok($"planetary -m 1 {suggestion.Value} {kept} -o set.dxf")
        );
    }

    [Theory]
    [InlineData("--ratio 5")]
    [InlineData("--ring 72")]
    public void A_ratio_or_a_ring_chooses_the_planet(string flags) =>
        Assert.Equal(27, Sandbox.Json("planetary -m 1 --sun 18 " + flags)["planet.teeth"]);

    // The first stage of the KISSsoft reports in gfsReboucas/Drivetrain, whose ring has three teeth
    // more than an unshifted one.
    [Fact]
    public void Shifts_make_up_for_an_unusual_ring()
    {
        var result = Sandbox.Json(
            "planetary -m 45 --sun 19 --planet 17 --ring 56 -x 0.617 --center-distance 863 --width 491 --torque 999650.9"
        );
        Assert.Equal(0.8021, result["planet.shift"], 0.0001);
        Assert.Equal(-0.5013, result["ring.shift"], 0.0001);
        Assert.Equal(905.47, result["planet.tipDiameter"], 0.01);
        Assert.Equal(759.92, result["sunMesh.nominalContactStress"], 0.01);
        Assert.Equal(588.62, result["ringMesh.nominalContactStress"], 0.01);
    }
}
