namespace GearCad.Tests;

/// <summary>The search for a pair, as a caller of the library meets it.</summary>
public class PairSearchTests
{
    private static SearchSpec Small =>
        new(new(2) { Module = 2, CenterDistance = 61 }, Torque: 100)
        {
            Racks = new SearchRacks
            {
                Profile = RackProfile.Involute,
                PressureAngle = 20,
            }.ToSpecs(),
        };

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
            RootEstimates.Of(
                PinionSweep
                    .All(new(space, 50), racks, new() { MaxDegreeOfParallelism = cores })
                    .Usable,
                new(),
                new() { MaxDegreeOfParallelism = cores }
            );
        var all = On(1);
        Assert.Equal(all, On(4));
        Assert.InRange(all.Count, 1025, 10_000);
        static bool Beats(PairCandidate a, PairCandidate b) =>
            a != b
            && a.ContactStress <= b.ContactStress
            && a.ElasticRootStress <= b.ElasticRootStress
            && a.Sliding <= b.Sliding
            && a.ContactRatio >= b.ContactRatio;
        var front = ParetoFront.Of(all, false, new());
        Assert.Equal(
            all.Where(one => !all.Any(other => Beats(other, one))).ToHashSet(),
            [.. front]
        );
    }

    [Theory]
    [InlineData(null)]
    [InlineData(300.0)]
    public void The_winners_are_those_of_solving_every_pair(double? mostRootStress)
    {
        SearchSpace space = new(2)
        {
            Module = 2,
            CenterDistance = 60,
            RatioTolerance = 0,
        };
        SearchSpec spec = new(space, Torque: 85)
        {
            Racks = [new(RackProfile.Involute), new(RackProfile.Sine), new(RackProfile.Hyperbolic)],
            MostRootStress = mostRootStress,
        };
        var token = TestContext.Current.CancellationToken;
        var screened = Search(spec);
        var solved = new PairSearch(spec) { Margin = Shortlist.EndlessMargin }.Run(null, token);
        static IEnumerable<object> Rows(SearchResult result) =>
            result.Listed.Select(pair =>
                (object)
                    (
                        pair.Spec.Rack.Spec,
                        pair.Spec.Shift,
                        pair.Candidate.ElasticRootStress,
                        string.Concat(pair.BestIn)
                    )
            );
        Assert.Equal(Rows(solved), Rows(screened));
        Assert.InRange(screened.Solved, 1, solved.Solved - 10);
    }

    [Fact]
    public void Each_listed_spec_designs_the_pair_that_was_analysed()
    {
        var result = Search(Small with { Results = 6 });
        Assert.Equal(6, result.Listed.Count);
        Assert.Equal(20, result.Width);
        Assert.Empty(result.Warnings);
        Assert.Equal(SearchAim.Balance, result.Listed[0].BestIn[0]);
        var gentlest = result.Listed.Single(pair => pair.BestIn.Contains(SearchAim.Sliding));
        Assert.Equal(result.Front.Min(pair => pair.Sliding), gentlest.Candidate.Sliding);
        foreach (var listed in result.Listed)
        {
            var mesh = GearPair.Design(listed.Spec).Mesh;
            Assert.Equal(61, mesh.CenterDistance, 1e-9);
            Assert.Equal(listed.Candidate.ContactRatio, mesh.ContactRatio, 1e-6);
            Assert.Equal(
                listed.Candidate.ContactStress,
                mesh.Strength.PeakContact!.Value.Pressure,
                1e-3
            );
        }
    }

    [Fact]
    public void A_limit_that_nothing_meets_is_returned_with_the_least_that_something_does()
    {
        var result = Search(Small with { MostRootStress = 1 });
        Assert.Empty(result.Listed);
        var unmet = Assert.Single(result.UnmetLimits);
        Assert.Equal(SearchAim.RootStress, unmet.Aim);
        Assert.NotEmpty(Search(Small with { MostRootStress = unmet.Least }).Listed);
        Assert.Empty(Search(Small with { MostRootStress = unmet.Least - 0.001 }).Listed);
    }

    [Fact]
    public void A_listed_curved_rack_has_a_warning()
    {
        SearchSpec spec = new(new(2) { Module = 2, CenterDistance = 60 }, Torque: 100)
        {
            Racks = [new(RackProfile.Sine)],
            Results = 1,
        };
        var warning = Assert.Single(Search(spec).Warnings);
        Assert.Equal(WarningKind.ExactCenterDistance, warning.Kind);
    }

    [Fact]
    public void A_search_that_cannot_be_is_refused_by_name()
    {
        static string Blamed(SearchSpec spec) =>
            Assert.Throws<DesignException>(() => new PairSearch(spec)).Parameter;
        static string BlamedFor(SearchSpace space) => Blamed(new(space, Torque: 100));
        Assert.Equal("center-distance", BlamedFor(new(2)));
        Assert.Equal("ratio", BlamedFor(new(double.NaN) { Module = 2 }));
        Assert.Equal(
            "max-teeth",
            BlamedFor(
                new(2)
                {
                    Module = 2,
                    LeastTeeth = 20,
                    MostTeeth = 19,
                }
            )
        );
        Assert.Equal("helix-angle", BlamedFor(new(2) { Module = 2, Herringbone = true }));
        Assert.Equal("torque", Blamed(Small with { Torque = 0 }));
        Assert.Equal("profile", Blamed(Small with { Racks = [] }));
    }

    private static SearchResult Search(SearchSpec spec) =>
        new PairSearch(spec).Run(cancellation: TestContext.Current.CancellationToken);
}
