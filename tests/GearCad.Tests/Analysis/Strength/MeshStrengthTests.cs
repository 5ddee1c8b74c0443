using static System.Math;
using static GearCad.Analysis.HardeningTreatment;
using static GearCad.Tests.InvoluteMesh;

namespace GearCad.Tests;

/// <summary>
/// Hertz pressure, hardening and the warnings, as a caller of the library meets them.
/// </summary>
public class MeshStrengthTests
{
    [Fact]
    public void A_spur_pair_has_Hertzs_pressure_and_the_usual_shares_at_each_point()
    {
        InvoluteMesh expected = new(0, 20);
        double angle = expected.TransverseAngle;
        double lineLoad = expected.TangentialForce / Cos(angle) / expected.Width;
        double betweenBases = (expected.Radius(Teeth) + expected.Radius(MateTeeth)) * Sin(angle);
        double basePitch = PI * Module * Cos(angle);
        double atE = Sqrt(
            Pow(expected.Radius(Teeth) + Module * (1 + Shift), 2)
                - Pow(expected.Radius(Teeth) * Cos(angle), 2)
        );
        double atA = atE - expected.ContactRatio * basePitch;
        void AssertHertz(HertzContact? contact, double pinionRadius, double share)
        {
            double reduced = pinionRadius * (betweenBases - pinionRadius) / betweenBases;
            double load = share * lineLoad;
            Assert.Equal(share, contact!.Value.Share, 1e-6);
            Assert.Equal(
                Sqrt(load * ContactModulus / (PI * reduced)),
                contact.Value.Pressure,
                1e-3
            );
            Assert.Equal(
                Sqrt(4 * load * reduced / (PI * ContactModulus)),
                contact.Value.HalfWidth,
                1e-6
            );
        }

        var mesh = expected.Design();
        AssertHertz(mesh.Points[0].Hertz, atA, 1.0 / 3);
        AssertHertz(mesh.Points[1].Hertz, atE - basePitch, 1);
        AssertHertz(mesh.Strength.PitchPointContact, expected.Radius(Teeth) * Sin(angle), 1);
        AssertHertz(mesh.Points[3].Hertz, atA + basePitch, 1);
        AssertHertz(mesh.Points[4].Hertz, atE, 1.0 / 3);
        AssertHertz(mesh.Strength.PeakContact, atE - basePitch, 1);
    }

    // With a whole overlap ratio every point of the path is under load once. The stiffness is 2
    // but for two ramps from 1, each εα − 1 long, so its integral is εα + 1.
    [Fact]
    public void A_helical_pair_has_Hertzs_pressure_in_the_normal_section()
    {
        InvoluteMesh expected = new(20, PI * Module / Sin(PI / 9));
        double angle = expected.TransverseAngle;
        double share = 2 / (expected.ContactRatio + 1);
        double lineLoad = share * expected.TangentialForce / Cos(angle) / expected.Width;
        double transverse =
            (1 / expected.Radius(Teeth) + 1 / expected.Radius(MateTeeth)) / Sin(angle);
        double pressure = Sqrt(
            lineLoad * ContactModulus * transverse * Cos(expected.BaseHelix) / PI
        );

        var contact = expected.Design().Strength.PitchPointContact!.Value;
        Assert.Equal(share, contact.Share, 1e-9);
        Assert.Equal(pressure, contact.Pressure, 1e-6);
    }

    [Fact]
    public void Without_a_torque_there_are_form_factors_and_a_course_of_pressure_but_no_stresses()
    {
        PairSpec spec = new(Rack.Involute(), Module, Teeth, MateTeeth)
        {
            Shift = Shift,
            MateShift = -Shift,
        };
        var mesh = GearPair.Design(spec).Mesh;
        var strength = mesh.Strength;
        InvoluteMesh expected = new(0, 20);
        expected.Root(Teeth, Shift).AssertMatches(strength.PinionRoot, Module);
        Assert.Null(strength.PinionRoot.Stress);
        Assert.Null(strength.TangentialForce);
        Assert.Null(strength.NominalContactStress);
        Assert.Null(strength.Factors);
        Assert.Null(strength.PeakContact);
        Assert.Null(strength.PitchPointContact);
        Assert.Empty(strength.Hardening.Layers);
        Assert.Equal(1, mesh.Samples.Max(point => point.RelativePressure), 1e-6);
    }

