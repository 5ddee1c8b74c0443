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

    // The circle that draws both flanks has swung by θ from the pitch point. The band of contact
    // ends where the pinion's flank has risen by 0.6703 half-widths, and the cusp is 5.008 times as
    // sharp as the flanks are there.
    [Fact]
    public void A_cycloids_peak_is_that_of_the_cusp_at_its_pitch_point()
    {
        const double Rolling = 6;
        const double LineLoad = 10_000.0 / 20 / 20;
        double modulus = InvoluteMesh.ContactModulus;
        static double Reduced(double swing) =>
            4 * Sin(swing) / (1 / (20 + Rolling) + 1 / (40 - Rolling));
        double Beyond(double swing) =>
            double.Hypot(20 + 2 * Rolling * Pow(Sin(swing), 2), Rolling * Sin(2 * swing))
            - 20
            - 0.6703 * Sqrt(4 * LineLoad / Cos(swing) * Reduced(swing) / (PI * modulus));
        double edge = MathNet.Numerics.RootFinding.Brent.FindRoot(Beyond, 1e-3, 0.3, 1e-12);
        double pressure = Sqrt(LineLoad * modulus * 5.008 / Reduced(edge) / PI);

        PairSpec spec = new(Rack.Cycloid(), 2, 20, 40) { Load = new() { Torque = 10 } };
        var strength = GearPair.Design(spec).Mesh.Strength;
        Assert.Equal(pressure, strength.PeakContact!.Value.Pressure, 1e-4 * pressure);

        // B and D have less than half of that, so their wider bands set no hardened depth.
        double halfWidth = 2 * LineLoad / (PI * pressure);
        double depth = Assert.Single(strength.Hardening.Layers).Depth;
        Assert.Equal(2 * 0.78615 * halfWidth, depth, 1e-4 * depth);
    }

    [Fact]
    public void Without_a_torque_no_sample_has_a_pressure() =>
        Assert.All(GearPair.Design(new(Rack.Involute(), 2, 20, 40)).Mesh.Samples, point =>
            Assert.Null(point.Hertz)
        );
}
