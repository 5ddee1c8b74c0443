namespace GearCad.Analysis;

/// <summary>The pinion-shaped cutter of a ring in a drive.</summary>
public sealed record RingShaper
{
    /// <summary>z₀, its teeth, or null for two thirds of the ring's.</summary>
    public int? Teeth { get; init; }

    /// <summary>
    /// x₀, its profile shift, or null for minus the ring's. Another value needs a symmetric
    /// involute.
    /// </summary>
    public double? Shift { get; init; }

    /// <summary>Whether it has a pinion's root fillet, which relieves the ring's tips.</summary>
    public bool Fillet { get; init; }
}
