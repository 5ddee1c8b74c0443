using static System.Math;

namespace GearCad.Tests;

/// <summary>The roots of racks, and of teeth for which the standard has no formulas.</summary>
public class RootSectionTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(25)]
    public void Backlash_thins_the_root(double helix)
    {
        InvoluteMesh mesh = new(helix, 20) { Backlash = 0.3 };
        mesh.Root(InvoluteMesh.Teeth, InvoluteMesh.Shift)
            .AssertMatches(mesh.Design().Strength.PinionRoot, InvoluteMesh.Module);
    }

    // The load lies εαn − 1 base pitches from the tip. A flank of over 30° is taken where it meets
    // the round.
    [Theory]
    [InlineData(0, 20, 20, 0.3)]
    [InlineData(25, 20, 20, 0.3)]
    [InlineData(0, 20, 26, 0.15)]
    [InlineData(0, 31, 31, 0.05)]
    public void A_rack_is_a_cantilever_in_its_normal_section(
        double helix,
        double drive,
        double coast,
        double round
    )
    {
        PairSpec spec = new(Involute(drive, coast, round), 2, 30, 20)
        {
            MateKind = MateKind.Rack,
            HelixAngle = helix,
        };
        var mesh = GearPair.Design(spec).Mesh;

        double alpha = drive * PI / 180;
        var near = RackNotch(alpha, round);
        var far = RackNotch(coast * PI / 180, round);
        double virtualRatio = mesh.ContactRatio / (1 - Pow(Sin(helix * PI / 180) * Cos(alpha), 2));
        double load = 1 - (virtualRatio - 1) * PI * Cos(alpha) * Sin(alpha);
        double fromMiddle = PI / 4 - load * Tan(alpha) - (near.X - far.X) / 2;
        double arm = load - fromMiddle * Tan(alpha) - near.Y;
        ExpectedRoot expected = new(null, near.X + far.X, arm, round, alpha)
        {
            PressureAngle = alpha,
        };
        expected.AssertMatches(mesh.Strength.MateRoot, 2);
    }

    [Fact]
    public void A_sharp_corner_has_no_radius()
    {
        PairSpec spec = new(Rack.Involute(toolRadius: 0), 1, 30, 20) { MateKind = MateKind.Rack };
        var root = GearPair.Design(spec).Mesh.Strength.MateRoot;
        Assert.Equal(2 * RackNotch(PI / 9, 0).X, root.Chord, 1e-9);
        Assert.Equal(0, root.FilletRadius);
    }

    // The flank is a·sin φ high where the tooth is π/2 − φ thick. It lies at 30° above the end of
    // the working depth, so both sections are worked out.
    [Theory]
    [InlineData(1)]
    [InlineData(1.15)]
    public void A_sine_rack_has_the_worse_of_its_two_sections(double addendum)
    {
        const double Amplitude = 1.25;
        PairSpec spec = new(Rack.Sine(addendum: addendum), 1, 30, 20) { MateKind = MateKind.Rack };
        var mesh = GearPair.Design(spec).Mesh;

        double load = -mesh.Points[1].Position.Y;
        double loadPhase = Asin(load / Amplitude);
        double loadAngle = Atan(1 / (2 * Amplitude * Cos(loadPhase)));
        double crossing = load - (PI / 4 - loadPhase / 2) * Tan(loadAngle);
        ExpectedRoot Section(double phase)
        {
            double depth = Amplitude * Sin(phase);
            double radius = Pow(1 + Pow(2 * Amplitude * Cos(phase), 2), 1.5) / (4 * depth);
            return new(null, PI / 2 + phase, crossing + depth, radius, loadAngle)
            {
                PressureAngle = loadAngle,
            };
        }

        double[] phases = [Acos(Sqrt(3) / 2 / Amplitude), Asin(addendum / Amplitude)];
        var worse = phases.Select(Section).MaxBy(root => root.FormFactor * root.StressCorrection)!;
        worse.AssertMatches(mesh.Strength.MateRoot, 1);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    public void An_asymmetric_tooth_has_half_the_chord_of_each_of_its_flanks(double helix)
    {
        double Chord(double drive, double coast)
        {
            PairSpec spec = new(Involute(drive, coast, 0.15), 2, 30, 40) { HelixAngle = helix };
            return GearPair.Design(spec).Mesh.Strength.PinionRoot.Chord;
        }

        // On a helix, the virtual gear of the driving flank serves for both.
        double tolerance = helix == 0 ? 1e-9 : 0.005;
        Assert.Equal((Chord(20, 20) + Chord(26, 26)) / 2, Chord(20, 26), tolerance);
    }

    // The tooth has turned by the roll, so the load's angle to it is the pressure angle plus that.
    [Theory]
    [InlineData(16.3, "E", "A")]
    [InlineData(16, "D", "B")]
    public void The_load_moves_to_the_tip_where_no_other_pair_carries(
        double distance,
        string onPinion,
        string onRack
    )
    {
        PairSpec spec = new(Rack.Hyperbolic(), 2, 16, 20)
        {
            MateKind = MateKind.Rack,
            Shift = 0,
            CenterDistance = distance,
        };
        var mesh = GearPair.Design(spec).Mesh;
        var points = mesh.Points.ToDictionary(point => point.Name!);

        double angle = points[onPinion].PressureAngle + points[onPinion].Roll;
        Assert.Equal(angle, mesh.Strength.PinionRoot.LoadAngle, 1e-4);
        Assert.Equal(points[onRack].PressureAngle, mesh.Strength.MateRoot.LoadAngle, 1e-4);
    }

    // Here a break moves B to the end of the path, and leaves D within it.
    [Fact]
    public void On_a_broken_path_the_pinion_is_still_loaded_at_D()
    {
        var mesh = GearPair.Design(new(Rack.Cycloid(), 1, 20, 40) { Shift = 0.05 }).Mesh;
        double angle = mesh.Points[^2].PressureAngle + mesh.Points[^2].Roll;

        Assert.Equal(angle, mesh.Strength.PinionRoot.LoadAngle, 1e-4);
    }

    private static Rack Involute(double drive, double coast, double round) =>
        Rack.Generate(
            new(RackProfile.Involute)
            {
                PressureAngle = drive,
                CoastPressureAngle = coast,
                ToolRadius = round,
            }
        );

    // From the middle of a rack's tooth on its pitch line, in modules.
    private static Vec2 RackNotch(double alpha, double round)
    {
        Vec2 center = new(PI / 4 + (1.25 - round) * Tan(alpha) + round / Cos(alpha), round - 1.25);
        return center - Vec2.Polar(round, Max(alpha, PI / 6));
    }
}
