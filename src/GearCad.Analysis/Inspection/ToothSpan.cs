namespace GearCad.Analysis;

/// <summary>What a disc micrometer reads, in mm.</summary>
public sealed record ToothSpan
{
    internal ToothSpan() { }

    /// <summary>k, the teeth between the discs; on a ring, the spaces.</summary>
    public int Teeth { get; internal init; }

    /// <summary>Wk, the base tangent length.</summary>
    public double Length { get; internal init; }

    /// <summary>The diameter at which the discs touch.</summary>
    public double ContactDiameter { get; internal init; }

    /// <summary>The face width that the measurement needs on a helical gear.</summary>
    public double LeastWidth { get; internal init; }
}
