namespace GearCad.Tests;

/// <summary>The loaded contact in <c>pair</c>, <c>planetary</c> and <c>compare</c>.</summary>
public class LoadedReportTests
{
    private const string Teeth = "-m 2 -z 20 --mate-teeth 40";

    [Theory]
    [InlineData("")]
    [InlineData("--helix-angle 20")]
    [InlineData("--internal")]
    public void The_proposed_flags_lower_the_peak_as_promised(string more)
    {
        string line = $"pair {Teeth} --torque 100 --misalignment 0.02 {more}";
        var plain = Sandbox.Json(line);
        var cut = Sandbox.Json($"{line} {plain.At("loaded.proposals.0.flags").GetString()}");
        Assert.InRange(cut["loaded.peakPressure"] / plain["loaded.peakPressure"], 0, 0.92);
        Assert.InRange(cut["loaded.edgeLoad"] / plain["loaded.edgeLoad"], 0, 0.1);
        Assert.Equal(
            1,
            cut["loaded.peakPressure"] / plain["loaded.proposals.0.peakPressure"],
            0.005
        );
        Assert.DoesNotContain(cut.Warnings, warning => warning.Contains("contact ratio"));
    }

    [Fact]
    public void The_relief_for_quietness_lowers_the_error()
    {
        string line = $"pair {Teeth} --torque 100";
        var plain = Sandbox.Json(line);
        Assert.Equal(0, plain["loaded.proposals.1.crowning"]);
        var cut = Sandbox.Json($"{line} {plain.At("loaded.proposals.1.flags").GetString()}");
        Assert.True(cut["loaded.transmissionError"] < plain["loaded.transmissionError"] / 3);
        Assert.Contains("without the relieved tips", Assert.Single(cut.Warnings));
    }

    [Fact]
    public void A_relief_that_no_load_closes_is_lost_contact()
    {
        var pair = Sandbox.Json($"pair {Teeth} --tip-relief 0.15 --tip-relief-length 0.7");
        Assert.Contains(pair.Warnings, warning =>
            warning.Contains("only the edge of a tip drives")
        );
    }

    [Fact]
    public void Misalignment_needs_a_torque()
    {
        using Sandbox sandbox = new();
        Assert.Contains("--torque", sandbox.Run($"pair {Teeth} --misalignment 0.02").Error);
    }

    [Fact]
    public void Each_mesh_of_a_planetary_set_is_loaded()
    {
        var set = Sandbox.Json(
            "planetary -m 2 --sun 18 --planet 27 --torque 200 --misalignment 0.01"
        );
        Assert.True(set["sunMesh.loaded.faceLoadFactor"] > 1.2);
        Assert.True(set["ringMesh.loaded.faceLoadFactor"] > 1.2);
    }

    [Fact]
    public void A_comparison_has_each_racks_peak_and_its_rise_with_misalignment()
    {
        string duty = $"{Teeth} --torque 100 --crowning 0.002 --mate-crowning 0.001";
        var racks = Sandbox.Json($"compare {duty} --misalignment 0.02");
        double aligned = Sandbox.Json($"pair {duty} --profile sine")["loaded.peakPressure"];
        string command = racks.At("racks.1.command").GetString()!["gearcad ".Length..];
        double askew = Sandbox.Json(command)["loaded.peakPressure"];
        Assert.Equal(askew, racks["racks.1.loadedPeakPressure"], 1e-6);
        Assert.Equal(100 * (askew / aligned - 1), racks["racks.1.misalignmentRise"], 0.05);
    }
}
