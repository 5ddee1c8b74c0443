namespace GearCad.Tests;

/// <summary>The elastic root stress of a pair, and the compliance of its teeth.</summary>
public class ElasticRootTests
{
    private static PairSpec Usual =>
        new(Rack.Involute(), Module: 2, Teeth: 20, MateTeeth: 30) { Load = new() { Torque = 100 } };

    // By CalculiX, on the model that docs/validation.md describes.
    [Theory]
    [InlineData(RackProfile.Involute, 10, 0, 1235.6)]
    [InlineData(RackProfile.Involute, 14, 0.4, 463.0)]
    [InlineData(RackProfile.Involute, 150, 0, 40.3)]
    [InlineData(RackProfile.Sine, 40, -0.3, 158.7)]
    [InlineData(RackProfile.Hyperbolic, 150, 0, 37.1)]
    [InlineData(RackProfile.ConvexConcave, 14, 0.4, 497.1)]
    [InlineData(RackProfile.Cycloid, 24, 0, 351.6)]
    public void It_agrees_with_finite_elements(
        RackProfile profile,
        int teeth,
        double shift,
        double expected
    )
    {
        var spec = Usual with
        {
            Rack = Rack.Generate(new(profile)),
            Teeth = teeth,
            Shift = shift,
            MateShift = -shift,
        };
        Assert.Equal(1, Strength(spec).PinionRoot.Elastic!.Stress / expected, 0.006);
    }

    [Fact]
    public void Equal_gears_have_equal_stresses_near_the_foot_and_the_map_peaks_there()
    {
        var strength = Strength(Usual with { MateTeeth = 20 });
        var root = strength.PinionRoot.Elastic!;
        Assert.Equal(root.Stress, strength.MateRoot.Elastic!.Stress, 0.01);
        Assert.InRange(root.Height, 0.1, 0.76);
        Assert.Equal(35 + 2 * root.Height, root.Diameter!.Value, 1e-9);

        var map = root.Map;
        var (column, row) = (map.PeakPosition - map.Corner) / map.Step;
        Assert.Equal(1, map.At((int)Math.Round(column), (int)Math.Round(row)) / root.Stress, 0.2);
    }

    [Fact]
    public void A_helical_tooth_is_that_of_its_virtual_spur_gear()
    {
        // 26 / cos³ 30° is 40.03.
        static double Factor(GearSpec spec)
        {
            var section = NormalSection.Of(Member.Of(Gear.Generate(spec)));
            return LoadedTooth.Solve(section, Backing.Solid, 0.3, spec.Radius + 0.6)!.StressFactor;
        }

        GearSpec spur = new(Rack.Involute(), 2, 40);
        Assert.Equal(1, Factor(spur with { Teeth = 26, HelixAngle = 30 }) / Factor(spur), 0.005);
    }

    [Fact]
    public void A_rack_is_the_limit_of_a_gear()
    {
        var rack = Strength(Usual with { MateKind = MateKind.Rack }).MateRoot.Elastic!;
        var wheel = Strength(Usual with { MateTeeth = 5000 }).MateRoot.Elastic!;
        Assert.Null(rack.Diameter);
        Assert.Equal(1, rack.Stress / wheel.Stress, 0.01);
    }

    [Fact]
    public void A_thin_rim_weakens_a_ring()
    {
        // The root diameter is 125 mm. ISO 6336-3 has a rim factor of 1.8 at 1.75 modules.
        static double Stress(double rim) =>
            Strength(
                Usual with
                {
                    MateKind = MateKind.Ring,
                    MateTeeth = 60,
                    MateBody = new(20) { RimDiameter = rim },
                }
            ).MateRoot.Elastic!.Stress;
        Assert.InRange(Stress(129) / Stress(150), 1.8, 4);
    }

    [Fact]
    public void A_sharp_root_has_a_warning_and_no_figure()
    {
        var sharp = Rack.Generate(new(RackProfile.Involute) { ToolRadius = 0 });
        var strength = Strength(Usual with { Rack = sharp, MateKind = MateKind.Rack });
        Assert.NotNull(strength.PinionRoot.Elastic);
        Assert.Null(strength.MateRoot.Elastic);
        var warning = Assert.Single(strength.ElasticWarnings);
        Assert.Equal((WarningKind.NotConverged, "rack"), (warning.Kind, warning.Part));
    }

    [Fact]
    public void A_pair_of_teeth_has_the_single_stiffness_of_Iso_6336()
    {
        // c′th of ISO 6336-1, in N/(mm·µm), at 300 N/mm: a half-width of about 0.13 mm.
        double expected = 1 / (0.04723 + 0.15551 / 20 + 0.25791 / 30);
        var strength = Strength(Usual);
        var (pinion, mate) = (strength.ElasticPinion.Compliance!, strength.ElasticMate.Compliance!);
        double compliance = pinion.At(20) + mate.At(30) + 2 * pinion.Flattening(0.13);
        Assert.Equal(1, 1e-3 / compliance / expected, 0.15);

        // A neighbour follows a little way, through the body.
        Assert.InRange(pinion.OfFacingTooth(20, 20) / pinion.At(20), 0.02, 0.3);
    }

    [Fact]
    public void A_sprockets_rows_share_the_torque_and_a_pair_without_one_has_no_figure()
    {
        const string Wear = "wear -z 20 --torque 500 --speed 300 --width 15 --chain 16B";
        double single = Sandbox.Json(Wear)["elasticRootStress"];
        Assert.Equal(single / 2, Sandbox.Json(Wear + "-2")["elasticRootStress"], 1e-6);
        Assert.Null(Strength(Usual with { Load = new() }).PinionRoot.Elastic);
    }

    private static MeshStrength Strength(PairSpec spec) => GearPair.Design(spec).Mesh.Strength;
}
