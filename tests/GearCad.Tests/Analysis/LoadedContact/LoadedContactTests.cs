using static System.Math;

namespace GearCad.Tests;

/// <summary>The sharing of load between elastic teeth, on a module of 2 and a face of 20.</summary>
public class LoadedContactTests
{
    private const double Width = 20;
    private const double Alpha = PI / 9;

    // In N/mm along the line of action, under 100 N·m on 20 teeth.
    private static readonly double LineLoad = 100_000 / (20 * Cos(Alpha)) / Width;

    private static readonly LoadedContact Spur = Loaded(Pair());

    // ISO 6336-1, for solid steel wheels at 300 N/mm: c′ = 0.8·CB/q, and cγα = c′·(0.75·εα + 0.25).
    [Theory]
    [InlineData(17, 17, 0, 0)]
    [InlineData(20, 40, 0, 0)]
    [InlineData(20, 40, 0.5, 0.5)]
    [InlineData(14, 60, 0.5, -0.5)]
    [InlineData(25, 50, 0, -0.4)]
    [InlineData(100, 150, 0, 0)]
    public void The_stiffness_is_that_of_ISO_6336(int z1, int z2, double x1, double x2)
    {
        double q =
            0.04723
            + 0.15551 / z1
            + 0.25791 / z2
            - 0.00635 * x1
            - 0.11654 * x1 / z1
            - 0.00193 * x2
            - 0.24188 * x2 / z2
            + 0.00529 * x1 * x1
            + 0.00182 * x2 * x2;
        double single = 0.8 * 0.975 / q;
        var spec = Pair(torque: 6 * z1) with
        {
            Teeth = z1,
            MateTeeth = z2,
            Shift = x1,
            MateShift = x2,
        };
        var mesh = GearPair.Design(spec).Mesh;
        Assert.Equal(1, mesh.Loaded!.SingleStiffness / single, 0.15);
        Assert.Equal(
            1,
            mesh.Loaded.MeshStiffness / (single * (0.75 * mesh.ContactRatio + 0.25)),
            0.15
        );
    }

