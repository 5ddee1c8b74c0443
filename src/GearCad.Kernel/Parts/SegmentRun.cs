namespace GearCad.Kernel;

/// <summary>
/// Connected segments that stand a number of times, each a step on from the last. This is how one
/// pitch becomes a gear.
/// </summary>
public sealed class SegmentRun
{
    internal SegmentRun(IEnumerable<Segment> segments) => Segments = [.. segments];

    /// <summary>The segments in their first place.</summary>
    public IReadOnlyList<Segment> Segments { get; }

    /// <summary>How many times they stand.</summary>
    public int Count { get; internal init; } = 1;

    /// <summary>The motion from each place to the next.</summary>
    public PlaneMotion Step { get; internal init; } = PlaneMotion.None;
}
