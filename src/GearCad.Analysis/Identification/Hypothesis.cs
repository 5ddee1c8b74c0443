namespace GearCad.Analysis;

/// <summary>
/// One account of what a gear is and of how it was measured. Only the amounts of its shifts and its
/// helix angle are left to fit.
/// </summary>
/// <param name="Pitch">The size of its teeth.</param>
/// <param name="PressureAngle">In degrees.</param>
/// <param name="System">The depth of its teeth.</param>
internal sealed record Hypothesis(ToothPitch Pitch, double PressureAngle, ToothSystem System)
{
    public Shifting Shifting { get; init; }

    public Condition Condition { get; init; }

    /// <summary>Whether the diameters of an odd count are true ones, not a caliper's.</summary>
    public bool TrueDiameters { get; init; }

    /// <summary>Whether the helix angle came from a protractor, not from a drawing.</summary>
    public bool RoughHelix { get; init; }

    /// <summary>
    /// −2 ln of how often such a gear is met, beside the commonest. It adds to the sum of squares
    /// of a fit: 1.4 is half as likely, and 4.6 a tenth. The values are judgements, not counts.
    /// </summary>
    public double Rarity { get; init; }
}
