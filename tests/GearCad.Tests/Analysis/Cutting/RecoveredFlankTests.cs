namespace GearCad.Tests;

public sealed class RecoveredFlankTests
{
    [Theory]
    [InlineData(false, 20)]
    [InlineData(false, 25)]
    [InlineData(true, 20)]
    public void The_recovered_flanks_lie_far_nearer_to_the_involute_than_the_flats(
        bool ring,
        double coast
    )
    {
        var rack = Rack.Generate(new(RackProfile.Involute) { CoastPressureAngle = coast });
        var gear = Gear.Generate(new(rack, 2, 40) { Internal = ring });
        CutSpec spec = new(gear)
        {
            Tool = ring ? new ShaperCutterSpec() : new RackCutterSpec(),
            Strokes = 8,
        };
        var cut = CutSimulation.Run(spec);
        var flanks = cut.RecoverFlanks(0.001);

        // The space lies between the tooth on +X and the one before it.
        int side = ring ? -1 : 1;
        double[] right = [.. flanks[0].Select(p => Miss(p, -side * p.Angle, 20, side))];
        double[] left =
        [
            .. flanks[1].Select(p => Miss(p, Math.Tau / 40 + side * p.Angle, coast, side)),
        ];
        Assert.True(right.Length > 10 && left.Length > 10);
        Assert.InRange(right.Concat(left).Max(), 1e-9, cut.FlankFlats / 10);
    }

    [Fact]
    public void A_drawing_has_them_only_on_request()
    {
        using Sandbox box = new();
        box.Ok("cut -m 2 -z 20 -o plain.svg");
        box.Ok("cut -m 2 -z 20 --recovered -o both.svg");
        Assert.DoesNotContain("RECOVERED", File.ReadAllText(box["plain.svg"]));
        Assert.Equal(
            2,
            File.ReadAllText(box["both.svg"]).Split("id=\"RECOVERED\"")[1].Split("<path").Length - 1
        );
    }

    // The distance from the involute, for a point at an angle from its tooth's centre line.
    private static double Miss(Vec2 point, double fromCentre, double degrees, int side)
    {
        static double Involute(double angle) => Math.Tan(angle) - angle;
        double pressure = double.DegreesToRadians(degrees);
        double baseRadius = 40 * Math.Cos(pressure);
        double half =
            Math.PI / 80
            + side * (Involute(pressure) - Involute(Math.Acos(baseRadius / point.Length)));
        return baseRadius * Math.Abs(fromCentre - half);
    }
}
