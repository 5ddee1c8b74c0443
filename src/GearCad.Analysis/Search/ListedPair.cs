namespace GearCad.Analysis;

/// <summary>One of a search's best trade-offs.</summary>
public sealed class ListedPair
{
    internal ListedPair(PairCandidate candidate, IReadOnlyList<SearchAim> bestIn, PairSpec spec)
    {
        Candidate = candidate;
        BestIn = bestIn;
        Spec = spec;
    }

    /// <summary>Its teeth and figures.</summary>
    public PairCandidate Candidate { get; }

    /// <summary>
    /// The aims in which it is the best; none if it is listed for being different.
    /// </summary>
    public IReadOnlyList<SearchAim> BestIn { get; }

    /// <summary>
    /// What <see cref="GearPair.Design(PairSpec)"/> needs to build it under the search's load. That
    /// has been tried, and gives no interference.
    /// </summary>
    public PairSpec Spec { get; }
}
