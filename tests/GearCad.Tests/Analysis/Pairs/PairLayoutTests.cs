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

    [Fact]
    public void A_racks_pitch_line_stands_off_by_the_shift()
    {
        var spec = Pair(20, 30) with { MateKind = MateKind.Rack };

        Assert.Equal(20.6, PairLayout.Of(spec with { Shift = 0.3 }).CenterDistance, 1e-12);
        Assert.Equal(0.3, PairLayout.Of(spec with { CenterDistance = 20.6 }).Pinion.Shift, 1e-12);
    }

    [Fact]
    public void The_shifts_of_curved_flanks_cancel()
    {
        var spec = Pair(20, 60) with { Rack = Rack.Sine() };

        Assert.Equal(-0.3, PairLayout.Of(spec with { Shift = 0.3 }).Mate.Shift);
        Assert.Equal(-0.3, PairLayout.Of(spec with { MateShift = 0.3 }).Pinion.Shift);
    }

    // Each tip stays a quarter of a module from the other's root.
    [Fact]
    public void Tips_are_shortened_to_keep_the_clearance()
    {
        var layout = PairLayout.Of(Pair(20, 60) with { Shift = 0.5, CenterDistance = 82 });
        double mateShift = ShiftSum(80, 82) - 0.5;

        Assert.Equal(
            2 * (82 - 60 + Module * (1 - mateShift)),
            layout.Pinion.TipDiameter!.Value,
            1e-9
        );
        Assert.Equal(2 * (82 - 20 + Module * (1 - 0.5)), layout.Mate.TipDiameter!.Value, 1e-9);
    }

    // Pushed 0.1 mm deeper into its ring, the pinion needs that much off both tips.
    [Fact]
    public void So_are_those_of_a_ring_and_its_pinion()
    {
        var spec = Pair(20, 60) with { MateKind = MateKind.Ring, Shift = 0, MateShift = 0 };
        var layout = PairLayout.Of(spec with { CenterDistance = 40.1 });

        Assert.Equal(44 - 0.2, layout.Pinion.TipDiameter!.Value, 1e-9);
        Assert.Equal(116 + 0.2, layout.Mate.TipDiameter!.Value, 1e-9);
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
