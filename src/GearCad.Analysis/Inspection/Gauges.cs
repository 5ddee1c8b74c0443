namespace GearCad.Analysis;

/// <summary>
/// The gauges with which a gear is to be checked. What is null is chosen to suit the gear.
/// </summary>
public sealed record Gauges
{
    /// <summary>
    /// k, the teeth to span; on a ring, the spaces. Null for those that touch nearest the middle of
    /// the flank.
    /// </summary>
    public int? SpanTeeth { get; init; }

    /// <summary>
    /// DM, the diameter of the balls or pins in mm. Null for a round size that touches mid-flank
    /// and stands beyond the tips.
    /// </summary>
    public double? BallDiameter { get; init; }

    /// <summary>
    /// The diameter in mm at which to take the chord. Null for the reference circle, or mid-flank
    /// where that misses the flank.
    /// </summary>
    public double? ChordDiameter { get; init; }
}
