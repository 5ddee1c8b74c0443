namespace GearCad.Analysis;

/// <summary>A reading, beside the one that a new gear would give. Both are in mm.</summary>
/// <param name="Measurement">What was measured.</param>
/// <param name="Measured">What the caliper read.</param>
/// <param name="Expected">What it would read on the candidate, unworn and without backlash.</param>
public readonly record struct MeasuredLength(
    Measurement Measurement,
    double Measured,
    double Expected
)
{
    /// <summary>The reading less the expected one. Wear makes it negative.</summary>
    public double Deviation => Measured - Expected;
}
