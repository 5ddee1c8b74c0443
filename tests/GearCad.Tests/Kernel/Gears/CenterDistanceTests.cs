namespace GearCad.Tests;

/// <summary>The centre distance of shifted gears.</summary>
public class CenterDistanceTests
{
    // KHK, gear technical reference, tables 4.3 and 4.6. KHK's shift of a ring has the other sign.
    [Theory]
    [InlineData(12, 0.6, 24, 0.36, false, 56.4999)]
    [InlineData(16, 0, 24, -0.5, true, 13.1683)]
    public void A_pair_and_a_shaper_stand_at_the_published_distance(
        int teeth,
        double shift,
        int mateTeeth,
        double mateShift,
        bool ring,
        double distance
    )
    {
        GearSpec pinion = new(Rack.Involute(), 3, teeth) { Shift = shift };
        GearSpec mate = new(Rack.Involute(), 3, mateTeeth) { Shift = mateShift, Internal = ring };
        double working = CenterDistances.Working(pinion, mate)!.Value;
        Assert.Equal(distance, working, 0.0001);
        Assert.Equal(working, CenterDistances.OfShaper(pinion, mate)!.Value, 1e-12);
        Assert.Equal(
            shift + mateShift,
            CenterDistances.ShiftSum(pinion, mate, working)!.Value,
            1e-12
        );
    }
}
