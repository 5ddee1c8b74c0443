namespace GearCad.Tests;

/// <summary><c>gearcad search</c>.</summary>
public class SearchCommandTests
{
    [Theory]
    [InlineData("--center-distance 80 --min-teeth 17 --max-teeth 18", 80.0)]
    [InlineData(
        "--center-distance 80 -m 2 --helix-angle 15 --profile involute --min-tip-thickness 0.4",
        80.0
    )]
    [InlineData(
        "-m 2 --min-teeth 14 --max-teeth 15 --profile involute --mate-material bronze",
        null
    )]
    public void Every_result_builds_with_the_figures_that_it_was_listed_with(
        string flags,
        double? distance
    )
    {
        var result = Sandbox.Json(
            $"search --ratio 2.5 --torque 60 --max-sliding 3 --max-root-stress 300 --results 8 {flags}"
        );
        Assert.Equal(8, result.At("results").GetArrayLength());
        foreach (int i in Enumerable.Range(0, 8))
        {
            var pair = ListedRow.AssertBuilds(result, $"results.{i}");
            Assert.Equal(
                distance ?? result[$"results.{i}.centerDistance"],
                pair["centerDistance"],
                1e-6
            );
            Assert.InRange(pair["ratio"], 2.45, 2.55);
            Assert.InRange(pair["contactRatio"], 1.2, 3);
            Assert.InRange(result[$"results.{i}.elasticRootStress"], 1, 300);
            Assert.InRange(Math.Min(pair["pinion.rootSliding"], pair["mate.rootSliding"]), -3, 1);
            Assert.InRange(
                pair["pinion.tipThickness"] / pair["module"],
                flags.Contains("0.4") ? 0.4 : 0.2,
                2
            );
            Assert.DoesNotContain(pair.Warnings, warning =>
                warning.Contains("undercut")
                || warning.Contains("Interference")
                || warning.Contains("conjugate")
            );
        }
    }

    [Fact]
    public void Limits_that_nothing_meets_are_refused_with_ones_that_work()
    {
        const string Search =
            "search --ratio 2 --center-distance 60 -m 2 --torque 100 --profile involute";
        using Sandbox box = new();
        string message = box.Refused($"{Search} --max-contact-stress 100 --max-sliding 0.1");
        box.Ok(
            $"{Search} {message[(message.IndexOf("works with", StringComparison.Ordinal) + 10)..].TrimEnd('\n', '.')}"
        );
        Assert.Contains("--amplitude has no effect", box.Refused($"{Search} --amplitude 1.5"));
    }

    [Fact]
    public void A_search_tells_its_progress_and_can_be_stopped()
    {
        using CancellationTokenSource stop = new();
        Dictionary<string, string> values = new()
        {
            ["ratio"] = "2",
            ["module"] = "1",
            ["torque"] = "5",
        };
        RunContext context = new() { Cancellation = stop.Token, Progress = _ => stop.Cancel() };
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Runner.Plan(new(SearchCommand.Command, values, []), context)
        );
    }
}
