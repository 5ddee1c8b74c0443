using static System.Math;

namespace GearCad.Tests;

/// <summary>The greatest pressure on a path, wherever it lies.</summary>
public class PeakContactTests
{
    private const string Deep = "--addendum 1.35 --dedendum 1.6 --pressure-angle 16";
    private const string DeepCycloid = "--profile cycloid --addendum 1.2 --dedendum 1.4";

    [Theory]
    [InlineData("-z 20 --mate-teeth 40")]
    [InlineData("-z 40 --mate-teeth 20")]
    [InlineData("-z 20 --mate-teeth 40 --helix-angle 8")]
    [InlineData("-z 20 --mate-teeth 40 --helix-angle 10 --tip-diameter 20.2")]
    [InlineData("-z 60 --mate-teeth 200 " + Deep)]
    [InlineData("-z 200 --mate-teeth 60 " + Deep)]
    [InlineData("-z 20 --mate-teeth 40 -x 0.02 " + DeepCycloid)]
    [InlineData("-z 20 --mate-teeth 40 -x -0.02 " + DeepCycloid)]
    [InlineData("-z 20 --mate-teeth 40 -x 0.3 --profile sine")]
    public void No_point_of_a_fine_scan_is_above_the_peak(string flags)
    {
        var mesh = ((PairOutcome)Running.Attempt($"pair -m 1 --torque 10 {flags}")!).Mesh;
        double scanned = mesh
            .Path.Places(4000)
            .Select(mesh.Path.At)
            .Where(contact => !contact.OnEdge)
            .Max(contact => mesh.Strength.At(contact)!.Value.Pressure);

        // The scan can step over a narrow peak, and so fall a little short.
        Assert.InRange(mesh.Strength.PeakContact!.Value.Pressure / scanned, 1 - 1e-6, 1.005);
    }

    // The small gear is undercut to its base circle, which the other's tip reaches.
    [Fact]
    public void A_cusp_has_the_same_pressure_whichever_gear_drives()
    {
        static MeshStrength Strength(int teeth, int mateTeeth)
        {
            PairSpec spec = new(Rack.Involute(), 2, teeth, mateTeeth)
            {
                Shift = teeth == 10 ? ProfileShift.Auto : 0,
                MateShift = teeth == 10 ? 0 : ProfileShift.Auto,
                Load = new() { Torque = teeth },
            };
            return GearPair.Design(spec).Mesh.Strength;
        }

        var (driving, driven) = (Strength(10, 2000), Strength(2000, 10));
        Assert.Equal(WarningKind.ContactCusp, Assert.Single(driven.Warnings).Kind);
        Assert.Equal(driving.PeakContact!.Value.Pressure, driven.PeakContact!.Value.Pressure, 0.01);
    }

    // B and D have less than half the pressure of the cusp at the pitch point, so their wider bands
    // set no hardened depth. Hertz's greatest shear lies 0.78615 half-widths deep.
    [Fact]
    public void A_cycloids_hardened_depth_is_that_of_its_pitch_point()
    {
        const double LineLoad = 10_000.0 / 20 / 20;
        PairSpec spec = new(Rack.Cycloid(), 2, 20, 40) { Load = new() { Torque = 10 } };
        var strength = GearPair.Design(spec).Mesh.Strength;
        double halfWidth = 2 * LineLoad / (PI * strength.PeakContact!.Value.Pressure);
        var layer = strength.Hardening.Layers.Single(it => it.Method == HardeningMethod.Glaubitz);
        Assert.Equal(2 * 0.78615 * halfWidth, layer.Depth, 1e-4 * layer.Depth);
    }

    [Fact]
    public void Without_a_torque_no_sample_has_a_pressure() =>
        Assert.All(GearPair.Design(new(Rack.Involute(), 2, 20, 40)).Mesh.Samples, point =>
            Assert.Null(point.Hertz)
        );
}
