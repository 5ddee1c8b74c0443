using static System.Math;
using static GearCad.Tests.LineOfAction;

namespace GearCad.Tests;

/// <summary>Every figure of a shifted involute mesh, against its line of action.</summary>
public class InvoluteMeshTests
{
    public static TheoryData<MateKind, double> Meshes =>
        new()
        {
            { MateKind.External, 0 },
            { MateKind.External, -25 },
            { MateKind.Ring, 15 },
            { MateKind.Rack, 20 },
        };

    [Theory]
    [MemberData(nameof(Meshes))]
    public void The_mesh_has_the_angles_and_ratios_of_its_line(MateKind kind, double helix)
    {
        LineOfAction line = new(kind, helix);
        double ratio = (line.End - line.Start) / line.BasePitch;
        double overlap = 20 * Abs(Sin(helix * PI / 180)) / (PI * Module);

        var mesh = GearPair.Design(line.Spec).Mesh;
        Assert.Equal(line.IsRack ? null : (double)MateTeeth / Teeth, mesh.Ratio);
        Assert.Equal(Shift + (line.IsRack ? 0 : line.MateShift), mesh.ShiftSum, 1e-12);
        Assert.Equal(line.CenterDistance, mesh.CenterDistance, 1e-9);
        Assert.Equal(line.TransverseAngle * 180 / PI, mesh.TransversePressureAngle, 1e-9);
        Assert.Equal(line.WorkingAngle * 180 / PI, mesh.WorkingPressureAngle!.Value, 1e-9);
        Assert.Equal(line.BaseHelix * 180 / PI, mesh.BaseHelixAngle!.Value, 1e-9);
        Assert.Equal(line.End - line.Start, mesh.PathLength, 1e-8);
        Assert.Equal(ratio, mesh.ContactRatio, 1e-8);
        Assert.Equal(ratio, mesh.TipContactRatio!.Value, 1e-8);
        Assert.Equal(ratio + overlap, mesh.TotalContactRatio, 1e-8);
        Assert.Equal(Backlash, mesh.Kinematics.Backlash, 1e-8);
        Assert.Equal(0, mesh.Kinematics.TransmissionError);
        Assert.Equal(kind == MateKind.Ring ? true : null, mesh.AssemblesRadially);
        Assert.True(mesh is { IsSymmetric: true, IsConjugate: true, Osculates: false });
        Assert.Empty(mesh.Warnings);
    }

    [Theory]
    [MemberData(nameof(Meshes))]
    public void Each_gear_has_its_diameters_clearance_and_sliding(MateKind kind, double helix)
    {
        LineOfAction line = new(kind, helix);
        double atA = line.PinionSpeed(line.Start);
        double pinionSliding = 1 - line.MateSpeed(line.Start) / atA;
        double mateSliding = 1 - line.PinionSpeed(line.End) / line.MateSpeed(line.End);
        double toMateTip = line.WorkingRadius - line.MateAddendum;

        var mesh = GearPair.Design(line.Spec).Mesh;
        var (pinion, mate) = (mesh.Pinion, mesh.Mate);
        Assert.Equal(2 * line.WorkingRadius, pinion.WorkingDiameter!.Value, 1e-9);
        Assert.Equal(
            2 * double.Hypot(line.BaseRadius, atA),
            pinion.ActiveRootDiameter!.Value,
            1e-8
        );
        Assert.Equal(line.TipRadius - line.RootRadius, pinion.ToothDepth, 1e-9);
        Assert.Equal(toMateTip - line.RootRadius, mate.TipClearance, 1e-9);
        Assert.Equal(toMateTip + mate.ToothDepth - line.TipRadius, pinion.TipClearance, 1e-9);
        Assert.Equal(pinionSliding, pinion.RootSliding, 1e-8);
        Assert.Equal(mateSliding, mate.RootSliding, 1e-8);
        Assert.Equal(-Min(pinionSliding, mateSliding), mesh.WorstSliding, 1e-6);
        Assert.Equal(line.MateDepth, mate.ToothDepth, 1e-9);
        if (line.IsRack)
        {
            Assert.True(mate is { WorkingDiameter: null, ActiveRootDiameter: null });
            return;
        }

        double scale = 2 * Abs(1 / line.InverseRatio);
        double atE = double.Hypot(line.BaseRadius, line.MateSpeed(line.End));
        Assert.Equal(scale * line.WorkingRadius, mate.WorkingDiameter!.Value, 1e-9);
        Assert.Equal(scale * atE, mate.ActiveRootDiameter!.Value, 1e-8);
    }

