using static System.Math;
using static GearCad.Tests.InvoluteMesh;

namespace GearCad.Tests;

/// <summary>The nominal stresses of involutes, against the standard's own formulas.</summary>
public class Iso6336Tests
{
    // β and b: spur; an overlap ratio below 1, on either hand; above 1; and β beyond 30°.
    public static TheoryData<double, double> Meshes =>
        new()
        {
            { 0, 20 },
            { 12, 15 },
            { -12, 15 },
            { 20, 40 },
            { 35, 8 },
        };

    [Theory]
    [MemberData(nameof(Meshes))]
    public void The_contact_stress_and_its_factors_follow_part_2(double helix, double width)
    {
        InvoluteMesh mesh = new(helix, width);
        double overlap = Min(mesh.OverlapRatio, 1);
        double alpha = mesh.TransverseAngle;
        double zone = Sqrt(2 * Cos(mesh.BaseHelix) / (Cos(alpha) * Sin(alpha)));
        double elasticity = Sqrt(ContactModulus / PI);
        double sharing = Sqrt(
            (4 - mesh.ContactRatio) / 3 * (1 - overlap) + overlap / mesh.ContactRatio
        );
        double helixFactor = 1 / Sqrt(Cos(mesh.Beta));
        double ratio = (double)MateTeeth / Teeth;
        double load = mesh.TangentialForce / (2 * mesh.Radius(Teeth) * width) * (ratio + 1) / ratio;

        var strength = mesh.Design().Strength;
        Assert.Equal(mesh.TangentialForce, strength.TangentialForce!.Value, 1e-9);
        Assert.Equal(zone, strength.Factors!.ZoneFactor, 1e-9);
        Assert.Equal(elasticity, strength.Factors.ElasticityFactor, 1e-9);
        Assert.Equal(sharing, strength.Factors.ContactRatioFactor, 1e-9);
        Assert.Equal(helixFactor, strength.Factors.HelixFactor, 1e-12);
        double stress = zone * elasticity * sharing * helixFactor * Sqrt(load);
        Assert.Equal(stress, strength.NominalContactStress!.Value, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Meshes))]
    public void The_root_stress_and_its_factors_follow_part_3(double helix, double width)
    {
        InvoluteMesh mesh = new(helix, width);
        double helixFactor = 1 - Min(mesh.OverlapRatio, 1) * Min(Abs(helix), 30) / 120;
        var strength = mesh.Design().Strength;
        Assert.Equal(helixFactor, strength.Factors!.RootHelixFactor, 1e-12);

        void AssertRoot(ExpectedRoot expected, ToothRoot root)
        {
            expected.AssertMatches(root, Module);
            double factors = expected.FormFactor * expected.StressCorrection * helixFactor;
            Assert.Equal(
                mesh.TangentialForce / (width * Module) * factors,
                root.Stress!.Value,
                1e-4
            );
        }

        AssertRoot(mesh.Root(Teeth, Shift), strength.PinionRoot);
        AssertRoot(mesh.Root(MateTeeth, -Shift), strength.MateRoot);
    }

    [Theory]
    [InlineData(12, 15)]
    [InlineData(-20, 40)]
    public void The_2019_edition_adds_a_cosine_and_the_share_of_other_teeth(
        double helix,
        double width
    )
    {
        InvoluteMesh mesh = new(helix, width);
        double overlap = Min(mesh.OverlapRatio, 1);
        double helixFactor = (1 - overlap * Abs(helix) / 120) / Pow(Cos(mesh.Beta), 3);
        double share = Sqrt(1 - overlap + overlap / mesh.VirtualContactRatio);

        var strength = mesh.Design(IsoEdition.Of2019).Strength;
        Assert.Equal(IsoEdition.Of2019, strength.Factors!.Edition);
        Assert.Equal(helixFactor, strength.Factors.RootHelixFactor, 1e-12);
        Assert.Equal(
            share * mesh.Root(Teeth, Shift).FormFactor,
            strength.PinionRoot.FormFactor,
            1e-6
        );
    }

    [Fact]
    public void The_2019_edition_takes_seven_tenths_where_two_spur_pairs_always_touch()
    {
        var earlier = HighContactRatio(IsoEdition.Of2006, helix: 0);
        var later = HighContactRatio(IsoEdition.Of2019, helix: 0);
        Assert.InRange(later.ContactRatio, 2, 3);
        Assert.True(later.Strength.DependsOnEdition);
        Assert.Equal(0.7, RootStressRatio(later, earlier), 1e-12);
    }

    [Fact]
    public void The_2019_edition_halves_the_spur_term_where_two_helical_pairs_always_touch()
    {
        const double Beta = 10 * PI / 180;
        var earlier = HighContactRatio(IsoEdition.Of2006, helix: 10);
        var later = HighContactRatio(IsoEdition.Of2019, helix: 10);
        double overlap = 10 * Sin(Beta) / PI;
        double virtualRatio = later.ContactRatio / (1 - Pow(Sin(Beta) * Cos(16 * PI / 180), 2));
        double share = Sqrt((1 - overlap) / 2 + overlap / virtualRatio);
        Assert.Equal(share / Pow(Cos(Beta), 3), RootStressRatio(later, earlier), 1e-12);
    }

    [Fact]
    public void The_editions_agree_on_ordinary_spur_gears()
    {
        InvoluteMesh mesh = new(0, 20);
        var strength = mesh.Design(IsoEdition.Of2019).Strength;
        Assert.False(strength.DependsOnEdition);
        Assert.Equal(IsoEdition.Of2006, strength.Factors!.Edition);
        Assert.Equal(mesh.Root(Teeth, Shift).FormFactor, strength.PinionRoot.FormFactor, 1e-6);
    }

    [Fact]
    public void A_herringbone_is_two_helices_of_half_the_width_with_half_the_load_each()
    {
        InvoluteMesh half = new(20, 12);
        var one = half.Design().Strength;
        var both = (half with { Width = 24 }).Design(herringbone: true);
        Assert.Equal(half.OverlapRatio, both.OverlapRatio, 1e-12);
        Assert.Equal(
            1 - half.OverlapRatio * 20 / 120,
            both.Strength.Factors!.RootHelixFactor,
            1e-12
        );
        Assert.Equal(0.5, (both.Strength.PinionRoot.Stress / one.PinionRoot.Stress)!.Value, 1e-12);
        double? nominal = both.Strength.NominalContactStress / one.NominalContactStress;
        double? peak = both.Strength.PeakContact?.Pressure / one.PeakContact?.Pressure;
        Assert.Equal(Sqrt(0.5), nominal!.Value, 1e-12);
        Assert.Equal(Sqrt(0.5), peak!.Value, 1e-9);
    }

    [Theory]
    [InlineData(MateKind.Ring, 1 - 30.0 / 80)]
    [InlineData(MateKind.Rack, 1.0)]
    public void A_hollow_or_straight_mate_lowers_the_contact_stress(MateKind kind, double ratioTerm)
    {
        PairSpec spec = new(Rack.Involute(), 2, 30, 80)
        {
            MateKind = kind,
            Load = new() { Torque = 60 },
        };
        var mesh = GearPair.Design(spec).Mesh;

        // 2000 N on a diameter of 60 mm and a width of 20.
        double zoneSquared = 2 / (Cos(PI / 9) * Sin(PI / 9));
        double factorsSquared = zoneSquared * ContactModulus / PI * (4 - mesh.ContactRatio) / 3;
        double stress = Sqrt(factorsSquared * 2000 / (60 * 20) * ratioTerm);
        Assert.Equal(stress, mesh.Strength.NominalContactStress!.Value, 1e-6);
    }

    private static double RootStressRatio(GearMesh one, GearMesh other) =>
        one.Strength.MateRoot.Stress!.Value / other.Strength.MateRoot.Stress!.Value;

    // Module 1, and 10 mm wide.
    private static GearMesh HighContactRatio(IsoEdition edition, double helix)
    {
        var rack = Rack.Involute(pressureAngle: 16, addendum: 1.35, dedendum: 1.6);
        PairSpec spec = new(rack, 1, 50, 70)
        {
            HelixAngle = helix,
            Load = new() { Torque = 10, Edition = edition },
        };
        return GearPair.Design(spec).Mesh;
    }
}
