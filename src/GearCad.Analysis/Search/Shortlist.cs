namespace GearCad.Analysis;

/// <summary>
/// Finds the best candidates by their true elastic root stress, and solves only those that could
/// win if their estimate were too high by the whole margin.
/// </summary>
/// <param name="specOf">How to build a candidate.</param>
/// <param name="load">The materials.</param>
/// <param name="margin">The share by which a first estimate may be wrong.</param>
/// <param name="cores">The cores to use, and the way to stop.</param>
internal sealed class Shortlist(
    Func<PairCandidate, PairSpec> specOf,
    LoadSpec load,
    double margin,
    ParallelOptions cores
)
{
    /// <summary>Several times the usual error of a first estimate.</summary>
    public const double UsualMargin = 0.08;

    /// <summary>A margin with which no estimate rules a candidate out.</summary>
    public const double EndlessMargin = 1 / NarrowShare;

    // The share of the margin that an estimate among the contenders alone still needs.
    private const double NarrowShare = 0.25;

    // Null for a candidate that cannot be built, or whose stress does not converge.
    private readonly Dictionary<PairCandidate, PairCandidate?> solved = new(
        ReferenceEqualityComparer.Instance
    );

    /// <summary>The greatest elastic root stress that a candidate may have, in MPa.</summary>
    public double MostRootStress { get; set; } = double.PositiveInfinity;

    /// <summary>How many candidates have been built and solved.</summary>
    public int Count => solved.Count;

    /// <summary>The best in one aim, solved; null if none is within the limit.</summary>
    public PairCandidate? Best(IEnumerable<PairCandidate> candidates, SearchAim aim) =>
        Best(candidates, (pair, root) => aim == SearchAim.RootStress ? root : pair.Cost(aim));

    /// <summary>The same for any cost. Ties go to the lower contact stress.</summary>
    /// <param name="candidates">The candidates.</param>
    /// <param name="cost">
    /// That of a candidate with some root stress. It never falls as that rises.
    /// </param>
    public PairCandidate? Best(
        IEnumerable<PairCandidate> candidates,
        Func<PairCandidate, double, double> cost
    )
    {
        (PairCandidate Pair, double LeastRoot)[] hopes =
        [
            .. candidates.Select(pair => (pair, (1 - margin) * pair.ElasticRootStress)),
        ];
        (double, double) CostOf(PairCandidate pair, double root) =>
            (cost(pair, root), pair.ContactStress);
        PairCandidate? best = null;
        var bestCost = (double.PositiveInfinity, 0.0);
        bool MayWin((PairCandidate Pair, double LeastRoot) hope) =>
            hope.LeastRoot <= MostRootStress
            && CostOf(hope.Pair, hope.LeastRoot).CompareTo(bestCost) < 0;
        void Try(PairCandidate candidate)
        {
            if (
                Usable([candidate]) is [var pair]
                && MayWin((pair, pair.ElasticRootStress))
                && Builds(pair)
            )
            {
                (best, bestCost) = (pair, CostOf(pair, pair.ElasticRootStress));
            }
        }

        // The favourite sets a bar, and those that may pass it are estimated again.
        var likely = hopes
            .Select(hope => hope.Pair)
            .Where(pair => pair.ElasticRootStress <= MostRootStress);
        if (likely.MinBy(pair => CostOf(pair, pair.ElasticRootStress)) is { } favourite)
        {
            Try(favourite);
        }

        var closer = Narrowed([.. hopes.Where(MayWin).Select(hope => hope.Pair)]);
        foreach (
            var (pair, _) in closer.OrderBy(hope => CostOf(hope.Pair, hope.LeastRoot)).Where(MayWin)
        )
        {
            Try(pair);
        }

        return best;
    }

    /// <summary>
    /// Those of some candidates that are within the limit and can be built, solved.
    /// </summary>
    public List<PairCandidate> Confirm(PairCandidate[] candidates) =>
        Usable(candidates).FindAll(Builds);

    // Some candidates, each with the least root stress that a second estimate leaves possible.
    private IEnumerable<(PairCandidate Pair, double LeastRoot)> Narrowed(PairCandidate[] contenders)
    {
        double share = Math.Max(1 - margin * NarrowShare, 0);
        return contenders.Zip(RootEstimates.OfWorseGears(contenders, load, cores), (pair, root) =>
            (pair, share * root)
        );
    }

    private List<PairCandidate> Usable(PairCandidate[] candidates)
    {
        PairCandidate[] fresh = [.. candidates.Where(pair => !solved.ContainsKey(pair))];
        var results = new PairCandidate?[fresh.Length];
        Parallel.For(0, fresh.Length, cores, i => results[i] = Solve(fresh[i]));
        foreach (var (pair, result) in fresh.Zip(results))
        {
            solved[pair] = result;
        }

        var known = candidates.Select(pair => solved[pair]).OfType<PairCandidate>();
        return [.. known.Where(pair => pair.ElasticRootStress <= MostRootStress)];
    }

    // The sweep takes short cuts that a design does not, so that has the last word.
    private bool Builds(PairCandidate pair) => Design(pair) is { Interference: null };

    private GearMesh? Design(PairCandidate pair)
    {
        try
        {
            return GearPair.Design(specOf(pair)).Mesh;
        }
        catch (DesignException)
        {
            return null;
        }
    }

    // The gear with the lower estimate is solved only if it could be the worse.
    private PairCandidate? Solve(PairCandidate pair)
    {
        if (Design(pair)?.Strength is not { } strength)
        {
            return null;
        }

        (RootCase Case, ToothRoot Root)[] gears =
        [
            (pair.PinionRoot, strength.PinionRoot),
            (pair.MateRoot, strength.MateRoot),
        ];
        double worst = 0;
        foreach (var (estimated, root) in gears.OrderByDescending(gear => gear.Case.Estimate))
        {
            if (estimated.Estimate >= (1 - margin) * worst)
            {
                worst = Math.Max(worst, root.Elastic?.Stress ?? double.NaN);
            }
        }

        return double.IsNaN(worst) ? null : pair with { ElasticRootStress = worst };
    }
}
