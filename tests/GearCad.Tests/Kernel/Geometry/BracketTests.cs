namespace GearCad.Tests;

public class BracketTests
{
    [Fact]
    public void A_zero_close_to_one_end_of_a_wide_bracket_is_found_in_spite_of_rounding()
    {
        for (int i = 1; i <= 2000; i++)
        {
            double zero = i * 1e-5;
            double Excess(double t) => 900 + 300 * Math.Sin(t) - 900 - 300 * Math.Sin(zero);
            Assert.Equal(zero, Roots.Between(Excess, 0, 1), 1e-12);
        }
    }
}
