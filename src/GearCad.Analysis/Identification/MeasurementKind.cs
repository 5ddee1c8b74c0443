namespace GearCad.Analysis;

/// <summary>A length that a caliper can take from a gear or its housing.</summary>
public enum MeasurementKind
{
    /// <summary>Across the tips.</summary>
    TipDiameter,

    /// <summary>Across the roots.</summary>
    RootDiameter,

    /// <summary>Over some teeth, with the jaws flat on the flanks.</summary>
    Span,

    /// <summary>One span less a shorter one: a whole number of base pitches.</summary>
    SpanDifference,

    /// <summary>Between the axes of the gear and its mate.</summary>
    CenterDistance,

    /// <summary>Across the mate's tips.</summary>
    MateTipDiameter,
}