    [Theory]
    [MemberData(nameof(Meshes))]
    public void The_points_A_to_E_lie_on_the_line(MateKind kind, double helix)
    {
        LineOfAction line = new(kind, helix);
        double[] places =
        [
            line.Start,
            line.End - line.BasePitch,
            0,
            line.Start + line.BasePitch,
            line.End,
        ];
        var shapes = kind == MateKind.Ring ? ContactKind.ConvexConcave : ContactKind.ConvexConvex;

        var points = GearPair.Design(line.Spec).Mesh.Points;
        Assert.Equal(places.Length, points.Count);
        foreach (var (place, point) in places.Zip(points))
        {
            var (own, other) = (line.PinionSpeed(place), line.MateSpeed(place));
            Assert.Equal(line.Roll(place) * 180 / PI, point.Roll, 1e-7);
            Assert.Equal(0, point.Position.DistanceTo(Vec2.Polar(place, line.WorkingAngle)), 1e-7);
            Assert.Equal(line.WorkingAngle * 180 / PI, point.PressureAngle, 1e-7);
            Assert.Equal(own, point.PinionCurvatureRadius, 1e-7);
            Assert.Equal(1 / line.MateCurvature(place), point.MateCurvatureRadius, 1e-7);
            Assert.Equal(1 / (1 / own + line.MateCurvature(place)), point.ReducedRadius, 1e-7);
            Assert.Equal(1 - other / own, point.PinionSliding, 1e-7);
            Assert.Equal(1 - own / other, point.MateSliding, 1e-7);
            Assert.Equal((own - other) * Tau * Rpm / 60_000, point.SlidingSpeed!.Value, 1e-7);
            Assert.Equal(shapes, point.Kind);
        }
    }

    [Fact]
    public void The_other_flanks_of_an_asymmetric_pair_have_their_own_contact_and_backlash()
    {
        static double Ratio(double degrees)
        {
            var (sin, cos) = SinCos(degrees * PI / 180);
            double toTips = Sqrt(32 * 32 - Pow(30 * cos, 2)) + Sqrt(42 * 42 - Pow(40 * cos, 2));
            return (toTips - 70 * sin) / (Tau * cos);
        }

        static double Gain(double degrees)
        {
            double angle = degrees * PI / 180;
            return 70 * (Involute(Acos(Cos(angle) * 70 / 70.1)) - Involute(angle));
        }

        var rack = Rack.Generate(new(RackProfile.Involute) { CoastPressureAngle = 28 });
        var pair = GearPair.Design(new(rack, 2, 30, 40) { Backlash = Backlash });
        var mesh = pair.Mesh;
        Assert.Equal(Backlash + Gain(20) + Gain(28), pair.Misplaced!.Backlash, 1e-9);
        Assert.False(mesh.IsSymmetric);
        Assert.Equal(Ratio(20), mesh.ContactRatio, 1e-9);
        Assert.Equal(Ratio(28), mesh.CoastContactRatio, 1e-9);
        Assert.Equal(Backlash, mesh.Kinematics.Backlash, 1e-9);
    }

