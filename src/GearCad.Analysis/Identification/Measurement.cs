namespace GearCad.Analysis;

/// <summary>One thing to measure.</summary>
/// <param name="Kind">What is measured.</param>
/// <param name="Teeth">The teeth of a span, or of the longer of two; otherwise 0.</param>
/// <param name="FewerTeeth">The teeth of the shorter of two spans; otherwise 0.</param>
public readonly record struct Measurement(MeasurementKind Kind, int Teeth = 0, int FewerTeeth = 0)
{
    /// <summary>Its name, such as "span over 3 teeth".</summary>
    public override string ToString() =>
        Kind switch
        {
            MeasurementKind.TipDiameter => "tip diameter",
            MeasurementKind.RootDiameter => "root diameter",
            MeasurementKind.Span => SpanName,
            MeasurementKind.SpanDifference => FormattableString.Invariant(
                $"{SpanName} less that over {FewerTeeth}"
            ),
            MeasurementKind.CenterDistance => "centre distance",
            _ => "mate's tip diameter",
        };

    private string SpanName =>
        Teeth == 1 ? "span over 1 tooth" : FormattableString.Invariant($"span over {Teeth} teeth");

    internal static Measurement BetweenSpans(int teeth, int otherTeeth) =>
        new(
            MeasurementKind.SpanDifference,
            Math.Max(teeth, otherTeeth),
            Math.Min(teeth, otherTeeth)
        );
}
