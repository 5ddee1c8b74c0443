namespace GearCad.Tests;

/// <summary>
/// Parts in space and their laws of motion, against the kinematics of the textbooks.
/// </summary>
public sealed class DriveTests
{
    [Theory]
    [InlineData("", 60, -0.5)]
    [InlineData("--internal", -20, 0.5)]
    public void A_mate_stands_at_the_centre_distance_and_turns_by_the_ratio(
        string flag,
        double x,
        double turns
    )
    {
        var pair = Sandbox.Json($"pair -m 2 -z 20 --mate-teeth 40 {flag}".Trim());
        Assert.Equal("pinion", pair.At("parts.0.name").GetString());
        Assert.Equal((20, 1), (pair["parts.0.teeth"], pair["parts.0.turns"]));
        AssertNear(default, Vector(pair, "parts.0.origin"));
        AssertNear(new(x, 0, 0), Vector(pair, "parts.1.origin"));
        AssertNear(new(0, 0, 1), Vector(pair, "parts.1.axis"));
        Assert.Equal(turns, pair["parts.1.turns"], 1e-12);
    }

    [Fact]
    public void A_rack_travels_one_circumference_for_each_turn()
    {
        // It lies above a pinion that turns anticlockwise, so it goes to the left.
        var pair = Sandbox.Json("pair -m 2 -z 20 --rack");
        Assert.Equal(0, pair["parts.1.turns"]);
        AssertNear(new(-Math.PI * 40, 0, 0), Vector(pair, "parts.1.travel"));
    }

    [Fact]
    public void A_planetary_set_moves_by_Willis_equation()
    {
        var set = Sandbox.Json("planetary -m 1 --sun 18 --planet 27 --planets 3");
        var names = set.At("parts")
            .EnumerateArray()
            .Select(part => part.GetProperty("name").GetString());
        Assert.Equal(["sun", "planet1", "planet2", "planet3", "ring"], names);

        // The planet's centre moves at half the speed of the sun's pitch circle, and rolls on the
        // ring.
        Assert.Equal(18.0 / (18 + 72), set["parts.2.orbit"], 1e-12);
        Assert.Equal(-18.0 / (2 * 27), set["parts.2.turns"], 1e-12);
        Assert.Equal(0, set["parts.4.turns"]);
        AssertNear(22.5 * new Vec3(-0.5, Math.Sqrt(0.75), 0), Vector(set, "parts.2.origin"));
    }

    [Fact]
    public void A_tilted_part_turns_about_its_own_axis_while_its_carrier_takes_it_round()
    {
        // A wheel of radius 10 stands on the XY plane, 30 from the axis, and rolls round it.
        Placement start = new(new(30, 0, 10), axis: new(1, 0, 0), xAxis: new(0, 0, -1));
        MotionLaw rolling = new() { Turns = -3, Orbit = 1 };
        Vec3 mark = new(10, 0, 0);
        AssertNear(new(30, 0, 0), start.Apply(mark));

        // The mark does not slip on the plane, is on top after a sixth, and is down again after a
        // third.
        Assert.True((rolling.Move(start, 1e-4).Apply(mark) - start.Apply(mark)).Length < 1e-4);
        AssertNear(Vec2.Polar(30, Math.Tau / 6).At(20), rolling.Move(start, 1.0 / 6).Apply(mark));
        AssertNear(Vec2.Polar(30, Math.Tau / 3).At(0), rolling.Move(start, 1.0 / 3).Apply(mark));
    }

    [Fact]
    public void A_drive_needs_square_axes_and_parts_with_different_names()
    {
        var part = Gear.Generate(new(Rack.Involute(), 2, 20)).ToPart(new(10));
        Assert.Throws<ArgumentException>(() => new Placement(default, new(0, 0, 1), new(1, 0, 1)));
        Assert.Throws<ArgumentException>(() => new Placement(default, default, new(1, 0, 0)));
        Assert.Throws<ArgumentException>(() =>
            new Drive("train", [new("idler", part), new("idler", part)])
        );
    }

    private static Vec3 Vector(Result result, string path) =>
        new(result[path + ".0"], result[path + ".1"], result[path + ".2"]);

    private static void AssertNear(Vec3 expected, Vec3 actual) =>
        Assert.True((actual - expected).Length < 1e-9, $"{actual} is not {expected}.");
}