    // A round's centre lies one radius below the tip, and one radius behind the end of the flank.
    [Fact]
    public void Tip_rounds_shorten_the_path_at_both_ends()
    {
        const double Round = 0.3;
        static double ToEnd(double radius) =>
            Sqrt(Pow(radius + 2 - Round, 2) - Pow(radius * Cos(PI / 9), 2)) + Round;

        PairSpec spec = new(Rack.Involute(), 2, 30, 40) { Body = new(20) { TipRound = Round } };
        double length = ToEnd(30) + ToEnd(40) - 70 * Sin(PI / 9);
        Assert.Equal(length, GearPair.Design(spec).Mesh.PathLength, 1e-8);
    }

    [Theory]
    [InlineData(59.8, 84)]
    [InlineData(64, 79.8)]
    public void A_path_that_misses_the_pitch_point_has_no_C(double tip, double mateTip)
    {
        PairSpec spec = new(Rack.Involute(), 2, 30, 40)
        {
            TipDiameter = tip,
            MateTipDiameter = mateTip,
        };
        var mesh = GearPair.Design(spec).Mesh;
        var points = mesh.Points;
        Assert.Equal(20, mesh.WorkingPressureAngle!.Value, 1e-9);
        Assert.Equal(["A", "B", "D", "E"], points.Select(point => point.Name));

        // No pair has help, so B and D are the ends.
        Assert.Equal(points[0].Roll, points[1].Roll, 1e-9);
        Assert.Equal(points[3].Roll, points[2].Roll, 1e-9);
    }

    // Flanks that are not conjugate have no closed form. Their method knows no law of gearing, so
    // involutes can check it.
    [Theory]
    [MemberData(nameof(Meshes))]
    public void The_bare_outlines_touch_on_the_same_line(MateKind kind, double helix)
    {
        LineOfAction line = new(kind, helix);
        var path = new OutlineContact(GearPair.Design(line.Spec).Mesh.Gearing).Path()!;

        Assert.Equal(line.Roll(line.Start), path.FirstRoll, 1e-5);
        Assert.Equal(line.Roll(line.End), path.LastRoll, 1e-5);
        foreach (double place in new[] { 0.9 * line.Start, 0.8 * line.End })
        {
            var contact = path.At(path.PlaceAt(line.Roll(place)));
            var (own, other) = (line.PinionSpeed(place), line.MateSpeed(place));
            Assert.Equal(line.BaseRadius, contact.Lever, 1e-6);
            Assert.Equal(double.Hypot(line.BaseRadius, own), contact.Pinion.Radial, 1e-6);
            Assert.Equal(1 / own + line.MateCurvature(place), contact.ReducedCurvature, 1e-6);
            Assert.Equal(own - other, contact.Slide, 1e-6);
            Assert.Equal(1 - other / own, contact.PinionSliding, 1e-6);
        }
    }

    [Theory]
    [MemberData(nameof(Meshes))]
    public void Drawn_apart_it_gains_backlash_by_the_involute_function(MateKind kind, double helix)
    {
        const double Error = 0.2;
        LineOfAction line = new(kind, helix);
        double distance = line.CenterDistance + (kind == MateKind.Ring ? -Error : Error);
        double angle = Acos(Cos(line.WorkingAngle) * line.CenterDistance / distance);
        double gain = line.IsRack
            ? 2 * Error * Tan(line.TransverseAngle)
            : 2
                * line.Radius
                * (1 + 1 / line.InverseRatio)
                * (Involute(angle) - Involute(line.WorkingAngle));

        var misplaced = GearPair.Design(line.Spec with { CenterError = Error }).Misplaced!;
        Assert.Equal(distance, misplaced.CenterDistance, 1e-9);
        Assert.Equal(Backlash + gain, misplaced.Backlash, 1e-8);
        Assert.Equal(line.Roll(line.Start) * 180 / PI, misplaced.ErrorSamples[0].Roll, 1e-7);
        Assert.Equal(line.Roll(line.End) * 180 / PI, misplaced.ErrorSamples[^1].Roll, 1e-7);
        Assert.All(misplaced.ErrorSamples, sample => Assert.Equal(0, sample.Error));
    }
}
