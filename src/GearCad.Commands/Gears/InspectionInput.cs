namespace GearCad.Commands;

/// <summary>
/// The gauges with which a gear is to be checked. What is null is chosen to suit the gear.
/// </summary>
internal readonly record struct Gauges(int? SpanTeeth, double? BallDiameter);

/// <summary>The parameters and figures of inspection.</summary>
internal static class InspectionInput
{
    public static readonly Parameter SpanTeeth = Parameter.Integer(
        "span-teeth",
        new(1, Limits.Teeth.Most),
        "The teeth to span; on a ring, the spaces."
    ) with
    {
        Otherwise = "those that touch nearest the middle of the flank",
        Example = "3",
        Profiles = ["involute"],
        Only = "with symmetric teeth, and not on a helical ring",
    };

    public static readonly Parameter BallDiameter = Parameter.Number(
        "ball-diameter",
        Units.Millimetres,
        Limits.Size,
        "The balls or pins to measure over."
    ) with
    {
        Otherwise = "a round size that touches mid-flank and stands beyond the tips",
        Example = "3.5",
    };

    public static IEnumerable<Parameter> Parameters =>
        Parameter.Under("Inspection", SpanTeeth, BallDiameter);

    /// <summary>
    /// The gauges that the inputs name for a gear: in a pair or a set, for the first.
    /// </summary>
    public static Gauges Read(Inputs inputs, Gear gear) =>
        new(
            Inspection.HasSpan(gear) ? (int?)inputs.Optional(SpanTeeth) : null,
            inputs.Optional(BallDiameter)
        );

    /// <summary>Warns where a gauge that was asked for cannot be used as usual.</summary>
    public static void Warn(Outcome outcome, Gear gear, Gauges gauges, Body body)
    {
        double width = body.Width / (body.Herringbone ? 2 : 1);
        if (
            gauges.SpanTeeth is not null
            && Inspection.Span(gear, gauges.SpanTeeth) is { } span
            && span.LeastWidth > width
        )
        {
            outcome.Warn(
                $"The span over {span.Teeth} teeth needs a helix {span.LeastWidth:0.##} mm wide, and there are only {width:0.##} mm."
            );
        }

        if (
            gauges.BallDiameter is not null
            && Balls.Over(gear, gauges.BallDiameter) is { Proud: < 0 } balls
        )
        {
            outcome.Warn(
                $"The balls lie {-balls.Proud:0.####} mm below the tips, where a flat anvil cannot reach them."
            );
        }
    }

    public static Report AddInspection(this Report report, Gear gear, Gauges gauges)
    {
        const string Mm = Units.Millimetres;
        var balls = Balls.Over(gear, gauges.BallDiameter);
        string over = gear.Spec.Internal ? "Between" : "Over";
        return report
            .AddChord(Inspection.Chord(gear))
            .Add(
                "span",
                "Span",
                Inspection.Span(gear, gauges.SpanTeeth) is not { } span
                    ? null
                    : new Report()
                        .Add(
                            "teeth",
                            gear.Spec.Internal ? "Spaces spanned" : "Teeth spanned",
                            span.Teeth
                        )
                        .Add("length", "Span", span.Length, Mm)
                        .Add("contactDiameter", "Contact diameter", span.ContactDiameter, Mm)
                        .Add(
                            "leastWidth",
                            gear.TwistRate == 0 ? null : "Face width needed",
                            span.LeastWidth,
                            Mm
                        )
            )
            .Add(
                "overBalls",
                $"{over} balls",
                balls is not { } size
                    ? null
                    : new Report()
                        .Add("ballDiameter", "Ball diameter", size.Diameter, Mm)
                        .Add("length", $"{over} two balls", size.Length, Mm)
                        .Add(
                            "overPins",
                            gear.TwistRate == 0 || gear.Spec.Teeth % 2 == 0
                                ? null
                                : "Over three pins",
                            size.OverPins,
                            Mm
                        )
                        .Add("radial", "From the axis, one ball", size.Radial, Mm)
                        .Add("contactDiameter", "Contact diameter", size.ContactDiameter, Mm)
            );
    }

    /// <summary>Adds a rack's thickness at its pitch line.</summary>
    public static Report AddChord(this Report report, RackBar bar) =>
        report.AddChord(
            new Chord(
                bar.Tooth.Thickness(0) * bar.Spec.Module / bar.Spec.TransverseModule,
                bar.Tooth.TipRadial,
                double.NaN
            )
        );

    private static Report AddChord(this Report report, Chord? chord) =>
        report.Add(
            "chord",
            "Chord",
            chord is not { } found
                ? null
                : new Report()
                    .Add("thickness", "Chordal thickness", found.Thickness, Units.Millimetres)
                    .Add("height", "Chordal height", found.Height, Units.Millimetres)
                    .Add(
                        "diameter",
                        "At diameter",
                        double.IsNaN(found.Diameter) ? null : found.Diameter,
                        Units.Millimetres
                    )
        );
}
