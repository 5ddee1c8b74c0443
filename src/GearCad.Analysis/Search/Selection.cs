namespace GearCad.Analysis;

/// <summary>
/// Applies a search's limits to its candidates, and picks those to list: the one whose worst rank
/// is best, then the best in each aim, then always the one that differs most from those before it.
/// </summary>
/// <remarks>
/// The front and the ranks rest on estimated root stresses. The winners are sought among all the
/// candidates by their solved ones, so a wrong estimate cannot keep one out.
/// </remarks>
internal sealed class Selection
{
    // A limit that has to be eased is rounded up to a thousandth.
    private const double LimitSteps = 1000;

    private readonly List<PairCandidate> candidates;
    private readonly Shortlist shortlist;

    public Selection(
        SearchSpec spec,
        List<PairCandidate> candidates,
        Shortlist shortlist,
        ParallelOptions cores
    )
    {
        this.candidates = candidates;
        this.shortlist = shortlist;
        Apply(SearchAim.ContactStress, spec.MostContactStress);
        Apply(SearchAim.RootStress, spec.MostRootStress);
        Apply(SearchAim.Sliding, spec.MostSliding);
        if (
            Unmet.Count > 0
            || shortlist.Best(candidates, SearchAim.RootStress) is not { } strongest
        )
        {
            return;
        }

        // The strongest is within the limit, whatever its estimate says.
        var usable = candidates.FindAll(pair => pair.ElasticRootStress <= shortlist.MostRootStress);
        usable = usable.Count > 0 ? usable : [strongest];
        bool sizeCounts = spec.Space.CenterDistance is null;
        Usable = usable.Count;
        Front = ParetoFront.Of(usable, sizeCounts, cores);
        Ranking ranking = new(Front, sizeCounts);
        ListWinners(ranking, strongest, spec.Results);
        ListOthers(ranking, spec.Results);
    }

    /// <summary>The limits that leave nothing. If there are any, nothing is listed.</summary>
    public List<UnmetLimit> Unmet { get; } = [];

    public int Usable { get; }

    public List<PairCandidate> Front { get; } = [];

    public List<(PairCandidate Pair, SearchAim[] BestIn)> Listed { get; } = [];

    public int Solved => shortlist.Count;

    // A limit that would leave nothing is eased until it leaves something, and is noted.
    private void Apply(SearchAim aim, double? limit)
    {
        if (limit is not { } most || shortlist.Best(candidates, aim) is not { } best)
        {
            return;
        }

        if (best.Cost(aim) > most)
        {
            most = Math.Ceiling(best.Cost(aim) * LimitSteps) / LimitSteps;
            Unmet.Add(new(aim, most));
        }

        if (aim == SearchAim.RootStress)
        {
            shortlist.MostRootStress = most;
        }
        else
        {
            candidates.RemoveAll(pair => pair.Cost(aim) > most);
        }
    }

    private void ListWinners(Ranking ranking, PairCandidate strongest, int wanted)
    {
        PairCandidate BestIn(SearchAim aim) =>
            aim == SearchAim.RootStress ? strongest : shortlist.Best(candidates, aim)!;
        (SearchAim Aim, PairCandidate Pair)[] winners =
        [
            (SearchAim.Balance, shortlist.Best(candidates, ranking.WorstRank)!),
            .. ranking.Aims.Select(aim => (aim, BestIn(aim))),
        ];
        var byPair = winners.GroupBy(winner => winner.Pair, winner => winner.Aim);
        Listed.AddRange(byPair.Take(wanted).Select(aims => (aims.Key, aims.ToArray())));
    }

    // Nearly all will do, so as many as are missing are solved at once.
    private void ListOthers(Ranking ranking, int wanted)
    {
        if (Listed.Count == wanted)
        {
            return;
        }

        var others = ranking.MostUnlike([.. Listed.Select(one => one.Pair)]);
        foreach (var pair in others.Chunk(wanted - Listed.Count).SelectMany(shortlist.Confirm))
        {
            if (!Listed.Exists(one => ranking.Matches(one.Pair, pair)))
            {
                Listed.Add((pair, []));
            }

            if (Listed.Count == wanted)
            {
                return;
            }
        }
    }
}
