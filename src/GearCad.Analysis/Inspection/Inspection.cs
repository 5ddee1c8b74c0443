namespace GearCad.Analysis;

/// <summary>
/// Sizes by which tooth thickness is checked. All are found on the generated flanks, so they
/// include the backlash.
/// </summary>
public static class Inspection
{
    /// <summary>The chord, span and size over balls of a gear or ring.</summary>
    /// <param name="gear">The gear or ring.</param>
    /// <param name="gauges">The gauges at hand; null to choose them all.</param>
    /// <param name="body">The body, if its width is to be checked against the span's.</param>
    /// <exception cref="DesignException">A given gauge does not touch the flanks.</exception>
    public static InspectionSizes Of(Gear gear, Gauges? gauges = null, Body? body = null)
    {
        ArgumentNullException.ThrowIfNull(gear);
        var balls = BallGauge.Measure(gear, gauges?.BallDiameter);
        var span = SpanGauge.Measure(gear, gauges?.SpanTeeth);
        List<DesignWarning> warnings = [];
        if (gauges?.SpanTeeth is not null && span is not null && body is not null)
        {
            warnings.AddRange(SpanWarnings(span, body));
        }

        if (gauges?.BallDiameter is not null && balls is { Proud: < 0 })
        {
            warnings.Add(BallsBelowTips(-balls.Proud));
        }

        return new()
        {
            Chord = gauges?.ChordDiameter is { } diameter
                ? ChordGauge.Measure(gear, diameter)
                : ChordGauge.Measure(gear),
            Span = span,
            Balls = balls,
            Warnings = [.. warnings],
        };
    }

    /// <summary>The thickness of a rack's tooth at its pitch line, as a chord.</summary>
    public static InspectionSizes OfRack(RackBar bar)
    {
        ArgumentNullException.ThrowIfNull(bar);
        return new() { Chord = ChordGauge.Measure(bar) };
    }

    /// <summary>
    /// Whether a span has a meaning: only involutes with one base circle keep it as the discs roll,
    /// and discs cannot enter a helical ring.
    /// </summary>
    public static bool HasSpan(Gear gear)
    {
        ArgumentNullException.ThrowIfNull(gear);
        var rack = gear.Spec.Rack;
        bool oneBaseCircle = rack.IsInvolute && rack.Right.PressureAngle == rack.Left.PressureAngle;
        bool helicalRing = gear.Spec.Internal && gear.TwistRate != 0;
        return oneBaseCircle && !helicalRing;
    }

    private static DesignWarning[] SpanWarnings(ToothSpan span, Body body)
    {
        double helixWidth = body.Width / (body.Herringbone ? 2 : 1);
        if (!(span.LeastWidth > helixWidth))
        {
            return [];
        }

        Sentence sentence =
            $"The span over {span.Teeth} teeth needs a helix {span.LeastWidth:0.##} mm wide, "
            + $"and there are only {helixWidth:0.##} mm.";
        return
        [
            new(WarningKind.SpanTooWide, sentence)
            {
                Value = helixWidth,
                Limit = span.LeastWidth,
                Parameters = ["span-teeth", "width"],
            },
        ];
    }

    private static DesignWarning BallsBelowTips(double depth) =>
        new(
            WarningKind.BallsBelowTips,
            $"The balls lie {depth:0.####} mm below the tips, where a flat anvil cannot reach them."
        )
        {
            Value = depth,
            Parameters = ["ball-diameter"],
        };
}
