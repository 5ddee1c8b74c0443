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

    // The shares of the work that are done after the sweep, and after the estimates of the roots.
    private const double SweptShare = 0.5;
    private const double EstimatedShare = 0.8;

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

    /// <summary>The <see cref="Shortlist"/>'s margin.</summary>
    internal double Margin { get; init; } = Shortlist.UsualMargin;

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
        Action<double> Stage(double from, double to) =>
            done => progress?.Invoke(double.Lerp(from, to, done));
        var sweep = PinionSweep.All(spec, racks, cores, Stage(0, SweptShare));
        var candidates = RootEstimates.Of(
            sweep.Usable,
            spec.Load,
            cores,
            Stage(SweptShare, EstimatedShare)
        );
        Selection selection = new(spec, candidates, new(SpecOf, spec.Load, Margin, cores), cores);
        List<ListedPair> listed =
        [
            .. selection.Listed.Select(one => new ListedPair(
                one.Pair,
                one.BestIn,
                SpecOf(one.Pair)
            )),
        ];
        progress?.Invoke(1);
        return new()
        {
            Width = Width,
            Analysed = sweep.Analysed,
            Usable = selection.Usable,
            Front = selection.Front,
            Listed = listed,
            Solved = selection.Solved,
            UnmetLimits = selection.Unmet,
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
