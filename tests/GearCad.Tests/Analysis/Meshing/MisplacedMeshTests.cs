using static System.Math;

namespace GearCad.Tests;

/// <summary>Curved flanks at a distance at which they are not conjugate.</summary>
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
