namespace GearCad.Tests;

public sealed class WearLawTests
{
    private const string Line =
        "wear --chain 16B -z 20 --form evolute --torque 500 --sliding-friction 0.1 --wear-coefficient 1e-5";

    [Theory]
    [InlineData("linear", 4)]
    [InlineData("printed", 2)]
    public void Four_times_the_speed_wears_so_much_more_in_each_revolution(
        string law,
        double factor
    )
    {
        var slow = Sandbox.Json($"{Line} --wear-law {law} --speed 100");
        var fast = Sandbox.Json($"{Line} --wear-law {law} --speed 400");
        Assert.Equal(factor, slow["life.revolutions"] / fast["life.revolutions"], 1e-6);
    }

    [Fact]
    public void Either_report_gives_the_life_by_the_other_law_too()
    {
        var linear = Sandbox.Json($"{Line} --speed 300");
        var printed = Sandbox.Json($"{Line} --speed 300 --wear-law printed");
        Assert.Equal(printed["relativeLife"], linear["relativeLives.printed"]);
        Assert.Equal(linear["relativeLife"], printed["relativeLives.linear"]);
        Assert.NotEqual(linear["relativeLife"], printed["relativeLife"], 0.001);
    }
}
