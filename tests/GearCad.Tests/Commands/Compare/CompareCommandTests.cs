namespace GearCad.Tests;

/// <summary><c>gearcad compare</c>.</summary>
public class CompareCommandTests
{
    [Fact]
    public void A_comparison_shows_losses_beside_gains_and_each_rack_can_be_built()
    {
        var result = Sandbox.Json(
            "compare -m 2 -z 20 --mate-teeth 40 --torque 100 --tool-radius 0.2 --path-radius 9"
        );
        Assert.Equal(6, result.At("racks").GetArrayLength());
        Assert.Equal("hyperbolic", result.At("racks.3.rack").GetString());
        Assert.Equal(0, result["racks.3.pitchContactStressChange"]);
        Assert.Contains("specific sliding", result.At("racks.3.gains").GetString());
        Assert.Contains("contact ratio", result.At("racks.3.losses").GetString());
        Assert.Contains("wrong centre distance", result.At("racks.3.losses").GetString());
        foreach (int i in Enumerable.Range(0, 6))
        {
            ListedRow.AssertBuilds(result, $"racks.{i}");
        }
    }

    // On the line that rolls, a sine rack of amplitude a stands at v = −x, where tan α = 1/(2·√(a²
    // − x²)).
    [Fact]
    public void A_shift_changes_a_curved_racks_angle_at_the_pitch_point()
    {
        double angle = Angles.Degrees(Math.Atan(0.5 / Math.Sqrt(1.25 * 1.25 - 0.3 * 0.3)));
        Assert.Equal(
            angle,
            Sandbox.Json("pair -m 2 -z 12 --mate-teeth 40 -x 0.3 --profile sine")[
                "workingPressureAngle"
            ],
            1e-9
        );
        Assert.Equal(
            angle,
            Sandbox.Json("compare -m 2 -z 12 --mate-teeth 40 -x 0.3")[
                "racks.1.workingPressureAngle"
            ],
            1e-9
        );
    }

    [Fact]
    public void A_rack_that_cannot_exist_is_shown_with_its_reason()
    {
        using Sandbox box = new();
        var result = box.Ok(
            "compare -m 2 -z 40 --mate-teeth 60 --pressure-angle 14.5 -o page.html --json"
        );
        Assert.Contains("--pressure-angle", result.At("racks.3.problem").GetString());
        Assert.Contains(
            "cannot be built",
            box.Ok("compare -m 2 -z 40 --mate-teeth 60 --pressure-angle 14.5").Error
        );
    }

    [Theory]
    [InlineData("--path-radius 0")]
    [InlineData("--amplitude much")]
    public void A_bad_value_is_refused_though_the_involute_has_no_use_for_it(string flag)
    {
        using Sandbox box = new();
        Assert.Contains(flag, box.Refused($"compare -m 2 -z 20 --mate-teeth 40 {flag}"));
    }
}
