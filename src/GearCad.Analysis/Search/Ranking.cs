namespace GearCad.Analysis;

/// <summary>
/// Measures candidates against a front. A candidate's rank in an aim is the number of the front's
/// members that are better in it.
/// </summary>
internal sealed class Ranking
{
    private readonly IReadOnlyList<PairCandidate> front;

    // For each aim, the front's costs in rising order.
    private readonly double[][] costs;

    /// <param name="front">At least one candidate.</param>
    /// <param name="sizeCounts">Whether a smaller centre distance is an aim too.</param>
    public Ranking(IReadOnlyList<PairCandidate> front, bool sizeCounts)
    {
        this.front = front;
        var last = sizeCounts ? SearchAim.Size : SearchAim.ContactRatio;
        Aims =
        [
            .. Enum.GetValues<SearchAim>().Where(aim => aim != SearchAim.Balance && aim <= last),
        ];
        costs = [.. Aims.Select(aim => front.Select(pair => pair.Cost(aim)).Order().ToArray())];
    }

    /// <summary>The aims that count, but for balance.</summary>
    public SearchAim[] Aims { get; }

    /// <summary>The worst rank that a candidate would have with some root stress.</summary>
    public double WorstRank(PairCandidate pair, double rootStress)
    {
        double worst = 0;
        for (int i = 0; i < Aims.Length; i++)
        {
            double cost = Aims[i] == SearchAim.RootStress ? rootStress : pair.Cost(Aims[i]);
            worst = Math.Max(worst, RankIn(costs[i], cost));
        }

        return worst;
    }

    /// <summary>Whether one candidate is at least as good as another in every aim.</summary>
    public bool Matches(PairCandidate one, PairCandidate other) =>
        Aims.All(aim => one.Cost(aim) <= other.Cost(aim));

    /// <summary>
    /// The front, each time with the member that differs most, in ranks, from some candidates and
    /// from the members before it. They are found as they are taken.
    /// </summary>
    public IEnumerable<PairCandidate> MostUnlike(IEnumerable<PairCandidate> shown)
    {
        double[][] ranks = [.. front.Select(RanksOf)];

        // Each member's squared distance from the nearest that has been shown.
        double[] novelty = new double[front.Count];
        Array.Fill(novelty, double.PositiveInfinity);
        void Show(double[] own)
        {
            for (int i = 0; i < novelty.Length; i++)
            {
                novelty[i] = Math.Min(novelty[i], SquaredDistance(ranks[i], own));
            }
        }

        foreach (var pair in shown)
        {
            Show(RanksOf(pair));
        }

        for (int taken = 0; taken < front.Count; taken++)
        {
            int next = Enumerable.Range(0, front.Count).MaxBy(i => novelty[i]);
            yield return front[next];
            Show(ranks[next]);
            novelty[next] = -1;
        }
    }

    private static int RankIn(double[] rising, double cost)
    {
        int low = 0;
        int high = rising.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = rising[middle] < cost ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private static double SquaredDistance(double[] one, double[] other)
    {
        double sum = 0;
        for (int i = 0; i < one.Length; i++)
        {
            sum += (one[i] - other[i]) * (one[i] - other[i]);
        }

        return sum;
    }

    private double[] RanksOf(PairCandidate pair) =>
        [.. Aims.Select((aim, i) => (double)RankIn(costs[i], pair.Cost(aim)))];
}