    [Fact]
    public void Each_hardened_layer_names_the_treatments_that_its_method_covers()
    {
        LoadSpec load = new()
        {
            Torque = 100,
            CoreHardness = 300,
            CoreYield = 5000,
        };
        var hardening = StrengthOf(Rack.Involute(), load).Hardening;
        Assert.True(hardening is { IsPossible: true, UsesCoreHardness: true, UsesCoreYield: true });
        var layers = hardening.Layers.ToDictionary(layer => layer.Method);

        // d₁·u/(u + 1) is 80/3 mm, which gives depths of 0.185 and 0.127 mm.
        var carburised = layers[HardeningMethod.StnCarburised];
        var nitrided = layers[HardeningMethod.StnNitrided];
        Assert.Equal(300.0 / 180 * 4.16e-3 * 80 / 3, carburised.Depth, 1e-12);
        Assert.Equal(
            [BathNitrocarburising, GasNitrocarburising, Carburising],
            carburised.Treatments
        );
        Assert.Equal(300.0 / 150 * 2.38e-3 * 80 / 3, nitrided.Depth, 1e-12);
        Assert.Equal([Nitriding], nitrided.Treatments);
        Assert.Equal(0, layers[HardeningMethod.Linhart].Depth);
    }

    [Fact]
    public void Only_steel_is_hardened()
    {
        LoadSpec load = new()
        {
            Torque = 1,
            Material = Material.Named("Ductile-Iron"),
            CoreHardness = 300,
        };
        var hardening = StrengthOf(Rack.Involute(), load).Hardening;
        Assert.True(hardening is { IsPossible: false, UsesCoreHardness: false, Layers: [] });
    }

    [Fact]
    public void A_stress_from_a_formula_outside_its_range_has_a_warning()
    {
        LoadSpec load = new() { Torque = 100 };
        Assert.Empty(StrengthOf(Rack.Involute(), load).Warnings);
        Assert.Empty(StrengthOf(Rack.Cycloid(), new()).Warnings);
        var cusp = Assert.Single(StrengthOf(Rack.Cycloid(), load).Warnings);
        Assert.Equal(WarningKind.ContactCusp, cusp.Kind);
        Assert.Contains("at the pitch point", cusp.ToString());

        // A rack's fillet is its tool radius, and its chord is as in the drawing.
        const double Round = 0.1;
        double center = PI / 4 + (1.25 - Round) * Tan(PI / 9) + Round / Cos(PI / 9);
        PairSpec spec = new(Rack.Involute(toolRadius: Round), 2, 20, 20)
        {
            MateKind = MateKind.Rack,
            Load = load,
        };
        var notch = Assert.Single(GearPair.Design(spec).Mesh.Strength.Warnings);
        Assert.Equal(WarningKind.NotchOutOfRange, notch.Kind);
        Assert.Equal("rack", notch.Part);
        Assert.Equal((center - Round * Cos(PI / 6)) / Round, notch.Value!.Value, 1e-9);
    }

    [Fact]
    public void A_load_that_cannot_be_is_refused_by_name()
    {
        static string Blamed(LoadSpec load) =>
            Assert.Throws<DesignException>(() => StrengthOf(Rack.Involute(), load)).Parameter;
        Assert.Equal("torque", Blamed(new() { Torque = double.NaN }));
        Assert.Equal("elastic-modulus", Blamed(new() { Material = new("none", new(0, 0.3)) }));
        Assert.Equal("poisson-ratio", Blamed(new() { MateMaterial = new("odd", new(1000, 0.6)) }));
        Assert.Equal("core-hardness", Blamed(new() { CoreHardness = 120 }));
        Assert.Equal("core-yield", Blamed(new() { CoreYield = 0 }));
        Assert.Equal("iso6336-edition", Blamed(new() { Edition = (IsoEdition)2019 }));
        Assert.Throws<DesignException>(() => Material.Named("wood"));
    }

    private static MeshStrength StrengthOf(Rack rack, LoadSpec load) =>
        GearPair.Design(new(rack, 2, 20, 40) { Load = load }).Mesh.Strength;
}
