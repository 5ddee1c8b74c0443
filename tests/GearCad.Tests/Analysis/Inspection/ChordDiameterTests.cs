namespace GearCad.Tests;

public sealed class ChordDiameterTests
{
    [Theory]
    [InlineData("gear -m 2 -z 40", 82.5, 1, "")]
    [InlineData("gear -m 2 -z 40 --internal", 78.5, -1, "")]
    [InlineData("pair -m 2 -z 40 --mate-teeth 50", 78, 1, "pinion.")]
    public void The_chord_at_a_chosen_diameter_is_the_involutes(
        string line,
        double diameter,
        int side,
        string group
    )
    {
        static double Involute(double angle) => Math.Tan(angle) - angle;
        double pressure = double.DegreesToRadians(20);
        double local = Math.Acos(80 * Math.Cos(pressure) / diameter);
        double half = Math.PI / 80 + side * (Involute(pressure) - Involute(local));

        var result = Sandbox.Json(Invariant($"{line} --chord-diameter {diameter}"));
        Assert.Equal(diameter * Math.Sin(half), result[group + "chord.thickness"], 1e-9);
        Assert.Equal(
            side * (40 + 2 * side - diameter / 2 * Math.Cos(half)),
            result[group + "chord.height"],
            1e-9
        );
    }

    [Fact]
    public void A_diameter_off_the_tooth_is_refused()
    {
        using Sandbox box = new();
        Assert.Contains("75 mm and 84 mm", box.Refused("gear -m 2 -z 40 --chord-diameter 90"));
    }
}
