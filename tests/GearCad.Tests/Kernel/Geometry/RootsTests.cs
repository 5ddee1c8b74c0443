namespace GearCad.Tests;

public class RootsTests
{
    [Theory]
    [InlineData(0.003)]
    [InlineData(0.4321)]
    [InlineData(0.999)]
    public void A_minimum_is_found_whether_it_is_smooth_or_a_corner(double place)
    {
        Assert.Equal(1, Roots.Least(t => Math.Cosh(3 * (t - place)), 0, 1, 8).Value, 1e-13);
        Assert.Equal(
            place,
            Roots.Least(t => Math.Max(t - place, 5 * (place - t)), 1, 0, 8).At,
            2e-7
        );
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.52)]
    public void Two_zeros_between_the_same_samples_are_both_found(double place)
    {
        var zeros = Roots.All(t => Math.Cosh(t - place) - Math.Cosh(1e-4), 0, 1, 16);
        Assert.Equal(2, zeros.Count);
        Assert.Equal(place - 1e-4, zeros[0], 1e-10);
        Assert.Equal(place + 1e-4, zeros[1], 1e-10);
    }
}
