namespace GearCad.Tests;

/// <summary>
/// <c>gearcad pair</c> against closed forms and against its own exported outlines.
/// </summary>
public class PairTests
{
    private const string Standard = "pair -m 2 -z 20 --mate-teeth 40";

    private static readonly double Alpha = Angles.Radians(20);
    private static readonly double SteelModulus = 206000 / (2 * 0.91);

    [Theory]
    [InlineData("")]
    [InlineData("--profile hyperbolic")]
    [InlineData("--profile convex-concave")]
    public void At_the_pitch_point_only_the_pressure_angle_counts(string rack)
    {
        var result = Sandbox.Json($"{Standard} {rack} --torque 100 --speed 600");
        double radius = Math.Sin(Alpha) * 20 * 40 / 60;
        double force = 5000 / Math.Cos(Alpha);
        double pressure = Math.Sqrt(force * SteelModulus / (Math.PI * 20 * radius));
        Assert.Equal("C", result.At("path.2.point").GetString());
        Assert.Equal(radius, result["path.2.reducedRadius"], 1e-9);
        Assert.Equal(pressure, result["path.2.contactStress"], 1e-6);
        Assert.Equal(2 * force / (Math.PI * 20 * pressure), result["path.2.halfWidth"], 1e-9);
        Assert.Equal(0, result["path.2.slidingSpeed"], 1e-9);
    }

    [Fact]
    public void An_involute_pair_peaks_at_B_and_slides_most_at_A()
    {
        var result = Sandbox.Json($"{Standard} --torque 100 --speed 600");
        double line = 60 * Math.Sin(Alpha);
        double basePitch = 2 * Math.PI * Math.Cos(Alpha);
        double atB = Math.Sqrt(22 * 22 - Math.Pow(20 * Math.Cos(Alpha), 2)) - basePitch;
        double approach =
            Math.Sqrt(42 * 42 - Math.Pow(40 * Math.Cos(Alpha), 2)) - 40 * Math.Sin(Alpha);
        Assert.Equal(
            Math.Sqrt(
                5000 / Math.Cos(Alpha) * SteelModulus * line / (Math.PI * 20 * atB * (line - atB))
            ),
            result["peakContactStress"],
            1e-4
        );
        Assert.Equal(-approach * 1.5 * Math.Tau * 10 / 1000, result["path.0.slidingSpeed"], 1e-9);
        Assert.Equal(1.0 / 3, result["path.0.loadShare"], 1e-6);
        Assert.Equal("convex-convex", result.At("path.0.contactType").GetString());
    }

    [Theory]
    [InlineData("--profile sine", "convex-concave")]
    [InlineData("--profile sine --amplitude convex", "convex-convex")]
    [InlineData("--internal -x 0.4 --mate-shift -0.4", "convex-concave")]
    public void The_kind_of_contact_is_named(string flags, string kind) =>
        Assert.Equal(
            kind,
            Sandbox.Json($"{Standard} {flags}").At("path.0.contactType").GetString()
        );

    [Fact]
    public void A_sine_path_that_turns_back_counts_its_extreme()
    {
        // The rack travels a²·sin 2λ + λ/2, which is greatest at cos 2λ = −1/(4a²).
        double turn = Math.Acos(-1 / 6.25) / 2;
        double travel = 1.5625 * Math.Sin(2 * turn) + turn / 2;
        var result = Sandbox.Json("pair -m 2 -z 400 --mate-teeth 900 --profile sine --torque 100");
        Assert.Equal(2 * travel / Math.PI, result["contactRatio"], 1e-9);
        Assert.Contains(result.Warnings, warning => warning.Contains("osculate"));
    }

    [Fact]
    public void A_drawn_rack_meshes_like_the_one_that_it_was_drawn_from()
    {
        using Sandbox box = new();
        var points = Enumerable
            .Range(0, 181)
            .Select(i => Invariant($"{Math.Tau * i / 180},{2.5 * Math.Cos(Math.Tau * i / 180)}"));
        File.WriteAllLines(box["wave.csv"], ["x,y", .. points]);
        var result = box.Ok("compare -m 2 -z 20 --mate-teeth 40 --profile wave.csv --json");
        Assert.Equal("wave.csv", result.At("racks.6.rack").GetString());
        Assert.All(["contactRatio", "peakContactStress", "rootStress"], name =>
            Assert.Equal(1, result["racks.6." + name] / result["racks.1." + name], 0.01)
        );
    }

