using static System.Math;

namespace GearCad.Tests;

/// <summary>The figures that a mesh's warnings and refusals give.</summary>
public class MeshWarningTests
{
    private const double Alpha = PI / 9;

    private static readonly PairSpec Standard = new(Rack.Involute(toolRadius: 0), 2, 30, 40)
    {
        Shift = 0,
        MateShift = 0,
    };

    [Fact]
    public void A_shift_that_was_rounded_up_makes_the_teeth_too_thick()
    {
        var spec = Standard with { CenterDistance = 70 };
        double excess = 2 * 0.001 * 2 * Tan(Alpha);

        var warning = WarningOf(spec with { Shift = 0.001 });
        Assert.Equal(WarningKind.TightMesh, warning.Kind);
        Assert.Equal(excess, warning.Value!.Value, 1e-9);
        var jam = Assert.Throws<DesignException>(() =>
            GearPair.Design(spec with { Shift = 0.002 })
        );
        Assert.Contains(Invariant($"{2 * excess:0.####} mm too thick"), jam.Message);
    }

    // The usual clearance is 0.5 mm, and a tenth of the module is enough.
    [Fact]
    public void A_long_tip_takes_up_the_clearance()
    {
        Assert.Empty(GearPair.Design(Standard with { TipDiameter = 64.6 }).Mesh.Warnings);

        var warning = WarningOf(Standard with { TipDiameter = 64.7 });
        Assert.Equal(WarningKind.LowClearance, warning.Kind);
        Assert.Equal(0.15, warning.Value!.Value, 1e-9);
        Assert.Equal(0.2, warning.Limit!.Value, 1e-9);
        var tooLong = Standard with { MateTipDiameter = 85.2 };
        var strike = Assert.Throws<DesignException>(() => GearPair.Design(tooLong));
        Assert.Contains("0.1 mm deep", strike.Message);
    }

    [Fact]
    public void A_contact_ratio_below_one_has_that_as_its_limit()
    {
        var warning = WarningOf(Standard with { TipDiameter = 60 });
        double approach = Sqrt(42 * 42 - Pow(40 * Cos(Alpha), 2)) - 40 * Sin(Alpha);
        Assert.Equal(approach / (Tau * Cos(Alpha)), warning.Value!.Value, 1e-9);
        Assert.Equal(1, warning.Limit);
    }

    [Fact]
    public void Allowances_overlap_by_their_mean()
    {
        var spec = Standard with { Body = new(20) { Allowance = 0.06 } };
        var warning = WarningOf(spec with { MateBody = new(20) { Allowance = -0.02 } });
        Assert.Equal(WarningKind.AllowanceOverlap, warning.Kind);
        Assert.Equal(0.02, warning.Value!.Value, 1e-12);
    }

    // KHK's table 4.8 needs 18 teeth more in the ring, for a longer addendum.
    [Fact]
    public void A_pinion_in_a_close_ring_must_be_slid_in()
    {
        var spec = Standard with { MateKind = MateKind.Ring, Teeth = 40, MateTeeth = 50 };
        var warning = WarningOf(spec);
        Assert.Equal(WarningKind.NoRadialAssembly, warning.Kind);
        Assert.EndsWith("Slide it in along its axis.", warning.ToString());
    }

    [Fact]
    public void Flanks_that_are_not_conjugate_give_their_error_in_microns()
    {
        var spec = Standard with { Rack = Rack.Sine(), CenterDistance = 70.3 };
        var mesh = GearPair.Design(spec).Mesh;
        var warning = Assert.Single(mesh.Warnings, one => one.Kind == WarningKind.NotConjugate);
        double error = mesh.Kinematics.ErrorSamples.Max(sample => sample.Error);
        Assert.Equal(error, warning.Value!.Value, 0.02 * error);
        Assert.Contains(Invariant($" {1000 * warning.Value:0.###} µm"), warning.ToString());
    }

    // Turned back by the depth, the mate's exported outline just clears the pinion's at the worst
    // turn.
    [Theory]
    [InlineData("--tip-diameter 31.6", InterferenceSite.PinionRoot)]
    [InlineData("--mate-tip-diameter 51", InterferenceSite.MateRoot)]
    public void Interference_is_as_deep_as_the_outlines_overlap(string flags, InterferenceSite site)
    {
        const double Backlash = 0.5;
        var outcome = (PairOutcome)
            Running.Attempt(
                Invariant(
                    $"pair -m 1 -z 30 --mate-teeth 50 --dedendum 1.02 --tool-radius 0.55 --backlash {Backlash} {flags}"
                )
            )!;
        var interference = outcome.Mesh.Interference!;
        Assert.Equal(site, interference.Site);
        string victim = site == InterferenceSite.PinionRoot ? "pinion" : "mate";
        string finding = Invariant($"root of the {victim} by {interference.Depth:0.#####} mm");
        Assert.Contains(finding, outcome.Mesh.Warnings[0].ToString());

        Running running = new(outcome, 0.00002);
        double slack = (Backlash / 2 - interference.Depth) / 15;
        double gap = BruteForce.Least(turn => running.Gap(0, 1, turn, 0, slack), 0, Tau / 30, 60);
        Assert.Equal(0, gap, 0.00004);
    }

    // The usual condition for the tips of an internal pair, from the angles at which each corner
    // reaches the crossing of the tip circles. The tips are short, so the shaper leaves them whole.
    [Fact]
    public void Tips_in_a_close_ring_overlap_by_the_difference_of_their_turns()
    {
        const double Distance = 2;
        const double Tip = 29;
        const double Opening = 29.2;
        static double Corner(int teeth, double tip, double cosCrossing) =>
            teeth * (Acos(cosCrossing) + Angles.Involute(Acos(teeth / 2.0 * Cos(Alpha) / tip)));
        double squares = Opening * Opening - Tip * Tip;
        double pinion = Corner(56, Tip, (squares - Distance * Distance) / (2 * Distance * Tip));
        double ring = Corner(
            60,
            Opening,
            (squares + Distance * Distance) / (2 * Distance * Opening)
        );
        double depth = (ring - pinion - (60 - 56) * Angles.Involute(Alpha)) / 2;

        PairSpec spec = new(Rack.Involute(), 1, 56, 60)
        {
            MateKind = MateKind.Ring,
            MateTipDiameter = 2 * Opening,
            Shaper = new() { Teeth = 30 },
        };
        Assert.Equal(depth, GearPair.Design(spec).Mesh.Interference!.Depth, 1e-9);
    }

    private static DesignWarning WarningOf(PairSpec spec) =>
        Assert.Single(GearPair.Design(spec).Mesh.Warnings);
}
