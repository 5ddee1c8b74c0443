using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GearCad.Analysis;

/// <summary>Picks from many candidates those that are worth a designer's time.</summary>
internal static class TradeOffs
{
    private const int Batch = 1024;

    private static readonly string[] Aims =
    [
        "contact stress",
        "root stress",
        "sliding",
        "contact ratio",
        "size",
    ];

    // Ties go by the other aims, so that a candidate never comes before one that beats it.
    private static readonly Comparer<Candidate> ByContactStress = Comparer<Candidate>.Create(
        (one, other) =>
        {
            int order = 0;
            for (int aim = 0; aim < Aims.Length && order == 0; aim++)
            {
                order = Cost(one, aim).CompareTo(Cost(other, aim));
            }

            return order;
        }
    );

    /// <summary>
    /// The candidates that no other beats in every aim at once: Pareto's front, by rising contact
    /// stress.
    /// </summary>
    /// <param name="candidates">In a fixed order, which settles ties.</param>
    /// <param name="sized">Whether a smaller centre distance is an aim too.</param>
    /// <param name="options">The cores to use, and the way to stop.</param>
    public static List<Candidate> Front(
        IEnumerable<Candidate> candidates,
        bool sized,
        ParallelOptions options
    )
    {
        List<Candidate> front = [];
        List<Vector256<double>> rivals = [];
        Vector256<double> Costs(Candidate one) =>
            Vector256.Create(
                one.RootStress,
                one.Sliding,
                -one.ContactRatio,
                sized ? one.CenterDistance : 0
            );

        // No rival has more contact stress, and the latest are the likeliest to win.
        bool Beaten(Candidate one, int from)
        {
            var costs = Costs(one);
            var others = CollectionsMarshal.AsSpan(rivals)[from..];
            for (int i = others.Length - 1; i >= 0; i--)
            {
                if (Vector256.LessThanOrEqualAll(others[i], costs))
                {
                    return true;
                }
            }

            return false;
        }

        // A batch meets the front so far on all cores, and then what is left of it meets itself.
        bool[] beaten = new bool[Batch];
        foreach (var batch in candidates.Order(ByContactStress).Chunk(Batch))
        {
            int known = rivals.Count;
            Parallel.For(0, batch.Length, options, i => beaten[i] = Beaten(batch[i], 0));
            foreach (var one in batch.Where((one, i) => !beaten[i] && !Beaten(one, known)))
            {
                front.Add(one);
                rivals.Add(Costs(one));
            }
        }

        return front;
    }

    /// <summary>
    /// The front in the order in which to show it, with the reason for each: the one whose worst
    /// aim is best, then the best in each aim, then always the one that differs most from those
    /// before it. Each aim is measured by a candidate's rank in it.
    /// </summary>
    public static IEnumerable<(Candidate Candidate, string? BestIn)> Ranked(
        IReadOnlyList<Candidate> front,
        bool sized
    )
    {
        int aims = Aims.Length - (sized ? 0 : 1);
        double[][] ranks = [.. front.Select(_ => new double[aims])];
        Dictionary<int, string> named = [];
        int[] all = [.. Enumerable.Range(0, front.Count)];
        int[] winners =
        [
            .. Enumerable
                .Range(0, aims)
                .Select(aim =>
                {
                    int[] order = [.. all.OrderBy(i => Cost(front[i], aim))];
                    foreach (var (rank, i) in order.Select((i, rank) => (rank, i)))
                    {
                        ranks[i][aim] = rank;
                    }

                    return order[0];
                }),
        ];
        foreach (
            var (i, aim) in winners.Zip(Aims).Prepend((all.MinBy(i => ranks[i].Max()), "balance"))
        )
        {
            named[i] = named.TryGetValue(i, out string? earlier) ? $"{earlier}, {aim}" : aim;
        }

        double[] apart = [.. all.Select(_ => double.PositiveInfinity)];
        int[] first = [.. named.Keys];
        for (int shown = 0; shown < front.Count; shown++)
        {
            int next = shown < first.Length ? first[shown] : all.MaxBy(i => apart[i]);
            yield return (front[next], named.GetValueOrDefault(next));
            foreach (int i in all)
            {
                apart[i] = Math.Min(apart[i], Apart(ranks[i], ranks[next]));
            }
        }
    }

    private static double Apart(double[] one, double[] other)
    {
        double sum = 0;
        for (int aim = 0; aim < one.Length; aim++)
        {
            sum += (one[aim] - other[aim]) * (one[aim] - other[aim]);
        }

        return sum;
    }

    private static double Cost(Candidate one, int aim) =>
        aim switch
        {
            0 => one.ContactStress,
            1 => one.RootStress,
            2 => one.Sliding,
            3 => -one.ContactRatio,
            _ => one.CenterDistance,
        };
}
