using static System.Math;

namespace GearCad.Tests;

/// <summary>Every inspection size of an involute, and the gauges that are chosen for it.</summary>
public class InvoluteGaugeTests
{
    // m, z (negative for a ring), x and β.
    public static TheoryData<double, int, double, double> Gears =>
        new()
        {
            { 2, 24, 0, 0 },
            { 1, 19, 0.4, 0 },
            { 0.5, 45, -0.3, 0 },
            { 7, 60, 0.3, 0 },
            { 2, 21, 0.3, 25 },
            { 3, 100, -0.2, -40 },
            { 2, -51, -0.3, 0 },
            { 1, -80, 0.2, 0 },
            { 2, -61, -0.1, 20 },
        };

    [Theory]
    [MemberData(nameof(Gears))]
    public void The_chord_is_taken_at_the_reference_circle(
        double module,
        int teeth,
        double shift,
        double helix
    )
    {
        InvoluteTooth tooth = new(module, teeth, shift, helix);
        AssertChord(tooth, tooth.Diameter, Inspection.Of(tooth.Generate()).Chord!);
    }

    // The reference circle lies in the fillet, or less than a twentieth of a module below the tip.
    [Theory]
    [InlineData(1.2)]
    [InlineData(-0.97)]
    public void The_chord_moves_to_the_shifted_pitch_line_where_that_circle_misses_the_flank(
        double shift
    )
    {
        InvoluteTooth tooth = new(2, 60, shift, 0);
        AssertChord(tooth, tooth.ShiftedDiameter, Inspection.Of(tooth.Generate()).Chord!);
    }

    // The first gear is undercut above its shifted pitch line, and the second ends below it.
    [Theory]
    [InlineData(-0.97, 30.06, 0.2)]
    [InlineData(0, 29.9, 0.8)]
    public void The_chord_keeps_a_fifth_of_the_flank_from_its_ends(
        double shift,
        double tip,
        double share
    )
    {
        var gear = Gear.Generate(new(Rack.Involute(), 1, 30) { Shift = shift, TipDiameter = tip });
        double diameter = gear.FormDiameter + share * (tip - gear.FormDiameter);
        Assert.Equal(diameter, Inspection.Of(gear).Chord!.Diameter!.Value, 1e-9);
    }

    [Fact]
    public void The_usual_span_of_the_smallest_gear_is_over_two_teeth()
    {
        InvoluteTooth tooth = new(1, 5, 0.3, 0);
        Assert.Equal(tooth.Span(2), Inspection.Of(tooth.Generate()).Span!.Length, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Gears))]
    public void The_span_touches_nearest_the_shifted_pitch_line(
        double module,
        int teeth,
        double shift,
        double helix
    )
    {
        InvoluteTooth tooth = new(module, teeth, shift, helix);
        var span = Inspection.Of(tooth.Generate()).Span;
        if (teeth < 0 && helix != 0)
        {
            Assert.Null(span);
            return;
        }

        int best = Enumerable
            .Range(1, tooth.Teeth)
            .MinBy(count => Abs(tooth.SpanContact(count) - tooth.ShiftedDiameter));
        Assert.Equal(best, span!.Teeth);
        Assert.Equal(tooth.Span(best), span.Length, 1e-9);
        Assert.Equal(tooth.SpanContact(best), span.ContactDiameter, 1e-9);
        Assert.Equal(tooth.Span(best) * Sin(tooth.BaseHelix), span.LeastWidth, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Gears))]
    public void The_size_over_balls_follows_from_the_involute_function(
        double module,
        int teeth,
        double shift,
        double helix
    )
    {
        InvoluteTooth tooth = new(module, teeth, shift, helix);
        double ball = 1.75 * module;
        double centers = tooth.BallCenters(ball);
        double acrossCenters = teeth % 2 == 0 ? centers : centers * Cos(PI / 2 / teeth);
        double overBalls = acrossCenters + tooth.Outward * ball;

        var size = Inspection.Of(tooth.Generate(), new() { BallDiameter = ball }).Balls!;
        Assert.Equal(overBalls, size.Length, 1e-8);
        Assert.Equal((centers + tooth.Outward * ball) / 2, size.Radial, 1e-8);
        Assert.Equal(tooth.BallContact(ball), size.ContactDiameter, 1e-8);
        Assert.Equal(tooth.Proud(ball), size.Proud, 1e-8);
        if (helix == 0)
        {
            Assert.Equal(overBalls, size.OverPins!.Value, 1e-8);
        }
        else if (teeth > 0)
        {
            Assert.Equal(centers + ball, size.OverPins!.Value, 1e-8);
        }
        else
        {
            Assert.Null(size.OverPins);
        }
    }

    [Theory]
    [MemberData(nameof(Gears))]
    public void The_usual_ball_is_the_round_size_nearest_the_ideal_that_stands_proud(
        double module,
        int teeth,
        double shift,
        double helix
    )
    {
        InvoluteTooth tooth = new(module, teeth, shift, helix);
        double ideal = tooth.BallAt(tooth.ShiftedDiameter);
        double step = ideal switch
        {
            < 2 => 0.025,
            < 5 => 0.1,
            _ => 0.25,
        };
        double ball = step * Round(ideal / step);
        while (tooth.Proud(ball) < 0.02 * module)
        {
            ball += step;
        }

        Assert.Equal(ball, Inspection.Of(tooth.Generate()).Balls!.Diameter, 1e-12);
    }

    [Theory]
    [InlineData(40, 0)]
    [InlineData(21, 25)]
    [InlineData(-60, 0)]
    public void A_ball_is_refused_where_it_would_rest_on_the_tips(int teeth, double helix)
    {
        InvoluteTooth tooth = new(2, teeth, 0, helix);
        double largest = tooth.BallAt(tooth.TipDiameter);
        var gear = tooth.Generate();

        Assert.NotNull(Inspection.Of(gear, new() { BallDiameter = largest - 0.01 }).Balls);
        Assert.Throws<DesignException>(() =>
            Inspection.Of(gear, new() { BallDiameter = largest + 0.01 })
        );
    }

    [Theory]
    [InlineData(2, 40, 0)]
    [InlineData(2, 30, 25)]
    [InlineData(2, -60, 0)]
    public void A_span_is_refused_where_the_discs_would_miss_the_flank(
        double module,
        int teeth,
        double helix
    )
    {
        InvoluteTooth tooth = new(module, teeth, 0, helix);
        var gear = tooth.Generate();
        double[] ends = [gear.FormDiameter, tooth.TipDiameter];
        for (int count = 1; count <= 12; count++)
        {
            double contact = tooth.SpanContact(count);
            var refusal = Record.Exception(() => Inspection.Of(gear, new() { SpanTeeth = count }));
            Assert.Equal(contact < ends.Min() || contact > ends.Max(), refusal is DesignException);
        }
    }

    private static void AssertChord(InvoluteTooth tooth, double diameter, Chord chord)
    {
        Assert.Equal(diameter, chord.Diameter!.Value, 1e-9);
        Assert.Equal(tooth.Chord(diameter).Thickness, chord.Thickness, 1e-9);
        Assert.Equal(tooth.Chord(diameter).Height, chord.Height, 1e-9);
    }
}