    [Fact]
    public void Undercut_shortens_the_contact()
    {
        var result = Sandbox.Json("pair -m 1 -z 10 --mate-teeth 50");
        static double Unrolled(double diameter) =>
            Math.Sqrt(diameter * diameter / 4 - Math.Pow(5 * Math.Cos(Alpha), 2));
        Assert.Equal(
            (Unrolled(12) - Unrolled(result["pinion.formDiameter"])) / (Math.PI * Math.Cos(Alpha)),
            result["contactRatio"],
            1e-8
        );
        Assert.True(result["contactRatio"] < result["tipContactRatio"] - 0.2);
    }

    [Fact]
    public void Involutes_drawn_apart_gain_backlash_and_no_error()
    {
        var result = Sandbox.Json($"{Standard} -x 0 --mate-shift 0 --center-distance 60.3");
        double working = Math.Acos(60 * Math.Cos(Alpha) / 60.3);
        double backlash = 120 * (Math.Tan(working) - working - Math.Tan(Alpha) + Alpha);
        Assert.Equal(backlash, result["trueBacklash"], 1e-8);
        Assert.Equal(0, result["transmissionError"], 1e-8);
        Assert.Equal(
            backlash,
            Sandbox.Json($"{Standard} --center-error 0.3")["misplaced.trueBacklash"],
            1e-8
        );
    }

    [Theory]
    [InlineData("-z 16 --mate-teeth 24 --profile sine --mate-shift 0 --center-distance 40.3")]
    [InlineData("-z 16 --mate-teeth 24 --profile cycloid --mate-shift 0 --center-distance 40.2")]
    [InlineData(
        "-z 16 --mate-teeth 50 --internal --profile convex-concave --mate-shift 0 --center-distance 33.8"
    )]
    [InlineData("-z 16 --rack --profile hyperbolic --center-distance 16.3")]
    public void Curved_racks_drawn_apart_have_the_error_and_backlash_of_their_outlines(string flags)
    {
        var outcome = (PairOutcome)Running.Attempt($"pair -m 2 -x 0 {flags}")!;
        var analysis = outcome.Mesh.Analysis;
        double pitch = analysis.Gearing.Pitch;
        Running running = new(outcome, 0.00005);

        // The pinion drives clockwise, so a mate that lags has followed a little more of an
        // anticlockwise turn.
        double Slack(double roll, int side)
        {
            double start = outcome.Mesh.Gearing.Mate.ReferenceCurvature == 0 ? Math.PI / 2 : 0;
            return 16
                * MathNet.Numerics.RootFinding.Brent.FindRoot(
                    extra => running.Gap(0, 1, start - roll, 0, side * extra),
                    0,
                    0.03,
                    1e-7
                );
        }

        double[] rolls = [.. Enumerable.Range(0, 6).Select(i => pitch * i / 6)];
        double[] lags = [.. rolls.Select(roll => Slack(roll, 1))];
        Assert.All(rolls.Zip(lags), one =>
            Assert.Equal(
                one.Second - lags[0],
                analysis.ErrorAt(one.First) - analysis.ErrorAt(0),
                0.0003
            )
        );
        Assert.InRange(
            analysis.TransmissionError(),
            lags.Max() - lags.Min() - 0.0003,
            2 * (lags.Max() - lags.Min())
        );
        Assert.InRange(
            rolls.Zip(lags).Min(one => one.Second + Slack(one.First, -1)) - analysis.Backlash(),
            -0.0003,
            analysis.TransmissionError() / 2
        );
        Assert.True(analysis.TransmissionError() > 0.005);
        Assert.Contains(outcome.Warnings, warning => warning.Contains("not conjugate"));
    }

    [Theory]
    [InlineData("-m 2 -z 20 --mate-teeth 50 --internal --backlash 0.5", 0.5)]
    [InlineData("-m 2 -z 20 --mate-teeth 51 --internal --backlash 0.2", 0.2)]
    [InlineData("-m 1 -z 30 --mate-teeth 15 --helix-angle 20 --herringbone --backlash 0.1", 0.1)]
    [InlineData("-m 1 -z 30 --rack --helix-angle 30 --herringbone --backlash 0.1", 0.1)]
    public void The_play_is_the_backlash_asked_for_and_the_mate_stands_in_its_middle(
        string flags,
        double backlash
    )
    {
        var result = Sandbox.Json("pair " + flags);
        Assert.Equal(backlash, result["trueBacklash"], 1e-8);
        double half = backlash / result["pinion.referenceDiameter"];
        Running running = new(Running.Attempt("pair " + flags)!, 0.0005);
        Assert.All([0, 0.3, 0.5, 1], height =>
            Assert.All([-half, half], extra =>
                Assert.Equal(0, running.Gap(0, 1, height / 7, height, extra), 0.001)
            )
        );
    }

