namespace GearCad.Analysis;

/// <summary>A point of the exact flank and what the cuts leave on it, in mm.</summary>
public readonly record struct StockSample
{
    /// <summary>The diameter at which it lies.</summary>
    public double Diameter { get; internal init; }

    /// <summary>The stock along the flank's normal.</summary>
    public double Stock { get; internal init; }
}
