using Xunit.Sdk;

namespace GearCad.Tests;

/// <summary>The tests' own tools must be able to fail.</summary>
public class SupportTests
{
    private static readonly Vec2[] Points = [new(0, 0), new(1, 0), new(2, 0)];

    [Fact]
    public void A_measure_that_is_not_a_number_fails()
    {
        Fails(() => BruteForce.AssertWithin(1, point => point.X == 1 ? double.NaN : 0, Points));
        Fails(() => BruteForce.Least(x => x is > 0.4 and < 0.49 ? double.NaN : Dip(x), 0, 1, 2));
        Fails(() => _ = new Boundary([.. Points, new(double.NaN, 0)]));
        Fails(() => new Boundary(Points).Signed(new(double.NaN, 0)));
        Fails(() => Assert.Equal(double.NaN, double.NaN, 0.1));
    }

    [Fact]
    public void The_greatest_of_values_that_are_not_all_numbers_fails()
    {
        double[] values = [0, double.NaN];
        Fails(() => values.Max());
        Fails(() => values.Max(Math.Abs));
        Fails(() => values.MaxBy(Math.Abs));
    }

    [Fact]
    public void Nothing_to_check_fails()
    {
        Fails(() => BruteForce.AssertWithin(1, _ => 0, []));
        Fails(() => Assert.All(Array.Empty<int>(), _ => { }));
    }

    [Fact]
    public void A_sweep_cannot_pass_by_refusing()
    {
        static bool RefuseIfPlain(Dice dice, Action<string> tell)
        {
            bool plain = dice.Chance(0.1);
            dice.MustBuildIf(plain);
            return !plain;
        }

        Fails(() => Dice.Sweep(0, 100, 0.5, RefuseIfPlain));
        Fails(() => Dice.Sweep(0, 100, 0.5, (dice, _) => dice.Chance(0.3)));
        Dice.Sweep(0, 100, 0.5, (dice, _) => dice.Chance(0.7));
    }

    private static double Dip(double x) => Math.Abs(x - 0.5);

    private static void Fails(Action check) => Assert.ThrowsAny<XunitException>(check);
}
