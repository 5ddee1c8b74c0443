namespace GearCad.Analysis;

/// <summary>
/// Finds the external pairs that trade contact stress, root stress, sliding and contact ratio best.
/// </summary>
/// <example>
/// <code>
/// SearchSpec spec = new(new SearchSpace(Ratio: 2.5) { CenterDistance = 80 }, Torque: 100);
/// var best = new PairSearch(spec).Run().Listed[0];
/// var pair = GearPair.Design(best.Spec);
/// </code>
/// </example>
public sealed class PairSearch
{
    // A listed pair's shifts and lengths are rounded, so that they can be typed.
    private const int Decimals = 9;

    // A limit that has to be eased is rounded up to a thousandth.
    private const double LimitSteps = 1000;

    private readonly SearchSpec spec;
    private readonly List<Rack> racks;

    /// <summary>Checks a spec and makes its racks, which takes no time to speak of.</summary>
    /// <exception cref="DesignException">A value is out of range, or no rack can exist.</exception>
    public PairSearch(SearchSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        spec.Check();
        this.spec = spec;
        racks = Generate(spec.Racks ?? new SearchRacks().ToSpecs());
    }

    private double Width => spec.Space.Width ?? spec.Space.UsualWidth();

    /// <summary>
    /// Sweeps the racks, teeth and shifts on all cores. The result does not depend on their number.
    /// </summary>
    /// <param name="progress">Told the share that is done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">The way to stop.</param>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public SearchResult Run(
        Action<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ParallelOptions cores = new()
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        var sweep = PinionSweep.All(spec, racks, cores, progress);
        List<PairCandidate> usable = [.. sweep.Usable];
        var unmet = ApplyLimits(usable);
        if (usable.Count == 0 || unmet.Count > 0)
        {
            return new()
            {
                Width = Width,
                Analysed = sweep.Analysed,
                UnmetLimits = unmet,
            };
        }

        bool sizeCounts = spec.Space.CenterDistance is null;
        var front = ParetoFront.Of(usable, sizeCounts, cores);
        var listed = FirstThatBuild(new Ranking(front, sizeCounts), cores);
        return new()
        {
            Width = Width,
            Analysed = sweep.Analysed,
            Usable = usable.Count,
            Front = front,
            Listed = listed,
            Warnings = WarningsOf(listed),
        };
    }

    private static List<Rack> Generate(IReadOnlyList<RackSpec> specs)
    {
        List<Rack> racks = [];
        DesignException? firstRefusal = null;
        foreach (var rack in specs)
        {
            try
            {
                racks.Add(Rack.Generate(rack));
            }
            catch (DesignException refusal)
            {
                firstRefusal ??= refusal;
            }
        }

        if (racks.Count == 0)
        {
            throw firstRefusal ?? new DesignException("profile", $"a search needs a rack to try");
        }

        return racks;
    }

    // The sweep takes short cuts that a design does not, so that has the last word.
    private static bool Builds(PairSpec pair)
    {
        try
        {
            return GearPair.Design(pair).Mesh.Interference is null;
        }
        catch (DesignException)
        {
            return false;
        }
    }

    private static DesignWarning[] WarningsOf(List<ListedPair> listed)
    {
        if (listed.TrueForAll(pair => pair.Spec.Rack.IsInvolute))
        {
            return [];
        }

        Sentence sentence =
            $"Curved racks run true only at their exact centre distance. "
            + $"The command of each shows its transmission error at a wrong one.";
        return [new(WarningKind.ExactCenterDistance, sentence)];
    }

    // The limits are applied one by one. One that would leave nothing is eased until it leaves
    // something, and is returned.
    private List<UnmetLimit> ApplyLimits(List<PairCandidate> candidates)
    {
        List<UnmetLimit> unmet = [];
        void Apply(SearchAim aim, double? limit)
        {
            if (limit is not { } most || candidates.Count == 0)
            {
                return;
            }

            double best = candidates.Min(candidate => candidate.Cost(aim));
            if (best > most)
            {
                most = Math.Ceiling(best * LimitSteps) / LimitSteps;
                unmet.Add(new(aim, most));
            }

            candidates.RemoveAll(candidate => candidate.Cost(aim) > most);
        }

        Apply(SearchAim.ContactStress, spec.MostContactStress);
        Apply(SearchAim.RootStress, spec.MostRootStress);
        Apply(SearchAim.Sliding, spec.MostSliding);
        return unmet;
    }

    // Nearly all build, so as many as are wanted are tried at once.
    private List<ListedPair> FirstThatBuild(Ranking ranking, ParallelOptions cores)
    {
        var ranked = ranking
            .InOrder()
            .Select(next => new ListedPair(next.Candidate, next.BestIn, SpecOf(next.Candidate)));
        List<ListedPair> listed = [];
        foreach (var batch in ranked.Chunk(spec.Results))
        {
            bool[] builds = new bool[batch.Length];
            Parallel.For(0, batch.Length, cores, i => builds[i] = Builds(batch[i].Spec));
            listed.AddRange(batch.Where((_, i) => builds[i]).Take(spec.Results - listed.Count));
            if (listed.Count == spec.Results)
            {
                break;
            }
        }

        return listed;
    }

    private PairSpec SpecOf(PairCandidate candidate)
    {
        var space = spec.Space;
        PairSpec pair = new(candidate.Rack, candidate.Module, candidate.Teeth, candidate.MateTeeth)
        {
            Shift = Math.Round(candidate.Shift, Decimals),
            HelixAngle = space.HelixAngle,
            Body = new(Math.Round(Width, Decimals)) { Herringbone = space.Herringbone },
            Load = spec.Load,
        };

        // Where shifts make up a given centre distance, that is exact and the mate's shift is not.
        if (space.CenterDistance is { } distance && candidate.Shift + candidate.MateShift != 0)
        {
            return pair with { CenterDistance = Math.Round(distance, Decimals) };
        }

        return pair with
        {
            MateShift = Math.Round(candidate.MateShift, Decimals),
        };
    }
}
