namespace GearCad.Tests;

/// <summary>
/// The stresses under the surface, against the closed forms of Hertz and Steuermann.
/// </summary>
public sealed class SubsurfaceTests
{
    private const double Steel = 206_000 / (2 * (1 - 0.3 * 0.3));

    [Fact]
    public void Under_two_cylinders_the_stresses_are_Hertzs()
    {
        const double Radius = 5;
        const double Load = 300;
        double half = Math.Sqrt(4 * Load * Radius / (Math.PI * Steel));
        double peak = 2 * Load / (Math.PI * half);
        var band = PressureBand.Solve(
            x => x * x / (2 * Radius),
            new(-1.1 * half, 1.3 * half),
            Load,
            Steel
        )!;
        SubsurfaceStress below = new("C", band, 0.3);

        Assert.Equal(peak, below.Pressure, 0.002 * peak);
        Assert.Equal(0.30028 * peak, below.Shear, 0.002 * below.Shear);
        Assert.Equal(0.78615 * half, below.ShearDepth, 0.005 * half);

        // Yield starts at a pressure of 1.79 times the yield strength, 0.70 half-widths down.
        Assert.Equal(peak / 1.79, below.VonMises, 0.004 * below.VonMises);
        Assert.Equal(0.70 * half, below.VonMisesDepth, 0.01 * half);

        // On the axis, τ = p·(ζ − ζ²/√(1 + ζ²)).
        Assert.Equal(2 * half, below.DepthAtShear(peak * (2 - 4 / Math.Sqrt(5))), 0.01 * half);
        Assert.Equal(0, below.DepthAtShear(0.31 * peak));
    }

    [Fact]
    public void Where_the_gap_grows_as_the_fourth_power_the_pressure_is_Steuermanns()
    {
        // The curvature is zero at the middle, so Hertz's formula gives no pressure at all.
        const double Quartic = 0.004;
        const double Half = 0.8;
        double load = 3 * Math.PI / 4 * Steel * Quartic * Math.Pow(Half, 4);
        var band = PressureBand.Solve(x => Quartic * Math.Pow(x, 4), new(-1, 1), load, Steel)!;
        foreach (int strip in new[] { 20, 30, 48, 70 })
        {
            double x = -1 + (strip + 0.5) * band.StripWidth;
            double exact =
                Steel * Quartic * (2 * x * x + Half * Half) * Math.Sqrt(Half * Half - x * x);
            Assert.Equal(exact, band.Pressures[strip], 0.003 * exact);
        }
    }

    [Theory]
    [InlineData(MateKind.External, 1.0 / 20 + 1.0 / 40)]
    [InlineData(MateKind.Ring, 1.0 / 20 - 1.0 / 40)]
    [InlineData(MateKind.Rack, 1.0 / 20)]
    public void At_an_involutes_pitch_point_the_true_gap_gives_Hertzs_pressure(
        MateKind mate,
        double curvatures
    )
    {
        // With so short a tooth, one pair carries alone at the pitch point.
        var strength = Strength(Rack.Involute(addendum: 0.8), mate, 0);
        double angle = double.DegreesToRadians(20);
        double lineLoad = 100_000 / (20 * Math.Cos(angle)) / 20;
        double hertz = Math.Sqrt(lineLoad * Steel * curvatures / Math.Sin(angle) / Math.PI);
        var below = strength.Subsurface.Single(point => point.Point == "C");
        Assert.Equal(hertz, below.Pressure, 0.005 * hertz);
        Assert.Equal(0.30028 * hertz, below.Shear, 0.005 * below.Shear);

        double half = 2 * lineLoad / (Math.PI * hertz);
        Assert.Equal(0.78615 * half, below.ShearDepth, 0.01 * half);
    }

    [Fact]
    public void A_helical_pair_is_taken_in_its_normal_section()
    {
        // There ISO 6336's nominal stress is Hertz's for the mean line load, with ρ over cos βb.
        var strength = Strength(Rack.Involute(), MateKind.External, 35);
        double hertz = strength.PitchPointContact!.Value.Pressure;
        Assert.Equal(
            hertz,
            strength.Subsurface.Single(point => point.Point == "C").Pressure,
            0.005 * hertz
        );
    }

    [Theory]
    [InlineData(RackProfile.Sine)]
    [InlineData(RackProfile.Hyperbolic)]
    [InlineData(RackProfile.ConvexConcave)]
    [InlineData(RackProfile.Cycloid)]
    public void Every_rack_gets_a_hardened_depth_from_its_true_gap(RackProfile profile)
    {
        var strength = Strength(Rack.Generate(new(profile)), MateKind.External, 0);
        Assert.Equal(["B", "C", "D"], strength.Subsurface.Select(point => point.Point));

        // No shear exceeds 1/π of the greatest pressure, nor w/(π·z) at its depth.
        Assert.All(strength.Subsurface, below =>
            Assert.InRange(below.Shear / below.Pressure, 0.2, 1 / Math.PI)
        );
        double depth = strength
            .Hardening.Layers.Single(layer => layer.Method == HardeningMethod.LinhartTrueGap)
            .Depth;
        double mostLineLoad = 100_000 / (20 * Math.Cos(Math.PI / 4)) / 20;
        Assert.InRange(
            depth,
            strength.Subsurface.Min(below => below.ShearDepth),
            mostLineLoad / (Math.PI * 200)
        );
    }

    [Fact]
    public void At_a_cycloids_pitch_point_both_pressures_are_those_of_its_cusp()
    {
        // Near its cusp, the cycloid of a circle r that rolls on R leaves its tangent by this times
        // x^1.5. Inside R, r is negative.
        static double Cusp(double circle, double r) =>
            Math.Sqrt(2) / 3 * (circle + 2 * r) / Math.Sqrt(circle * (circle + r) * Math.Abs(r));
        double gap = (Cusp(20, 6) - Cusp(40, -6) + Cusp(40, 6) - Cusp(20, -6)) / 2;

        // The integrals of u^1.5 and u^−0.5 over √(1 − u²), from 0 to 1.
        const double First = 0.874019;
        const double Second = 2.622058;
        const double LineLoad = 100_000.0 / 20 / 20;
        double half = Math.Pow(LineLoad / (1.5 * gap * Steel * First), 2.0 / 3);
        double peak = LineLoad * Second / (Math.PI * First * half);

        var strength = Strength(Rack.Cycloid(), MateKind.External, 0);
        Assert.Equal(peak, strength.PeakContact!.Value.Pressure, 0.01 * peak);

        // The pressure falls from a cusp as √|x|, so its mean over the nearest strip is less by a
        // tenth at most.
        Assert.InRange(strength.Subsurface[1].Pressure, 0.9 * peak, peak);
    }

    private static MeshStrength Strength(Rack rack, MateKind mate, double helix)
    {
        PairSpec spec = new(rack, 2, 20, 40)
        {
            MateKind = mate,
            HelixAngle = helix,
            Load = new() { Torque = 100, CoreYield = 400 },
        };
        return GearPair.Design(spec).Mesh.Strength;
    }
}
