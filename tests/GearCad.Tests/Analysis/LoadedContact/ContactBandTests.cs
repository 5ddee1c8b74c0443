using static System.Math;

namespace GearCad.Tests;

/// <summary>The pressure across a line of contact, against the half-plane's closed forms.</summary>
public class ContactBandTests
{
    private const double Modulus = 113_000;
    private const double HalfWidth = 0.1;

    [Fact]
    public void A_parabola_has_the_pressure_of_Hertz()
    {
        const double Radius = 5;
        const double Load = 250;
        var band = Solve(x => x * x / (2 * Radius), Load);
        Assert.Equal(1, band.Peak / Sqrt(Load * Modulus / (PI * Radius)), 0.002);
    }

    // For a gap x⁴, w = 3π·E*·a⁴/4 and p = E*·(a² + 2x²)·√(a² − x²), with its peak at x = a/√2.
    [Fact]
    public void Osculating_flanks_have_the_pressure_of_a_quartic()
    {
        var band = Solve(x => Pow(x, 4), 3 * PI / 4 * Modulus * Pow(HalfWidth, 4));
        Assert.Equal(1, band.Peak / (Sqrt(2) * Modulus * Pow(HalfWidth, 3)), 0.02);
    }

    // For a gap |x|^1.5, w = 1.5·I·E*·a^1.5 and p = 3w/(π·a), with I = ∫u^1.5/√(1 − u²) = 0.87402.
    [Fact]
    public void A_cusp_has_a_finite_spike()
    {
        double load = 1.5 * 0.87402 * Modulus * Pow(HalfWidth, 1.5);
        var band = Solve(x => Pow(Abs(x), 1.5), load);
        Assert.Equal(1, band.Peak / (3 * load / (PI * HalfWidth)), 0.03);
    }

    private static ContactBand Solve(Func<double, double> gap, double load) =>
        ContactBand.Of(gap, load, Modulus, farthest: 2)!;
}
