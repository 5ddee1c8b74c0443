namespace GearCad.Tests;

public class WarningTests
{
    private static readonly double Alpha = 20 * Math.PI / 180;

    [Fact]
    public void A_usual_gear_ring_and_rack_have_none()
    {
        GearSpec spec = new(Rack.Involute(), 2, 60);
        Assert.Empty(Gear.Generate(spec).Warnings);
        Assert.Empty(Gear.Generate(spec with { Internal = true, TipDiameter = 117 }).Warnings);
        Assert.Empty(RackBar.Generate(spec).Warnings);
    }

    [Fact]
    public void Undercut_gives_the_least_shift()
    {
        // The straight flank must end above the point where the line of action meets the base
        // circle.
        double sin = Math.Sin(Alpha);
        double least = 1.25 - 0.38 * (1 - sin) - 10 * sin * sin / 2;

        var warning = Assert.Single(Gear.Generate(new(Rack.Involute(), 2, 10)).Warnings);
        Assert.Equal(WarningKind.Undercut, warning.Kind);
        Assert.Equal("gear", warning.Part);
        Assert.Equal(0, warning.Value);
        Assert.InRange(warning.Limit!.Value, least, least + 1e-4);
    }

    [Fact]
    public void A_tall_rack_has_thin_tips_and_no_clearance()
    {
        var rack = Rack.Involute(addendum: 2);
        var warnings = RackBar.Generate(new(rack, 2, 10)).Warnings;

        Assert.Equal([WarningKind.ThinTip, WarningKind.NoClearance], warnings.Select(w => w.Kind));
        Assert.Equal(Math.PI - 8 * Math.Tan(Alpha), warnings[0].Value!.Value, 1e-12);
        Assert.Equal(0.4, warnings[0].Limit);
        Assert.Equal(2, warnings[1].Value);
        Assert.Equal(1.25, warnings[1].Limit);
    }

    [Theory]
    [InlineData(20, 4, "The left flank of")]
    [InlineData(4, 20, "The right flank of")]
    [InlineData(4, 4, "The flank of")]
    public void An_edge_is_found_on_either_flank(double right, double left, string start)
    {
        Assert.Null(EdgeRadius(20));
        RackSpec spec = new(RackProfile.ConvexConcave)
        {
            PressureAngle = right,
            CoastPressureAngle = left,
        };
        var gear = Gear.Generate(new(Rack.Generate(spec), 1, 30) { Shift = 0.3 });

        var warning = Assert.Single(gear.Warnings);
        Assert.Equal(WarningKind.FlankEdge, warning.Kind);
        Assert.StartsWith(start, warning.ToString());
        Assert.Equal(2 * EdgeRadius(4)!.Value, warning.Value!.Value, 1e-3);
    }

    [Theory]
    [InlineData(-0.1, 1)]
    [InlineData(0, 0)]
    public void A_convex_sine_warns_of_a_negative_shift(double shift, int count)
    {
        var rack = Rack.Generate(ConvexSine.For(new(RackProfile.Sine), 40));
        var warnings = ConvexSine.Warnings(new(rack, 2, 40) { Shift = shift });
        Assert.Equal(count, warnings.Count(w => w.Kind == WarningKind.ConcaveFlank));
    }

    // On 30 teeth of module 1 with a shift of 0.3, without the equation of meshing. Each point of
    // the rack crosses a circle of the gear twice, and the deepest crossing makes the flank there.
    // At an edge, that point jumps along the rack.
    private static double? EdgeRadius(double pressureAngle)
    {
        const double Radius = 15;
        const double Step = 2e-4;
        Vec2[] rack = ConvexConcaveFlank(pressureAngle * Math.PI / 180);
        double Depth(Vec2 point, double circle)
        {
            double x = Radius + 0.3 + point.Y;
            double y = Math.Sqrt(circle * circle - x * x);
            double turn = Math.Abs(Math.Atan2(y, x) - y / Radius);
            return double.IsNaN(turn) ? double.MinValue : turn - point.X / Radius;
        }

        double? heightBefore = null;
        for (double circle = 15.1; circle < 16.2; circle += Step)
        {
            double height = rack.MaxBy(point => Depth(point, circle)).Y;
            if (height - heightBefore > 0.02)
            {
                return circle - Step / 2;
            }

            heightBefore = height;
        }

        return null;
    }

    // The chord of the path's arc gives the height at which the flank has each angle, and the
    // flank's slope is integrated from there.
    private static Vec2[] ConvexConcaveFlank(double startAngle)
    {
        const double Step = 2e-4;
        List<Vec2> upper = [default];
        for (double angle = startAngle + Step; upper[^1].Y < 1; angle += Step)
        {
            double height = 2 * 4.25 * Math.Sin(angle - startAngle) * Math.Sin(angle);
            double slope = Math.Tan(angle - Step / 2);
            upper.Add(new(upper[^1].X - (height - upper[^1].Y) * slope, height));
        }

        return [.. upper, .. upper.Select(point => -point)];
    }
}
