namespace GearCad.Tests;

/// <summary>The comparison of racks, as a caller of the library meets it.</summary>
public class RackComparisonTests
{
    private static PairSpec Pair => new(Rack.Involute(), 2, 20, 40);

    [Fact]
    public void Each_rack_has_its_changes_gains_and_losses_against_the_involute()
    {
        var racks = Compare(new(Pair)).Racks;
        Assert.Equal(
            ["involute", "sine", "sine-convex", "hyperbolic", "convex-concave", "cycloid"],
            racks.Select(rack => rack.Name)
        );
        Assert.True(racks[0] is { Gains: [], Losses: [], Undercut: false, Problem: null });

        // At the pitch point the reduced radius is r₁·r₂·sin α/(r₁ + r₂) and the normal force is
        // Ft/cos α on any rack. The plain sine has tan α = 1/2.5 there.
        var sine = racks[1];
        double angle = Math.Atan(0.4);
        double pressure = Math.Sqrt(Math.Sin(2 * Math.PI / 9) / Math.Sin(2 * angle));
        Assert.Equal(100 * (pressure - 1), sine.Change(Criterion.PitchContactStress)!.Value, 1e-6);
        Assert.Contains(Criterion.PitchContactStress, sine.Gains);
        Assert.Contains(Criterion.ContactRatio, sine.Losses);
        Assert.Contains(Criterion.MisplacedError, sine.Losses);
        Assert.Null(sine.Change(Criterion.MisplacedError));

        var hyperbolic = racks[3];
        Assert.Equal(0, hyperbolic.Change(Criterion.PitchContactStress)!.Value, 1e-6);
        Assert.DoesNotContain(
            Criterion.PitchContactStress,
            hyperbolic.Gains.Concat(hyperbolic.Losses)
        );
    }

    [Fact]
    public void The_mate_takes_the_opposite_shift_and_the_pinion_the_usual_torque()
    {
        var comparison = Compare(new(Pair with { Shift = 0.2 }));
        Assert.Equal(-0.2, comparison.Involute.Mate!.Spec.Shift);
        Assert.Equal(10_000.0 / 20, comparison.Involute.Mesh.Strength.TangentialForce);
    }

    [Fact]
    public void A_built_in_rack_that_cannot_exist_has_a_problem_and_no_figures()
    {
        ComparisonSpec spec = new(new(Rack.Involute(14.5), 2, 40, 60))
        {
            OtherRacks = [new("steep", Rack.Involute(25))],
        };
        var racks = Compare(spec).Racks;
        Assert.True(
            racks[3] is { Pair: null, Problem.Parameter: "pressure-angle", Gains: [], Losses: [] }
        );
        Assert.Null(racks[3].Figure(Criterion.RootStress));
        Assert.Equal("steep", racks[6].Name);
        Assert.Contains(Criterion.ElasticRootStress, racks[6].Gains);
        Assert.Contains(Criterion.TipThickness, racks[6].Losses);
    }

    [Fact]
    public void A_comparison_that_cannot_be_is_refused_by_name()
    {
        static string Blamed(ComparisonSpec spec) =>
            Assert.Throws<DesignException>(() => Compare(spec)).Parameter;
        Assert.Equal("profile", Blamed(new(Pair with { Rack = Rack.Sine() })));
        Assert.Equal("path-radius", Blamed(new(Pair) { PathRadius = double.NaN }));
        Assert.Equal("amplitude", Blamed(new(Pair) { Amplitude = 0 }));
    }

    private static RackComparison Compare(ComparisonSpec spec) =>
        RackComparison.Of(spec, TestContext.Current.CancellationToken);
}