    // With k = F·c/(2w), KHβ = 1 + k while the whole face bears.
    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.005, 0.03)]
    [InlineData(0.02, 0.05)]
    public void The_face_load_factor_follows_its_linear_formula(
        double misalignment,
        double tolerance
    )
    {
        double k = 1000 * misalignment * Spur.MeshStiffness / (2 * LineLoad);
        double factor = Spur.WithMisalignment(misalignment)!.FaceLoadFactor;
        Assert.Equal(1, factor / (1 + k), tolerance + 1e-6);
    }

    // Independent springs then give 2√k. The idle part of the face stiffens the rest, so it is
    // more.
    [Fact]
    public void A_face_that_bears_only_in_part_has_an_idle_end()
    {
        var loaded = Spur.WithMisalignment(0.06)!;
        double k = 60 * Spur.MeshStiffness / (2 * LineLoad);
        Assert.InRange(loaded.FaceLoadFactor / (2 * Sqrt(k)), 1, 1.25);
        Assert.Equal(0, loaded.Cycle.FaceLoads()[^1]);
    }

    [Fact]
    public void One_pair_at_the_pitch_point_has_the_pressure_of_Hertz()
    {
        var teeth = Spur.Cycle.Teeth;
        double roll = teeth.Path.At(teeth.Path.PlaceOfC!.Value).Roll;
        double load = Spur.LineLoadAt(roll)!.Value;
        Assert.Equal(1, load / LineLoad, 1e-4);

        double radius = Sin(Alpha) * 20 * 40 / (20 + 40);
        double hertz = Sqrt(LineLoad * InvoluteMesh.ContactModulus / (PI * radius));
        Assert.Equal(1, teeth.Band(teeth.Nearest(roll), load)!.Peak / hertz, 0.003);
        int pitchRow = (int)Round((20 - Spur.Pattern.RootRadius) / Spur.Pattern.RowStep);
        Assert.Equal(1, Spur.Pattern.At(0, pitchRow) / hertz, 0.01);
    }

    // Both flanks leave their tangent as (2x)^1.5·(1 + 2k)/(6·√(ρ·(1 + k))), with k = ρ/r on a face
    // and −ρ/r on a flank. The gap is the difference, and its spike is that of ContactBandTests.
    [Fact]
    public void A_cycloid_has_the_spike_of_its_cusp_at_the_pitch_point()
    {
        const double Rolling = 6;
        static double Fall(double k) => Pow(2, 1.5) * (1 + 2 * k) / (6 * Sqrt(Rolling * (1 + k)));
        double factor =
            (Fall(Rolling / 20) - Fall(-Rolling / 40) + Fall(Rolling / 40) - Fall(-Rolling / 20))
            / 2;
        double halfWidth = Pow(
            250 / (1.5 * 0.87402 * InvoluteMesh.ContactModulus * factor),
            2 / 3.0
        );

        var rack = Rack.Generate(new(RackProfile.Cycloid) { PathRadius = Rolling / 2 });
        var teeth = Loaded(Pair() with { Rack = rack }).Cycle.Teeth;
        var touch = teeth.Nearest(teeth.Path.At(teeth.Path.PlaceOfC!.Value).Roll);
        Assert.Equal(1, teeth.Band(touch, 250)!.Peak / (3 * 250 / (PI * halfWidth)), 0.05);
    }

    // Under a light load one pair carries it all from B, a base pitch before the pinion's tip.
    [Fact]
    public void A_lightly_loaded_spur_pair_has_its_peak_at_B()
    {
        double baseRadius = 40 * Cos(Alpha);
        double pinion = Sqrt(42 * 42 - baseRadius * baseRadius) - 2 * PI * Cos(Alpha);
        double mate = 80 * Sin(Alpha) - pinion;
        double load = 1000 / baseRadius / Width;
        double hertz = Sqrt(load * InvoluteMesh.ContactModulus / PI * (1 / pinion + 1 / mate));
        var loaded = Loaded(Pair(torque: 1) with { Teeth = 40 });
        Assert.Equal(1, loaded.PeakPressure / hertz, 0.005);
    }

    [Theory]
    [InlineData(RackProfile.Involute, MateKind.External, 25)]
    [InlineData(RackProfile.Involute, MateKind.Ring, 0)]
    [InlineData(RackProfile.Sine, MateKind.Rack, 15)]
    [InlineData(RackProfile.Cycloid, MateKind.External, 0)]
    public void The_slices_carry_the_torque_at_every_position(
        RackProfile profile,
        MateKind kind,
        double helix
    )
    {
        var spec = Pair(misalignment: 0.03) with
        {
            Rack = Rack.Generate(new(profile)),
            MateTeeth = 60,
            MateKind = kind,
            HelixAngle = helix,
            Body = new(Width) { Crowning = 0.01 },
        };
        Assert.All(Loaded(spec).Cycle.EvenPositions, position =>
            Assert.Equal(
                100_000,
                position.Loads.Sum(load => position.Force(load) * load.State.Lever),
                5.0
            )
        );
    }

    [Fact]
    public void Teeth_bend_into_contact_before_their_path_begins()
    {
        var path = Spur.Cycle.Teeth.Path;
        var early = Spur.Cycle.AllLoads.Where(load => load.Roll < path.FirstRoll - 1e-3);
        Assert.All(early, load => Assert.False(load.State.OnFlanks));
        Assert.InRange(Spur.EdgeLoad / LineLoad, 1 / 3.0, 0.5);
    }

    // Harris: a relief as deep as one pair's deflection and as long as the double contact leaves
    // the lag level, but only under that load. The rack's ramp meets the tips over 0.62 modules.
    [Fact]
    public void A_long_tip_relief_flattens_the_error_at_its_design_load_alone()
    {
        double deflection = LineLoad * Spur.Cycle.Table.LeastCompliance;
        RackSpec rack = new(RackProfile.Involute)
        {
            TipRelief = deflection / 2 * 0.8 / 0.62,
            TipReliefLength = 0.8,
        };
        double ErrorAt(double torque) =>
            Loaded(Pair(torque) with { Rack = Rack.Generate(rack) }).TransmissionError;

        double atDesign = ErrorAt(100);
        Assert.InRange(atDesign / Spur.TransmissionError, 0, 0.4);
        Assert.True(ErrorAt(40) > 2 * atDesign);
        Assert.True(ErrorAt(200) > 2 * atDesign);
    }

    [Fact]
    public void Flanks_that_are_not_conjugate_keep_their_rigid_error_under_a_light_load()
    {
        var spec = Pair(torque: 0.1) with
        {
            Rack = Rack.Generate(new(RackProfile.Hyperbolic)),
            Shift = 0,
            MateShift = 0,
            CenterDistance = 60.1,
        };
        var mesh = GearPair.Design(spec).Mesh;
        Assert.Equal(1, mesh.Loaded!.TransmissionError / mesh.Kinematics.TransmissionError, 0.03);
    }

    // With an overlap ratio of 1, the contact lines keep their total length.
    [Fact]
    public void A_whole_overlap_levels_the_error_and_a_slight_helix_does_not()
    {
        double whole = Angles.Degrees(Asin(2 * PI / Width));
        Assert.True(
            Loaded(Pair() with { HelixAngle = whole }).TransmissionError
                < Spur.TransmissionError / 8
        );

        var slight = Loaded(Pair() with { HelixAngle = 0.05 });
        Assert.Equal(1, slight.TransmissionError / Spur.TransmissionError, 0.01);
        Assert.Equal(1, slight.MeshStiffness / Spur.MeshStiffness, 0.01);
    }

    [Fact]
    public void A_herringbone_loads_its_two_helices_alike()
    {
        var spec = Pair() with
        {
            HelixAngle = 30,
            Body = new(Width) { Herringbone = true },
        };
        double[] loads = Loaded(spec).Cycle.FaceLoads();
        Assert.All(loads.Zip(Enumerable.Reverse(loads)), both =>
            Assert.Equal(both.First, both.Second, 0.01)
        );
    }

    // On independent springs, a crowning C that leaves the ends bearing gives KHβ = 1 + C·c/(3w).
    // The wheels take no part in it, so c is that of the teeth, a third above the mesh's.
    [Fact]
    public void Crowning_counts_alike_on_either_gear()
    {
        var onPinion = Loaded(Pair() with { Body = new(Width) { Crowning = 0.005 } });
        var onMate = Loaded(Pair() with { MateBody = new(Width) { Crowning = 0.005 } });
        Assert.Equal(onPinion.PeakPressure, onMate.PeakPressure, 1e-6);
        Assert.InRange(
            (onPinion.FaceLoadFactor - 1) / (5 * Spur.MeshStiffness / (3 * LineLoad)),
            1.2,
            1.7
        );
    }

    [Theory]
    [InlineData(5000, 0, WarningKind.Overloaded)]
    [InlineData(0.001, 1, WarningKind.NotConverged)]
    public void A_contact_that_cannot_be_solved_has_a_warning_and_no_figure(
        double torque,
        double misalignment,
        WarningKind kind
    )
    {
        var pair = GearPair.Design(Pair(torque, misalignment));
        Assert.Null(pair.Mesh.Loaded);
        Assert.Empty(pair.Proposals);
        Assert.Equal(kind, Assert.Single(pair.Mesh.LoadedWarnings).Kind);
    }

    private static PairSpec Pair(double torque = 100, double misalignment = 0) =>
        new(Rack.Involute(), 2, 20, 40)
        {
            Body = new(Width),
            Load = new() { Torque = torque, Misalignment = misalignment },
        };

    private static LoadedContact Loaded(PairSpec spec) => GearPair.Design(spec).Mesh.Loaded!;
}
