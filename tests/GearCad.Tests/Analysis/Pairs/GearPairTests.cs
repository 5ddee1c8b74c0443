namespace GearCad.Tests;

/// <summary>Pairs through the library's public surface, against closed forms.</summary>
public class GearPairTests
{
    private const double Alpha = 20 * Math.PI / 180;

    private static readonly PairSpec Standard = new(Rack.Involute(), 2, 20, 40);

    public static TheoryData<string> RefusedParameters => [.. Refused.Keys];

    private static Dictionary<string, PairSpec> Refused =>
        new()
        {
            ["module"] = Standard with { Module = double.NaN },
            ["mate-teeth"] = Standard with { MateKind = MateKind.Ring, MateTeeth = 20 },
            ["shift"] = Standard with { Shift = double.NaN },
            ["mate-shift"] = Standard with { MateKind = MateKind.Rack, MateShift = 0.1 },
            ["center-distance"] = Standard with { CenterDistance = double.NaN },
            ["mate-tip-diameter"] = Standard with { MateTipDiameter = double.NaN },
            ["internal"] = Standard with { Shaper = new() },
            ["mate-bore"] = Standard with { MateBody = new(20) { Bore = 90 } },
            ["herringbone"] = Standard with
            {
                HelixAngle = 20,
                Body = new(20) { Herringbone = true },
                MateBody = new(20),
            },
            ["torque"] = Standard with { Load = new() { Torque = -1 } },
            ["speed"] = Standard with { Speed = double.NaN },
            ["center-error"] = Standard with { CenterError = 9 },
        };

    [Fact]
    public void A_plain_spec_gives_the_textbook_pair()
    {
        var pair = GearPair.Design(
            Standard with
            {
                Load = new() { Torque = 100 },
                Speed = 600,
            }
        );
        static double BaseToTip(double radius) =>
            Math.Sqrt(Math.Pow(radius + 2, 2) - Math.Pow(radius * Math.Cos(Alpha), 2));
        double length = BaseToTip(20) + BaseToTip(40) - 60 * Math.Sin(Alpha);

        Assert.Equal(60, pair.Mesh.CenterDistance);
        Assert.Equal(length, pair.Mesh.PathLength, 1e-9);
        Assert.Equal(length / (Math.Tau * Math.Cos(Alpha)), pair.Mesh.ContactRatio, 1e-9);
        Assert.Equal(["A", "B", "C", "D", "E"], pair.Mesh.Points.Select(point => point.Name));
        Assert.Equal(5000, pair.Mesh.Strength.TangentialForce!.Value, 1e-9);
        Assert.Equal(Math.Tau, pair.Power!.Value, 1e-12);
        Assert.Equal(0.4 * Math.PI, pair.PitchLineSpeed!.Value, 1e-12);
        Assert.Equal(new Vec2(20, 0), pair.PitchPoint);
        Assert.Empty(pair.Warnings);
    }

    [Fact]
    public void Samples_of_an_involute_pair_lie_on_its_line_of_action() =>
        Assert.All(GearPair.Design(Standard).Mesh.Samples, point =>
        {
            double radii = point.PinionCurvatureRadius + point.MateCurvatureRadius;
            Assert.Equal(point.Position.X * Math.Tan(Alpha), point.Position.Y, 1e-9);
            Assert.Equal(60 * Math.Sin(Alpha), radii, 1e-8);
        });

    [Theory]
    [InlineData(MateKind.External, "mate", 60, -0.5, 0)]
    [InlineData(MateKind.Ring, "ring", -20, 0.5, 0)]
    [InlineData(MateKind.Rack, "rack", null, 0, -40 * Math.PI)]
    public void The_drive_rolls_on_its_pitch_circles(
        MateKind kind,
        string name,
        int? axis,
        double turns,
        double travel
    )
    {
        var drive = GearPair.Design(Standard with { MateKind = kind }).Drive;
        var mate = drive.Parts[1];
        Assert.Equal(name, mate.Name);
        Assert.Equal(turns, mate.Motion.Turns, 1e-12);
        Assert.Equal(travel, mate.Motion.Travel.X, 1e-9);
        Assert.Equal(
            axis ?? 20,
            axis is null ? mate.Placement.Origin.Y : mate.Placement.Origin.X,
            1e-9
        );
        Assert.Equal(1.0 / 20, Assert.Single(drive.Contacts).Period, 1e-12);
    }

