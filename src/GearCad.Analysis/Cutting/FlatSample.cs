namespace GearCad.Analysis;

/// <summary>A point of the exact flank when the cuts fall as badly as they can, in mm.</summary>
public readonly record struct FlatSample
{
    /// <summary>The diameter at which it lies.</summary>
    public double Diameter { get; internal init; }

    /// <summary>The height of the ridge over it.</summary>
    public double Height { get; internal init; }

    /// <inheritdoc cref="CutRecovery.SecondOrder"/>
    public double SecondOrder { get; internal init; }

    /// <inheritdoc cref="CutRecovery.ThirdOrder"/>
    public double ThirdOrder { get; internal init; }
}
