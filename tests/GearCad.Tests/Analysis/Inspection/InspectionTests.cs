namespace GearCad.Tests;

public class InspectionTests
{
    private const string Khk = "KHK gear technical reference";
    private const string Mesys = "MESYS gear calculator";
    private const string Sdp = "SDP/SI, Elements of Metric Gear Technology";
    private const string KissSoft = "KISSsoft 03/2017 reports in github.com/gfsReboucas/Drivetrain";

    public static TheoryData<string> Profiles => [.. Recipe.Profiles];

    [Theory]
    [InlineData(Khk, "gear -m 3 -z 24 -x 0.4 --span-teeth 4", "span.length", 32.8266, 1e-4)]
    [InlineData(Khk, "gear -m 1 -z 20 --ball-diameter 1.7", "overBalls.length", 22.2941, 1e-4)]
    [InlineData(Mesys, "gear -m 1 -z 20 --ball-diameter 1.7", "overBalls.radial", 11.1471, 1e-4)]
    [InlineData(
        Mesys,
        "gear -m 1 -z 20 --ball-diameter 1.7",
        "overBalls.contactDiameter",
        19.9594,
        1e-4
    )]
    [InlineData(Mesys, "gear -m 1 -z 20 --span-teeth 2", "span.length", 4.7083, 1e-4)]
    [InlineData(Mesys, "gear -m 1 -z 20 --span-teeth 2", "span.contactDiameter", 19.3746, 1e-4)]
    [InlineData(Mesys, "gear -m 1 -z 20", "tipThickness", 0.6949, 1e-4)]
    [InlineData(Mesys, "gear -m 1 -z 20", "baseDiameter", 18.7939, 1e-4)]
    [InlineData(Mesys, "gear -m 1 -z 30 -x -0.0412 --span-teeth 3", "span.length", 7.7723, 1e-4)]
    [InlineData(
        Mesys,
        "gear -m 1 -z 30 -x -0.0412 --ball-diameter 1.7",
        "overBalls.length",
        32.238,
        1e-4
    )]
    [InlineData(Sdp, "gear -m 10 -z 12 -x 0.3", "chord.thickness", 17.8256, 1e-4)]
    [InlineData(Sdp, "gear -m 10 -z 12 -x 0.3", "chord.height", 13.6657, 1e-4)]
    [InlineData(Sdp, "rack -m 3 -z 10", "chord.thickness", 4.7124, 1e-4)]
    [InlineData(Sdp, "rack -m 3 -z 10", "chord.height", 3, 1e-4)]
    [InlineData(Sdp, "gear -m 5 -z 16 -x 0.2 --helix-angle 25", "chord.thickness", 8.5728, 1e-4)]
    [InlineData(Sdp, "gear -m 5 -z 16 -x 0.2 --helix-angle 25", "chord.height", 6.1712, 1e-4)]
    [InlineData(
        KissSoft,
        "gear -m 14 -z 24 -x 0.48 --helix-angle 10 --span-teeth 4",
        "span.length",
        154.167,
        1e-3
    )]
    [InlineData(
        KissSoft,
        "gear -m 14 -z 24 -x 0.48 --helix-angle 10 --ball-diameter 28",
        "overBalls.length",
        397.284,
        1e-3
    )]
    [InlineData(KissSoft, "gear -m 45 -z 19 -x 0.617 --span-teeth 3", "span.length", 363.082, 1e-3)]
    [InlineData(
        KissSoft,
        "gear -m 45 -z 19 -x 0.617 --ball-diameter 95",
        "overBalls.length",
        1050.69,
        1e-3
    )]
    [InlineData(KissSoft, "gear -m 45 -z 17 -x 0.8021 --span-teeth 3", "span.length", 367.52, 1e-3)]
    [InlineData(
        KissSoft,
        "gear -m 45 -z 17 -x 0.8021 --ball-diameter 110",
        "overBalls.length",
        1008.755,
        2e-3
    )]
    [InlineData(
        KissSoft,
        "gear -m 45 -z 56 -x -0.5013 --internal --span-teeth 8",
        "span.length",
        1047.07,
        1e-3
    )]
    [InlineData(
        KissSoft,
        "gear -m 45 -z 56 -x -0.5013 --internal --ball-diameter 80",
        "overBalls.length",
        2445.378,
        1e-3
    )]
    public void Published_sizes(
        string source,
        string line,
        string path,
        double expected,
        double tolerance
    )
    {
        double ours = Sandbox.Json(line)[path];
        Assert.True(
            Math.Abs(ours - expected) <= tolerance,
            Invariant($"{source} gives {expected}, and we give {ours}.")
        );
    }

    // SDP/SI, table 10-4: transverse module 4, transverse angle 20°, transverse shift 0.3. It gives
    // the normal arc, not the chord.
    [Fact]
    public void Published_thickness_in_the_transverse_system()
    {
        double cos = Math.Cos(Angles.Radians(22.5));
        double angle = Angles.Degrees(Math.Atan(Math.Tan(Angles.Radians(20)) * cos));
        var gear = Gear.Generate(
            new(Rack.Involute(angle), 4 * cos, 20) { Shift = 0.3 / cos, HelixAngle = 22.5 }
        );
        Assert.Equal(6.6119, gear.Tooth.Thickness(40) * cos, 1e-4);
    }

    [Theory]
    [MemberData(nameof(Profiles))]
    public void A_seated_ball_just_touches_the_helical_flanks(string profile)
    {
        foreach (
            var spec in new[]
            {
                new Recipe(profile, 21, 2, 0.2) { HelixAngle = 25 }.Spec,
                new Recipe(profile, 61) { HelixAngle = -15 }.Spec with
                {
                    Internal = true,
                },
            }
        )
        {
            AssertSeated(spec, new());
        }
    }

