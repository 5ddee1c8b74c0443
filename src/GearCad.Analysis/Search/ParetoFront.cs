using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GearCad.Analysis;

/// <summary>The candidates that no other beats in every aim at once.</summary>
internal sealed class ParetoFront
{
    // Enough candidates to keep the cores busy, and few enough that most are beaten by those of
    // earlier batches, which is the part that runs in parallel.
    private const int BatchSize = 1024;

    // Ties go by the other aims, so that a candidate never comes before one that beats it.
    private static readonly Comparer<PairCandidate> ByContactStress =
        Comparer<PairCandidate>.Create(CompareCosts);

    private readonly List<PairCandidate> members = [];

    // The members' costs in every aim but contact stress, in which none is worse than a newcomer.
    private readonly List<Vector256<double>> costs = [];
    private readonly bool sizeCounts;

    private ParetoFront(bool sizeCounts) => this.sizeCounts = sizeCounts;

    /// <summary>The front, by rising contact stress.</summary>
    /// <param name="candidates">In a fixed order, which settles ties.</param>
    /// <param name="sizeCounts">Whether a smaller centre distance is an aim too.</param>
    /// <param name="options">The cores to use, and the way to stop.</param>
    public static List<PairCandidate> Of(
        IEnumerable<PairCandidate> candidates,
        bool sizeCounts,
        ParallelOptions options
    )
    {
        ParetoFront front = new(sizeCounts);
        foreach (var batch in candidates.Order(ByContactStress).Chunk(BatchSize))
        {
            front.Admit(batch, options);
        }

        return front.members;
    }

    private static int CompareCosts(PairCandidate one, PairCandidate other)
    {
        int order = 0;
        for (var aim = SearchAim.ContactStress; aim <= SearchAim.Size && order == 0; aim++)
        {
            order = one.Cost(aim).CompareTo(other.Cost(aim));
        }

        return order;
    }

    // A batch meets the front so far on all cores, and then what is left of it meets itself.
    private void Admit(PairCandidate[] batch, ParallelOptions options)
    {
        int earlier = members.Count;
        bool[] beaten = new bool[batch.Length];
        Parallel.For(0, batch.Length, options, i => beaten[i] = IsBeaten(batch[i], firstRival: 0));
        for (int i = 0; i < batch.Length; i++)
        {
            if (!beaten[i] && !IsBeaten(batch[i], firstRival: earlier))
            {
                members.Add(batch[i]);
                costs.Add(Costs(batch[i]));
            }
        }
    }

    // The latest members are the likeliest to win, so they are tried first.
    private bool IsBeaten(PairCandidate candidate, int firstRival)
    {
        var own = Costs(candidate);
        var rivals = CollectionsMarshal.AsSpan(costs)[firstRival..];
        for (int i = rivals.Length - 1; i >= 0; i--)
        {
            if (Vector256.LessThanOrEqualAll(rivals[i], own))
            {
                return true;
            }
        }

        return false;
    }

    private Vector256<double> Costs(PairCandidate candidate) =>
        Vector256.Create(
            candidate.Cost(SearchAim.RootStress),
            candidate.Cost(SearchAim.Sliding),
            candidate.Cost(SearchAim.ContactRatio),
            sizeCounts ? candidate.Cost(SearchAim.Size) : 0
        );
}
