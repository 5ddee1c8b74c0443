using static GearCad.Tests.RackModels;

namespace GearCad.Tests;

/// <summary>Asymmetric teeth, unequal arcs, protuberance and tip relief.</summary>
public sealed class ModifiedRackTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData(24, 20, 25, 0, 0)]
    [InlineData(30, 36, 18, 0, 0)]
    [InlineData(12, 20, 20, 0.04, 0)]
    [InlineData(60, 20, 20, 0.001, 0)]
    [InlineData(14, 30, 15, 0.005, 0)]
    [InlineData(40, 20, 20, 0, 0.02)]
    [InlineData(25, 25, 18, 0.03, 0.03)]
    public void The_teeth_are_what_the_modified_cutter_leaves(
        int teeth,
        double drive,
        double coast,
        double protuberance,
        double relief
    )
    {
        string flags =
            Invariant(
                $"--teeth {teeth} --pressure-angle {drive} --coast-pressure-angle {coast} --tool-radius 0.15"
            )
            + (
                protuberance > 0
                    ? Invariant($" --protuberance {protuberance} --protuberance-angle 8")
                    : ""
            )
            + (relief > 0 ? Invariant($" --tip-relief {relief}") : "");
        var model = Whole(
            Straight(drive, 0.15, 600, protuberance, 8, relief),
            Straight(coast, 0.15, 600, protuberance, 8, relief)
        );
        AssertCuts(model, Spec(box, flags), 1e-6);
        box.Ok($"gear -m 2 {flags} --bore 6 -o a.dxf -o a.stl -o a.step");
    }

    [Fact]
    public void Each_side_has_its_own_base_circle()
    {
        var result = box.Ok("gear -m 2 -z 30 --pressure-angle 30 --coast-pressure-angle 20 --json");
        Assert.Equal(60 * Math.Cos(Math.PI / 6), result["baseDiameter"], 1e-9);
        Assert.Equal(60 * Math.Cos(Math.PI / 9), result["coastBaseDiameter"], 1e-9);
    }

    [Theory]
    [InlineData("hyperbolic", 24)]
    [InlineData("convex-concave", 15)]
    public void A_curved_coast_flank_is_that_of_the_symmetric_gear(string profile, double coast)
    {
        var tooth = Gear.Generate(
            Spec(box, Invariant($"--teeth 30 --profile {profile} --coast-pressure-angle {coast}"))
        ).Tooth;
        BruteForce.AssertWithin(
            2e-6,
            new Recipe(profile, 30).Measure(),
            tooth.Right.Pieces.SelectMany(piece => Shapes.Points(piece.Curve, 6))
        );
        BruteForce.AssertWithin(
            2e-6,
            (new Recipe(profile, 30) { PressureAngle = coast }).Measure(),
            tooth.Left.Pieces.SelectMany(piece => Shapes.Points(piece.Curve, 6))
        );
    }

    [Fact]
    public void A_ring_is_relieved_at_its_tip_and_is_an_involute_below()
    {
        var ring = Gear.Generate(
            Spec(box, "--teeth 60 --internal true --tip-relief 0.02 --tool-radius 0.2")
        ).Tooth;
        double Relief(double radius) =>
            radius
            * (
                Math.PI / 120
                - Angles.Involute(Math.PI / 9)
                + Angles.Involute(Math.Acos(60 * Math.Cos(Math.PI / 9) / radius))
                - ring.Right.Across(-radius)
            );
        Assert.Equal(0, Relief(60.5), 1e-9);
        Assert.InRange(Relief(58.01), 0.02, 0.06);
        Assert.Equal(0, Relief(62), 1e-9);
    }

    [Fact]
    public void Reliefs_are_not_reported_as_faults()
    {
        var result = box.Ok("gear -m 2 -z 30 --protuberance 0.03 --tip-relief 0.02 --json");
        Assert.Empty(result.Warnings);
        Assert.Contains(
            "no relief",
            box.Ok("gear -m 2 -z 20 --tip-relief 0.02 --tip-relief-length 0.1").Error
        );
    }

    [Theory]
    [InlineData("--profile convex-concave --path-radius 9 --root-path-radius 20")]
    [InlineData("--profile cycloid --path-radius 9 --root-path-radius 5")]
    public void Unequal_arcs_mesh_with_their_complement_and_not_with_themselves(string flags)
    {
        var pinion = Spec(box, "--teeth 20 " + flags);
        var (least, most) = Gaps(pinion, pinion with { Teeth = 31, Rack = pinion.Rack.ForMate() });
        Assert.InRange(least, -1e-5, 1e-5);
        Assert.InRange(most, -1e-5, 1e-5);
        (least, most) = Gaps(pinion, pinion with { Teeth = 31 });
        Assert.True(most - least > 0.001);
    }

    [Theory]
    [InlineData("--pressure-angle 40 --coast-pressure-angle 30", "comes to a point")]
    [InlineData(
        "--profile hyperbolic --coast-pressure-angle 10",
        "--coast-pressure-angle 10: on the coast side"
    )]
    [InlineData("--protuberance 0.3", "reaches the pitch line")]
    [InlineData(
        "--protuberance 0.03 --protuberance-angle 25",
        "half a degree below the pressure angle"
    )]
    [InlineData("--tip-relief 0.02 --tip-relief-length 1.2", "--tip-relief-length 0.95")]
    [InlineData("--internal --protuberance 0.03", "not on a ring")]
    [InlineData("--protuberance-angle 8", "no effect")]
    [InlineData("--profile sine --tip-relief 0.02", "no effect")]
    [InlineData(
        "--profile convex-concave --root-path-radius 3",
        "--root-path-radius 3: the cutter's tooth comes to a point"
    )]
    public void A_cutter_that_cannot_exist_is_refused(string flags, string words) =>
        Assert.Contains(words, box.Refused("gear -m 2 -z 30 " + flags));
}
