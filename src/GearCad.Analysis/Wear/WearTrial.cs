namespace GearCad.Analysis;

/// <summary>One combination of a <see cref="WearSweep"/>.</summary>
public sealed class WearTrial
{
    internal WearTrial(SprocketSpec spec, double width)
    {
        Spec = spec;
        Width = width;
    }

    /// <summary>What was tried, with an evolute's variety filled in.</summary>
    public SprocketSpec Spec { get; }

    /// <summary>The width of its teeth, in mm.</summary>
    public double Width { get; }

    /// <summary>
    /// Their height above the pitch circle, in mm; null where there is no such sprocket.
    /// </summary>
    public double? ToothHeight { get; internal init; }

    /// <summary>
    /// Its life, in lives of the <see cref="SprocketWear.Standard"/> tooth; null where it has none.
    /// </summary>
    public double? RelativeLife { get; internal init; }

    /// <summary>Its life; null where it has none, or the wear coefficient is not known.</summary>
    public double? Hours { get; internal init; }

    /// <summary>
    /// The check that it fails, as a clause; null when it passes all. A tooth that is only lower
    /// than ISO 606 allows has both a fault and a life.
    /// </summary>
    public Sentence? Fault { get; internal init; }

    /// <summary>Its life, as <see cref="WearState.Exposure"/>.</summary>
    internal double? Exposure { get; init; }
}
