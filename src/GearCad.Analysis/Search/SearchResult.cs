namespace GearCad.Analysis;

/// <summary>
/// What a <see cref="PairSearch"/> found. If it lists nothing, <see cref="UnmetLimits"/> names the
/// limits that are to blame; if that is empty too, no pair has the ratio, size and contact.
/// </summary>
public sealed class SearchResult
{
    internal SearchResult() { }

    /// <summary>b, the face width of every pair, in mm.</summary>
    public double Width { get; internal init; }

    /// <summary>
    /// How many pairs had usable teeth, and so had their contact and stresses worked out.
    /// </summary>
    public int Analysed { get; internal init; }

    /// <summary>
    /// How many of those are within all the limits, by the estimates of their root stress.
    /// </summary>
    public int Usable { get; internal init; }

    /// <summary>
    /// The usable pairs that no other beats in every aim (Pareto's front), by rising contact
    /// stress. Their elastic root stresses are estimates.
    /// </summary>
    public IReadOnlyList<PairCandidate> Front { get; internal init; } = [];

    /// <summary>
    /// The best trade-offs of the front: the most balanced, then the best in each aim, then always
    /// the one that differs most from those before it.
    /// </summary>
    public IReadOnlyList<ListedPair> Listed { get; internal init; } = [];

    /// <summary>How many pairs were built and solved to find the listed ones.</summary>
    internal int Solved { get; init; }

    /// <summary>The limits that would have to be eased for any pair to be left.</summary>
    public IReadOnlyList<UnmetLimit> UnmetLimits { get; internal init; } = [];

    /// <summary>What to know of the listed pairs.</summary>
    public IReadOnlyList<DesignWarning> Warnings { get; internal init; } = [];
}
