namespace GearCad.Tests;

/// <summary><c>gearcad compare</c> and <c>gearcad search</c>.</summary>
public class CompareAndSearchTests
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
            AssertBuilds(result, $"racks.{i}");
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
            var pair = AssertBuilds(result, $"results.{i}");
            Assert.Equal(
                distance ?? result[$"results.{i}.centerDistance"],
                pair["centerDistance"],
                1e-6
            );
            Assert.InRange(pair["ratio"], 2.45, 2.55);
            Assert.InRange(pair["contactRatio"], 1.2, 3);
            Assert.InRange(Math.Max(pair["pinion.rootStress"], pair["mate.rootStress"]), 1, 300);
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
    public void The_front_is_exactly_the_unbeaten_and_the_same_on_any_number_of_cores()
    {
        SearchSpace space = new(3)
        {
            CenterDistance = 70,
            Width = 20,
            LeastTeeth = 16,
            MostTeeth = 26,
        };
        Rack[] racks = [Rack.Involute(), Rack.Sine()];
        IReadOnlyList<PairCandidate> On(int cores) =>
            PinionSweep.All(new(space, 50), racks, new() { MaxDegreeOfParallelism = cores }).Usable;
        var all = On(1);
        Assert.Equal(all, On(4));
        Assert.InRange(all.Count, 1025, 10_000);
        static bool Beats(PairCandidate a, PairCandidate b) =>
            a != b
            && a.ContactStress <= b.ContactStress
            && a.RootStress <= b.RootStress
            && a.Sliding <= b.Sliding
            && a.ContactRatio >= b.ContactRatio;
        var front = ParetoFront.Of(all, false, new());
        Assert.Equal(
            all.Where(one => !all.Any(other => Beats(other, one))).ToHashSet(),
            [.. front]
        );
        Assert.Equal(
            all.Min(one => one.RootStress),
            new Ranking(front, false)
                .InOrder()
                .First(one => one.BestIn.Contains(SearchAim.RootStress))
                .Candidate.RootStress
        );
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

    private static Result AssertBuilds(Result listing, string row)
    {
        var pair = Sandbox.Json(listing.At(row + ".command").GetString()!["gearcad ".Length..]);
        Assert.Equal(listing[row + ".contactRatio"], pair["contactRatio"], 1e-6);
        Assert.Equal(listing[row + ".peakContactStress"], pair["peakContactStress"], 0.001);
        Assert.Equal(
            listing[row + ".rootStress"],
            Math.Max(pair["pinion.rootStress"], pair["mate.rootStress"]),
            0.001
        );
        return pair;
    }
}
