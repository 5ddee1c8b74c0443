namespace GearCad.Tests;

public class InspectionSizesTests
{
    private static readonly double Alpha = 20 * Math.PI / 180;

    [Fact]
    public void A_span_warns_of_a_helix_that_is_too_narrow()
    {
        // Wk and Wk·sin βb, by the textbook's formulas.
        double transverse = Math.Atan(Math.Tan(Alpha) / Math.Cos(Math.PI / 6));
        double span =
            2 * Math.Cos(Alpha) * (5.5 * Math.PI + 30 * (Math.Tan(transverse) - transverse));
        double needed = span * Math.Sin(Math.PI / 6) * Math.Cos(Alpha);
        var gear = Gear.Generate(new(Rack.Involute(), 2, 30) { HelixAngle = 30 });
        Gauges gauges = new() { SpanTeeth = 6 };
        Body body = new(20);

        Assert.Empty(Inspection.Of(gear, gauges, body).Warnings);
        var sizes = Inspection.Of(gear, gauges, body with { Herringbone = true });
        Assert.Equal(span, sizes.Span!.Length, 1e-9);
        var warning = Assert.Single(sizes.Warnings);
        Assert.Equal(WarningKind.SpanTooWide, warning.Kind);
        Assert.Equal(10, warning.Value);
        Assert.Equal(needed, warning.Limit!.Value, 1e-9);
    }

    [Fact]
    public void Balls_warn_where_they_lie_below_the_tips()
    {
        // KHK's gear technical reference gives 22.2941 mm over these balls.
        var gear = Gear.Generate(new(Rack.Involute(), 1, 20) { TipDiameter = 22.5 });
        var sizes = Inspection.Of(gear, new() { BallDiameter = 1.7 });

        var warning = Assert.Single(sizes.Warnings);
        Assert.Equal(WarningKind.BallsBelowTips, warning.Kind);
        Assert.Equal((22.5 - 22.2941) / 2, warning.Value!.Value, 1e-4);
    }

    [Fact]
    public void Three_pins_span_the_whole_circle_of_their_centres()
    {
        // The textbook's involute function gives the pressure angle at the centres.
        const double Pin = 3.5;
        double transverse = Math.Atan(Math.Tan(Alpha) / Math.Cos(Math.PI / 6));
        double baseDiameter = 2 * 21 / Math.Cos(Math.PI / 6) * Math.Cos(transverse);
        double involute =
            Math.Tan(transverse) - transverse + Pin / (2 * 21 * Math.Cos(Alpha)) - Math.PI / 42;
        double angle = transverse;
        for (int step = 0; step < 20; step++)
        {
            angle -= (Math.Tan(angle) - angle - involute) / Math.Pow(Math.Tan(angle), 2);
        }

        double centers = baseDiameter / Math.Cos(angle);
        var gear = Gear.Generate(new(Rack.Involute(), 2, 21) { HelixAngle = 30 });
        var balls = Inspection.Of(gear, new() { BallDiameter = Pin }).Balls!;
        Assert.Equal(centers + Pin, balls.OverPins!.Value, 1e-9);
        Assert.Equal(centers * Math.Cos(Math.PI / 42) + Pin, balls.Length, 1e-9);
    }

    [Fact]
    public void A_rack_has_a_chord_at_its_pitch_line()
    {
        var bar = RackBar.Generate(new(Rack.Involute(), 3, 10) { HelixAngle = 20 });
        var chord = Inspection.OfRack(bar).Chord!;

        Assert.Equal(1.5 * Math.PI, chord.Thickness, 1e-12);
        Assert.Equal(3, chord.Height, 1e-12);
        Assert.Null(chord.Diameter);
    }
}