    // Such a flank has a cusp and an edge, so the path of the ball's centre has loops to lose.
    [Fact]
    public void A_ball_seats_on_a_shifted_helical_cycloid() =>
        AssertSeated(
            new Recipe("cycloid", 40, 1, -0.05) { HelixAngle = -15 }.Spec,
            new() { BallDiameter = 1.625 }
        );

    [Fact]
    public void Backlash_shortens_the_span_by_half_of_it_along_the_line_of_action() =>
        Assert.Equal(
            0.1 * Math.Cos(Angles.Radians(20)),
            Sandbox.Json("gear -m 2 -z 30")["span.length"]
                - Sandbox.Json("gear -m 2 -z 30 --backlash 0.2")["span.length"],
            1e-9
        );

    [Fact]
    public void Gauges_that_miss_the_flank_are_refused()
    {
        using Sandbox box = new();
        Assert.Contains("--span-teeth 4", box.Refused("gear -m 2 -z 20 --span-teeth 9"));
        Assert.Contains(
            "works is --ball-diameter",
            box.Refused("gear -m 2 -z 20 --ball-diameter 1")
        );
        Assert.Contains(
            "works is --ball-diameter",
            box.Refused("gear -m 2 -z 20 --ball-diameter 30")
        );
        Assert.Contains("involute", box.Refused("gear -m 2 -z 20 --profile sine --span-teeth 3"));
    }

    // An involute helicoid is developable. Its one curvature is cos βb over the transverse radius
    // of curvature.
    [Theory]
    [InlineData(Side.Right)]
    [InlineData(Side.Left)]
    public void The_involute_helicoid_has_its_known_curvatures(Side side)
    {
        var gear = Gear.Generate(new(Rack.Involute(), 2, 30) { HelixAngle = 30 });
        double baseRadius = gear.BaseDiameter!.Value / 2;
        double baseHelix = Math.Asin(Math.Sin(Angles.Radians(30)) * Math.Cos(Angles.Radians(20)));
        var point = Surfaces.OfTooth(gear, 70, side);
        Assert.Equal(
            Math.Cos(baseHelix) / Math.Sqrt(35 * 35 - baseRadius * baseRadius),
            point.GreatestCurvature,
            1e-12
        );
        Assert.Equal(0, point.LeastCurvature, 1e-12);
        Assert.Equal((side == Side.Right ? 1 : -1) * Math.Sin(baseHelix), point.Normal.Z, 1e-12);
    }

    [Fact]
    public void The_fundamental_forms_agree_with_differences_on_the_surface()
    {
        const double H = 1e-3;
        var gear = Gear.Generate(new(Rack.Sine(), 2, 20) { HelixAngle = -35 });
        var point = Surfaces.OfTooth(gear, 48);
        var section = gear.Tooth.Right.At(24);
        Vec3 At(double s, double z) =>
            (
                section.Position
                + s * section.Tangent
                - s * s / 2 * section.Curvature * section.Normal
            )
                .Rotated(gear.TwistRate * z)
                .At(z);
        Vec3 alongS = 0.5 / H * (At(H, 0) - At(-H, 0));
        Vec3 alongZ = 0.5 / H * (At(0, H) - At(0, -H));
        Vec3 normal = alongS.Cross(alongZ).Unit;
        Assert.Equal(0, (normal - point.Normal).Length, 1e-8);
        Assert.Equal(alongS.Dot(alongZ), point.F, 1e-8);
        Assert.Equal(alongZ.Dot(alongZ), point.G, 1e-8);
        Assert.Equal((2 * At(0, 0) - At(H, 0) - At(-H, 0)).Dot(normal) / H / H, point.L, 1e-7);
        Assert.Equal(
            (At(H, -H) + At(-H, H) - At(H, H) - At(-H, -H)).Dot(normal) / 4 / H / H,
            point.M,
            1e-7
        );
        Assert.Equal((2 * At(0, 0) - At(0, H) - At(0, -H)).Dot(normal) / H / H, point.N, 1e-7);
    }

    // The hyperbola's curvature is ab/((a² + b²)(1 + θ)² − a²)^(3/2), in the normal section
    // whatever the helix.
    [Theory]
    [InlineData(0, 1, 0.6891656)]
    [InlineData(30, 1, 0.6891656)]
    [InlineData(0, 1e-9, 0.0738279)]
    public void The_hyperbolic_rack_has_its_known_curvature(
        double helix,
        double height,
        double expected
    )
    {
        var point = Surfaces.OfRack(new(Rack.Hyperbolic(), 1, 10) { HelixAngle = helix }, height);
        Assert.Equal(expected, point.GreatestCurvature, 1e-7);
        Assert.Equal(0, point.LeastCurvature, 1e-12);
    }

    private static void AssertSeated(GearSpec spec, Gauges gauges)
    {
        var gear = Gear.Generate(spec);
        var balls = Inspection.Of(gear, gauges).Balls!;
        var center = Vec2.Polar(
            balls.Radial + (spec.Internal ? 1 : -1) * balls.Diameter / 2,
            Math.PI / spec.Teeth
        );
        var section = Boundary.Of(gear.Tooth.Period().Select(piece => piece.Curve));
        double Distance(double z) =>
            new Vec2(section.Signed(center.Rotated(-gear.TwistRate * z)), z).Length;
        Assert.Equal(balls.Diameter / 2, BruteForce.Least(Distance, -2, 2), 2e-6);
        Assert.True(balls.Proud > 0);
    }
}
