namespace GearCad.Commands;

/// <summary>The figures of inspection.</summary>
internal static class InspectionReport
{
    private const string Mm = Units.Millimetres;

    public static Report AddInspection(this Report report, GearSpec spec, InspectionSizes sizes) =>
        report.AddChord(sizes.Chord).AddSpan(spec, sizes.Span).AddBalls(spec, sizes.Balls);

    public static Report AddChord(this Report report, Chord? chord)
    {
        var figures = chord is null
            ? null
            : new Report()
                .Add("thickness", "Chordal thickness", chord.Thickness, Mm)
                .Add("height", "Chordal height", chord.Height, Mm)
                .Add("diameter", "At diameter", chord.Diameter, Mm);
        return report.Add("chord", "Chord", figures);
    }

    private static Report AddSpan(this Report report, GearSpec spec, ToothSpan? span)
    {
        string countLabel = spec.Internal ? "Spaces spanned" : "Teeth spanned";
        string? widthLabel = spec.HelixAngle == 0 ? null : "Face width needed";
        var figures = span is null
            ? null
            : new Report()
                .Add("teeth", countLabel, span.Teeth)
                .Add("length", "Span", span.Length, Mm)
                .Add("contactDiameter", "Contact diameter", span.ContactDiameter, Mm)
                .Add("leastWidth", widthLabel, span.LeastWidth, Mm);
        return report.Add("span", "Span", figures);
    }

    private static Report AddBalls(this Report report, GearSpec spec, BallSize? balls)
    {
        string over = spec.Internal ? "Between" : "Over";

        // Elsewhere pins read the same as balls.
        bool threePins = spec.HelixAngle != 0 && spec.Teeth % 2 == 1;
        string? pinsLabel = threePins ? "Over three pins" : null;
        var figures = balls is null
            ? null
            : new Report()
                .Add("ballDiameter", "Ball diameter", balls.Diameter, Mm)
                .Add("length", $"{over} two balls", balls.Length, Mm)
                .Add("overPins", pinsLabel, balls.OverPins, Mm)
                .Add("radial", "From the axis, one ball", balls.Radial, Mm)
                .Add("contactDiameter", "Contact diameter", balls.ContactDiameter, Mm);
        return report.Add("overBalls", $"{over} balls", figures);
    }
}
