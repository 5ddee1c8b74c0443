namespace GearCad.Tests;

public class RackSpecTests
{
    private static readonly RackSpec Involute = new(RackProfile.Involute);

    [Theory]
    [InlineData(Iso53Profile.A, 1.25, 0.38)]
    [InlineData(Iso53Profile.B, 1.25, 0.3)]
    [InlineData(Iso53Profile.C, 1.25, 0.25)]
    [InlineData(Iso53Profile.D, 1.4, 0.39)]
    public void The_profiles_of_ISO_53(Iso53Profile profile, double dedendum, double toolRadius)
    {
        var rack = Rack.Generate(Involute with { Iso53 = profile });
        Assert.Equal(dedendum, rack.Dedendum);
        Assert.Equal(toolRadius, rack.ToolRadius);
    }

    [Fact]
    public void A_rack_tells_the_values_in_effect()
    {
        var given = Involute with
        {
            CoastPressureAngle = 16,
            Protuberance = 0.03,
            TipRelief = 0.02,
        };
        var expected = given with
        {
            PressureAngle = 20,
            Dedendum = 1.25,
            ProtuberanceAngle = 8,
            TipReliefLength = 0.6,
        };

        var rack = Rack.Generate(given);
        Assert.Equal(expected, rack.Spec);
        Assert.Equal(16, rack.CoastPressureAngle, 1e-12);
        Assert.True(rack.IsInvolute);
        Assert.False(rack.IsSymmetric);
        Assert.Equal(1.25, Rack.Sine().Spec!.Amplitude);
    }

    [Fact]
    public void Each_profile_is_the_one_that_its_word_names()
    {
        foreach (var profile in Enum.GetValues<RackProfile>())
        {
            string word = RackInput.NameOf(profile).Replace("-", "");
            Assert.Equal(profile.ToString(), word, ignoreCase: true);
            Assert.Equal(profile == RackProfile.Involute, Rack.Generate(new(profile)).IsInvolute);
        }
    }

    [Fact]
    public void A_mate_gets_the_arcs_the_other_way_round()
    {
        var rack = Rack.Generate(new(RackProfile.Cycloid) { RootPathRadius = 5 });
        var mate = rack.ForMate().Spec!;
        Assert.Equal(5, mate.PathRadius);
        Assert.Equal(3, mate.RootPathRadius);

        // The mate's spec must describe a rack that runs true with the first.
        var (least, most) = RackModels.Gaps(new(rack, 2, 20), new(Rack.Generate(mate), 2, 31));
        Assert.InRange(least, -1e-4, 1e-4);
        Assert.InRange(most, -1e-4, 1e-4);
    }

    [Fact]
    public void Values_without_an_effect_or_a_meaning_are_refused()
    {
        AssertRefused("amplitude", Involute with { Amplitude = 2 });
        AssertRefused("tip-relief-length", Involute with { TipReliefLength = 0.5 });
        AssertRefused("pressure-angle", new(RackProfile.Cycloid) { PressureAngle = 20 });
        AssertRefused("tool-radius", new(RackProfile.Hyperbolic) { ToolRadius = 0.2 });
        AssertRefused("profile", new((RackProfile)9));
        AssertRefused("iso53", Involute with { Iso53 = (Iso53Profile)9 });
        AssertRefused("protuberance", Involute with { Protuberance = double.NaN });
        AssertRefused("tip-relief", Involute with { TipRelief = -0.1 });
        AssertRefused("addendum", Involute with { Addendum = double.NaN });
        AssertRefused("coast-pressure-angle", Involute with { CoastPressureAngle = double.NaN });
        AssertRefused("path-radius", new(RackProfile.Cycloid) { PathRadius = double.NaN });
    }

    private static void AssertRefused(string parameter, RackSpec spec) =>
        Assert.Equal(
            parameter,
            Assert.Throws<DesignException>(() => Rack.Generate(spec)).Parameter
        );
}
