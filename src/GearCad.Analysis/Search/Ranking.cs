namespace GearCad.Analysis;

/// <summary>
/// The order in which to show a front: the candidate whose worst aim is best, then the best in each
/// aim, then always the one that differs most from those before it. Each aim is measured by a
/// candidate's rank in it. Candidates are known by their index in the front.
/// </summary>
internal sealed class Ranking
{
    private readonly IReadOnlyList<PairCandidate> front;

    // By candidate, then by aim; 0 is the best.
    private readonly double[][] ranks;

    // The winner of each aim, balance first.
    private readonly List<(int Index, SearchAim Aim)> winners = [];

    /// <param name="front">At least one candidate.</param>
    /// <param name="sizeCounts">Whether a smaller centre distance is an aim too.</param>
    public Ranking(IReadOnlyList<PairCandidate> front, bool sizeCounts)
    {
        this.front = front;
        var lastAim = sizeCounts ? SearchAim.Size : SearchAim.ContactRatio;
        int aims = lastAim - SearchAim.Balance;
        ranks = [.. front.Select(_ => new double[aims])];
        for (int column = 0; column < aims; column++)
        {
            RankBy(SearchAim.ContactStress + column, column);
        }

        int balanced = Indices.MinBy(index => ranks[index].Max());
        winners.Insert(0, (balanced, SearchAim.Balance));
    }

    private IEnumerable<int> Indices => Enumerable.Range(0, front.Count);

    /// <summary>
    /// The candidates with the aims that each is best in, found as they are taken.
    /// </summary>
    public IEnumerable<(PairCandidate Candidate, SearchAim[] BestIn)> InOrder()
    {
        int[] first = [.. winners.Select(winner => winner.Index).Distinct()];

        // Each candidate's squared distance, in ranks, from the nearest that has been shown.
        double[] novelty = new double[front.Count];
        Array.Fill(novelty, double.PositiveInfinity);
        for (int shown = 0; shown < front.Count; shown++)
        {
            int next = shown < first.Length ? first[shown] : Indices.MaxBy(index => novelty[index]);
            yield return (front[next], AimsWonBy(next));
            for (int index = 0; index < novelty.Length; index++)
            {
                novelty[index] = Math.Min(novelty[index], SquaredDistance(index, next));
            }
        }
    }

    private void RankBy(SearchAim aim, int column)
    {
        int[] order = [.. Indices.OrderBy(index => front[index].Cost(aim))];
        for (int rank = 0; rank < order.Length; rank++)
        {
            ranks[order[rank]][column] = rank;
        }

        winners.Add((order[0], aim));
    }

    private SearchAim[] AimsWonBy(int index) =>
        [.. winners.Where(winner => winner.Index == index).Select(winner => winner.Aim)];

    private double SquaredDistance(int one, int other)
    {
        double sum = 0;
        for (int column = 0; column < ranks[one].Length; column++)
        {
            double gap = ranks[one][column] - ranks[other][column];
            sum += gap * gap;
        }

        return sum;
    }
}
