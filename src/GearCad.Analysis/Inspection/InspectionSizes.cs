namespace GearCad.Analysis;

/// <summary>The sizes by which the tooth thickness of a gear, ring or rack is checked.</summary>
public sealed class InspectionSizes
{
    internal InspectionSizes() { }

    /// <summary>The chord; null where no working flank is left.</summary>
    public Chord? Chord { get; internal init; }

    /// <summary>The span; null on a rack, and where no discs touch involute flanks.</summary>
    public ToothSpan? Span { get; internal init; }

    /// <summary>The size over balls; null on a rack, and where none rests on the flanks.</summary>
    public BallSize? Balls { get; internal init; }

    /// <summary>Where a gauge that was asked for cannot be used as usual.</summary>
    public IReadOnlyList<DesignWarning> Warnings { get; internal init; } = [];
}
