namespace GearCad.Analysis;

/// <summary>What a gear-tooth caliper reads, in the normal section, in mm.</summary>
public sealed record Chord
{
    internal Chord() { }

    /// <summary>sc, the chord across one tooth.</summary>
    public double Thickness { get; internal init; }

    /// <summary>hc, the chord's depth below the tip.</summary>
    public double Height { get; internal init; }

    /// <summary>
    /// The diameter at which the jaws touch; null on a rack, where they touch at the pitch line.
    /// </summary>
    public double? Diameter { get; internal init; }
}
