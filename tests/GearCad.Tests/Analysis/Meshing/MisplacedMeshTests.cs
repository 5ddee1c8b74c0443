using static System.Math;

namespace GearCad.Tests;

/// <summary>
/// Meshes that do not keep their ratio: misplaced curved flanks, and tips too short.
/// </summary>
public class MisplacedMeshTests
{
    // A rack keeps pace with its pinion only while the normal passes through the pitch point. It
    // falls behind by as much as the normal misses that point.
    [Fact]
    public void The_contact_explains_the_slope_of_the_transmission_error()
    {
        const double Step = 1e-4;
        PairSpec spec = new(Rack.Sine(), 2, 16, 20)
        {
            MateKind = MateKind.Rack,
            Shift = 0,
            CenterDistance = 16.3,
        };
        var mesh = GearPair.Design(spec).Mesh;
        Assert.Null(mesh.Interference);
        foreach (var point in new[] { mesh.Samples[80], mesh.Samples[^80] })
        {
            double roll = point.Roll * PI / 180;
            double rise = mesh.Analysis.ErrorAt(roll + Step) - mesh.Analysis.ErrorAt(roll - Step);
            double miss = point.Position.X * Tan(point.PressureAngle * PI / 180) - point.Position.Y;
            Assert.True(Abs(miss) > 0.01);
            Assert.Equal(miss, rise / (2 * Step), 1e-5);
        }
    }

    // The next pair counts only while it is within a thousandth of a module of touching.
    [Fact]
    public void One_pair_of_flanks_touches_at_a_time()
    {
        PairSpec spec = new(Rack.Sine(), 2, 16, 24)
        {
            Shift = 0,
            MateShift = 0,
            CenterDistance = 40.3,
        };
        var mesh = GearPair.Design(spec).Mesh;
        Assert.InRange(mesh.ContactRatio, 1, 1.1);
        Assert.All(mesh.Samples, point => Assert.NotEqual(ContactKind.Edge, point.Kind));
    }

    // Between two contacts the corner of a tip drives, and the mate falls behind.
    [Fact]
    public void A_contact_ratio_below_one_has_the_error_of_the_exported_outlines()
    {
        const string Line = "pair -m 2 -z 20 --mate-teeth 40 --tip-diameter 39.8 --backlash 0.2";
        var outcome = (PairOutcome)Running.Attempt(Line)!;
        Running running = new(outcome, 0.0002);
        double Lead(double turn) =>
            -20
            * MathNet.Numerics.RootFinding.Brent.FindRoot(
                extra => running.Gap(0, 1, turn, 0, extra),
                0,
                0.03,
                1e-6
            );

        double worstLag = -BruteForce.Least(Lead, 0, Tau / 20, 12) - 0.1;
        Assert.Equal(worstLag, outcome.Mesh.Kinematics.TransmissionError, 0.0005);
    }

    [Fact]
    public void The_backlash_is_the_least_play_of_the_exported_outlines()
    {
        const int Turns = 24;
        const string Line = "pair -m 2 -z 14 --mate-teeth 20 --profile convex-concave";
        var outcome = (PairOutcome)
            Running.Attempt(Line + " -x 0 --mate-shift 0 --center-distance 34.2")!;
        Running running = new(outcome, 0.0002);
        double Slack(double turn, int side) =>
            MathNet.Numerics.RootFinding.Brent.FindRoot(
                extra => running.Gap(0, 1, turn, 0, side * extra),
                0,
                0.03,
                1e-6
            );

        // The teeth are symmetric, so half a pitch has every play.
        double least = Enumerable
            .Range(0, Turns + 1)
            .Select(i => PI / 14 * i / Turns)
            .Min(turn => 14 * (Slack(turn, 1) + Slack(turn, -1)));
        Assert.Equal(least, outcome.Mesh.Kinematics.Backlash, 0.001);
        Assert.Null(outcome.Mesh.Interference);
    }
}