    [Theory]
    [InlineData(12, 40)]
    [InlineData(18, 30)]
    [InlineData(20, 50)]
    [InlineData(24, 72)]
    [InlineData(40, 50)]
    public void A_standard_internal_pair_keeps_its_standard_diameters(int teeth, int ring)
    {
        using Sandbox box = new();
        var result = box.Ok(
            $"pair -m 1 -z {teeth} --mate-teeth {ring} --internal -o pair.dxf --json"
        );
        Assert.Equal(ring - 2, result["mate.tipDiameter"], 1e-9);
        Assert.Equal(ring + 2.5, result["mate.rootDiameter"], 1e-9);
        Assert.Equal("none", result.At("interference").GetString());
    }

    [Theory]
    [InlineData("-z 30 --mate-teeth 60 --dedendum 1.05 --tool-radius 0.5", "pinion-root")]
    [InlineData("-z 20 --mate-teeth 60 --internal --shaper-teeth 40", "pinion-root")]
    [InlineData("-z 56 --mate-teeth 60 --internal --shaper-teeth 30", "tips")]
    public void Interference_is_named_and_such_parts_are_not_written(string flags, string kind)
    {
        using Sandbox box = new();
        var result = box.Ok($"pair -m 1 {flags} --json");
        Assert.Equal(kind, result.At("interference").GetString());
        Assert.Contains(result.Warnings, warning =>
            warning.StartsWith("Interference", StringComparison.Ordinal)
        );
        Assert.Contains("would not turn", box.Refused($"pair -m 1 {flags} -o pair.dxf"));
    }

    [Theory]
    [InlineData(
        "-z 20 --mate-teeth 40 -x 0 --mate-shift 0 --center-distance 59.8",
        "--center-distance 59.8: the teeth jam"
    )]
    [InlineData(
        "-z 20 --mate-teeth 40 -x 0 --mate-shift 0 --center-distance 65",
        "--center-distance 65: the flanks do not stay in mesh"
    )]
    [InlineData(
        "-z 20 --mate-teeth 40 --mate-tip-diameter 85.5",
        "--mate-tip-diameter 85.5: a tip strikes"
    )]
    [InlineData("-z 20 --mate-teeth 20 --internal", "--mate-teeth 21")]
    [InlineData("-z 20 --mate-teeth 40 --mate-bore 90", "--mate-bore 90: on the mate")]
    [InlineData("-z 20 --mate-teeth 40 --material pla", "--material has no effect")]
    [InlineData("-z 20 --mate-teeth 40 --iso6336-edition 2019", "--iso6336-edition has no effect")]
    [InlineData(
        "-z 20 --mate-teeth 40 --profile sine --core-hardness 300",
        "--core-hardness has no effect"
    )]
    [InlineData("-z 20 --rack --mate-shift 0.2", "--mate-shift has no effect")]
    [InlineData("-z 20 --rack --internal", "not both")]
    [InlineData("-z 20", "--mate-teeth: it is required")]
    public void Bad_input_is_refused_by_name(string flags, string message)
    {
        using Sandbox box = new();
        Assert.Contains(message, box.Refused("pair -m 2 " + flags));
    }

    [Fact]
    public void Shifts_follow_from_a_centre_distance_and_give_it_back()
    {
        var fitted = Sandbox.Json($"{Standard} --helix-angle 12 --center-distance 62.5");
        var again = Sandbox.Json(
            Invariant(
                $"{Standard} --helix-angle 12 -x {fitted["pinion.shift"]} --mate-shift {fitted["mate.shift"]}"
            )
        );
        Assert.Equal(62.5, again["centerDistance"], 1e-9);
        Assert.Equal(0.5, again["pinion.tipClearance"], 1e-9);
        Assert.Equal(0, again["trueBacklash"], 1e-8);
    }

    [Fact]
    public void A_rack_has_one_chord()
    {
        var rack = Sandbox.Json("pair -m 1 -z 18 --rack").At("mate");
        var chord = Assert.Single(rack.EnumerateObject(), entry => entry.Name == "chord");
        Assert.Equal(Math.PI / 2, chord.Value.GetProperty("thickness").GetDouble(), 1e-12);
    }

    [Fact]
    public void One_file_each_holds_the_parts_in_mesh()
    {
        using Sandbox box = new();
        box.Ok($"{Standard} --bore 8 --mate-bore 12 --mate-keyway -o {{part}}.stl -o both.step");
        Assert.Equal(["both.step", "mate.stl", "pinion.stl"], box.Files);
    }
}
