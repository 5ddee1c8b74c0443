namespace GearCad.Tests;

/// <summary>
/// The pair of Tököly, Bošanský and Vanya (2010), whose cutter is pointed at 1.1463 modules.
/// </summary>
public sealed class ShortCutterTests
{
    private const string Pair =
        "pair -m 4 -z 16 --mate-teeth 24 --profile convex-concave --path-radius 8";

    [Fact]
    public void Without_a_dedendum_the_cutter_goes_as_deep_as_it_can_and_says_so()
    {
        var pair = Sandbox.Json(Pair);
        Assert.Equal(1.1463, pair["dedendum"], 1.5e-4);
        Assert.Equal(64 - 8 * pair["dedendum"], pair["pinion.rootDiameter"], 1e-9);
        Assert.Single(pair.Warnings, warning => warning.Contains("deepest that it allows"));
    }

    [Theory]
    [InlineData(Pair + " --dedendum 1.25")]
    [InlineData(Pair + " --addendum 1.1")]
    public void A_given_dedendum_is_kept_and_so_is_the_clearance(string line)
    {
        using Sandbox box = new();
        Assert.Contains("comes to a point at a depth of 1.1463", box.Refused(line));
    }
}
