namespace GearCad.Tests;

/// <summary>Shifts, centre distances and tips, by the formulas of ISO 21771.</summary>
public class PairLayoutTests
{
    private const double Module = 2;
    private static readonly double Alpha = double.DegreesToRadians(20);

    // The smaller gear takes more of a positive sum and less of a negative one, in the ratio of the
    // teeth.
    [Theory]
    [InlineData(20, 60, 81, 0.75)]
    [InlineData(20, 60, 79, 0.25)]
    [InlineData(60, 20, 81, 0.25)]
    [InlineData(60, 20, 79, 0.75)]
    [InlineData(30, 30, 61, 0.5)]
    public void A_centre_distance_alone_favours_the_smaller_gear(
        int teeth,
        int mateTeeth,
        double distance,
        double pinionShare
    )
    {
        double sum = ShiftSum(teeth + mateTeeth, distance);
        var layout = PairLayout.Of(Pair(teeth, mateTeeth) with { CenterDistance = distance });

        Assert.Equal(pinionShare * sum, layout.Pinion.Shift, 1e-12);
        Assert.Equal((1 - pinionShare) * sum, layout.Mate.Shift, 1e-12);
    }

    [Theory]
    [InlineData(41)]
    [InlineData(39.5)]
    public void A_ring_takes_the_whole_sum(double distance)
    {
        var spec = Pair(20, 60) with { MateKind = MateKind.Ring, CenterDistance = distance };
        var layout = PairLayout.Of(spec);

        Assert.Equal(0, layout.Pinion.Shift);
        Assert.Equal(ShiftSum(20 - 60, -distance), layout.Mate.Shift, 1e-12);
    }

    [Fact]
    public void One_shift_leaves_the_rest_of_the_sum_to_the_other()
    {
        double rest = ShiftSum(80, 81) - 0.2;
        var spec = Pair(20, 60) with { CenterDistance = 81 };

        Assert.Equal(rest, PairLayout.Of(spec with { Shift = 0.2 }).Mate.Shift, 1e-12);
        Assert.Equal(rest, PairLayout.Of(spec with { MateShift = 0.2 }).Pinion.Shift, 1e-12);
    }

    [Fact]
    public void A_planet_and_its_sun_split_the_sum_like_a_pair()
    {
        PlanetarySpec spec = new(Rack.Involute(), Module, new(18) { Planet = 27 });
        var layout = PlanetaryLayout.Of(spec with { CenterDistance = 46 });

        Assert.Equal(0.6 * ShiftSum(45, 46), layout.Sun.Shift, 1e-12);
        Assert.Equal(0.4 * ShiftSum(45, 46), layout.Planet.Shift, 1e-12);
        Assert.Equal(ShiftSum(27 - 72, -46), layout.Planet.Shift + layout.Ring.Shift, 1e-11);
    }

    private static PairSpec Pair(int teeth, int mateTeeth) =>
        new(Rack.Involute(), Module, teeth, mateTeeth);

    // A ring's teeth, and its centre distance, count as negative.
    private static double ShiftSum(int teethSum, double distance)
    {
        double working = Math.Acos(Module * teethSum / 2 * Math.Cos(Alpha) / distance);
        double gain = Math.Tan(working) - working - (Math.Tan(Alpha) - Alpha);
        return teethSum * gain / (2 * Math.Tan(Alpha));
    }
}