    [Fact]
    public void An_automatic_shift_cures_the_undercut()
    {
        var small = Standard with { Teeth = 14 };
        var undercut = Assert.Single(GearPair.Design(small).Warnings);
        Assert.Equal(WarningKind.Undercut, undercut.Kind);
        Assert.Equal("pinion", undercut.Part);

        // The rack's straight flank ends 1 module below its pitch line, to within its tip round.
        var shifted = GearPair.Design(small with { Shift = ProfileShift.Auto });
        Assert.Equal(1 - 7 * Math.Pow(Math.Sin(Alpha), 2), shifted.Pinion.Spec.Shift, 0.001);
        Assert.Empty(shifted.Warnings);
    }

    [Fact]
    public void Short_tips_warn_of_the_contact_ratio()
    {
        var pair = GearPair.Design(Standard with { TipDiameter = 42.6, MateTipDiameter = 82.6 });
        double length =
            Math.Sqrt(21.3 * 21.3 - Math.Pow(20 * Math.Cos(Alpha), 2))
            + Math.Sqrt(41.3 * 41.3 - Math.Pow(40 * Math.Cos(Alpha), 2))
            - 60 * Math.Sin(Alpha);
        var warning = Assert.Single(pair.Warnings);
        Assert.Equal(WarningKind.LowContactRatio, warning.Kind);
        Assert.Equal(length / (Math.Tau * Math.Cos(Alpha)), warning.Value!.Value, 1e-9);
        Assert.Equal(1.2, warning.Limit);
    }

    [Fact]
    public void Interference_is_a_warning_until_the_parts_are_to_turn()
    {
        var pair = GearPair.Design(
            new(Rack.Involute(), 1, 56, 60)
            {
                MateKind = MateKind.Ring,
                Shaper = new() { Teeth = 30 },
            }
        );
        Assert.Equal(InterferenceSite.Tips, pair.Mesh.Interference?.Site);
        Assert.Contains(pair.Warnings, warning => warning.Kind == WarningKind.Interference);
        Assert.Equal("mate-teeth", Assert.Throws<DesignException>(pair.CheckTurns).Parameter);
        GearPair.Design(Standard).CheckTurns();
    }

    [Fact]
    public void A_pair_is_written_as_an_assembly()
    {
        PairSpec spec = new(Rack.Involute(), 2, 20, 40)
        {
            CenterDistance = 61,
            Load = new() { Torque = 100 },
        };
        var pair = GearPair.Design(spec);
        pair.CheckTurns();
        using MemoryStream stream = new();
        StepWriter.Write(stream, pair.Drive.ToAssembly(0.001));

        string step = System.Text.Encoding.ASCII.GetString(stream.ToArray());
        Assert.Contains("PRODUCT('pinion'", step);
        Assert.Contains("PRODUCT('mate'", step);
    }

    [Fact]
    public void The_narrower_body_sets_the_overlap()
    {
        var pair = GearPair.Design(
            Standard with
            {
                HelixAngle = 30,
                Body = new(24),
                MateBody = new(18),
            }
        );
        Assert.Equal(18 * 0.5 / Math.Tau, pair.Mesh.OverlapRatio, 1e-12);
    }

    [Fact]
    public void Cut_gears_take_another_body_but_no_other_teeth()
    {
        var gears = PairGears.Cut(Standard);
        var bored = GearPair.Design(Standard with { Body = new(12) { Bore = 8 } }, gears);
        Assert.Same(gears.Pinion, bored.Pinion);
        Assert.Equal(12, bored.MatePart.Body.Width);
        Assert.Throws<ArgumentException>(() =>
            GearPair.Design(Standard with { Shift = 0.1 }, gears)
        );

        var rounded = Standard with { Body = new(20) { TipRound = 0.1 } };
        Assert.Throws<ArgumentException>(() => GearPair.Design(rounded, gears));
    }

    [Theory]
    [MemberData(nameof(RefusedParameters))]
    public void A_bad_value_is_refused_by_name(string parameter)
    {
        var refusal = Assert.Throws<DesignException>(() => GearPair.Design(Refused[parameter]));
        Assert.Equal(parameter, refusal.Parameter);
    }
}
