namespace GearCad.Analysis;

/// <summary>
/// Estimates the elastic root stress of many thousand gears from a few solves. On one rack the
/// logarithm of the stress factor is nearly a quadratic in the curvature, the shift and the height
/// of the load, plus the logarithms of the bending arm and the thickness. It is interpolated
/// through as many gears as it has terms, each chosen where the terms before it say least
/// (discrete Leja points).
/// </summary>
internal static class RootEstimates
{
    // A term that varies by less than this, once those before it are taken out, adds nothing.
    private const double LeastVariation = 1e-6;

    /// <summary>The candidates with their estimates, in the same order.</summary>
    /// <param name="candidates">What a sweep found.</param>
    /// <param name="load">Their materials.</param>
    /// <param name="cores">The cores to use, and the way to stop.</param>
    /// <param name="progress">Told the share that is done.</param>
    public static List<PairCandidate> Of(
        IReadOnlyList<PairCandidate> candidates,
        LoadSpec load,
        ParallelOptions cores,
        Action<double>? progress = null
    )
    {
        (PairCandidate, bool)[] gears =
        [
            .. candidates.SelectMany(pair => new[] { (pair, true), (pair, false) }),
        ];
        double[] stresses = Of(gears, load, cores, progress);
        return
        [
            .. candidates.Select(
                (pair, i) => pair.WithEstimates(stresses[2 * i], stresses[2 * i + 1])
            ),
        ];
    }

    /// <summary>
    /// New estimates for the worse gear of each of some candidates. The fewer and the more alike
    /// they are, the better the estimates.
    /// </summary>
    public static double[] OfWorseGears(
        IEnumerable<PairCandidate> candidates,
        LoadSpec load,
        ParallelOptions cores
    )
    {
        var gears = candidates.Select(pair =>
            (pair, pair.PinionRoot.Estimate >= pair.MateRoot.Estimate)
        );
        return Of([.. gears], load, cores, progress: null);
    }

    private static double[] Of(
        (PairCandidate Pair, bool IsPinion)[] gears,
        LoadSpec load,
        ParallelOptions cores,
        Action<double>? progress
    )
    {
        var roots = Array.ConvertAll(gears, gear =>
            gear.IsPinion ? gear.Pair.PinionRoot : gear.Pair.MateRoot
        );

        // Pinions and mates are one family where their rack and material are alike.
        (Rack Rack, bool IsOwnRack, double PoissonRatio) FamilyOf(int i)
        {
            var (pair, isPinion) = gears[i];
            var material = isPinion ? load.Material : load.MateMaterial ?? load.Material;
            return (pair.Rack, roots[i].Spec.Rack == pair.Rack, material.Elasticity.PoissonRatio);
        }

        var families = Enumerable.Range(0, roots.Length).GroupBy(FamilyOf).ToArray();
        double[] stresses = new double[roots.Length];
        int done = 0;
        Parallel.ForEach(families, cores, family =>
        {
            double[] factors = Factors([.. family.Select(i => roots[i])], family.Key.PoissonRatio);
            foreach (var (i, factor) in family.Zip(factors))
            {
                stresses[i] = factor * roots[i].SpecificLoad;
            }

            progress?.Invoke((double)Interlocked.Increment(ref done) / families.Length);
        });
        return stresses;
    }

    // Newton's form: each term is made to vanish at the gears that have been solved, and then mends
    // the estimate at the gear where it is largest.
    private static double[] Factors(RootCase[] roots, double poissonRatio)
    {
        double[][] terms = Array.ConvertAll(roots, TermsOf);
        double[] logarithms = new double[roots.Length];
        for (int term = 0; term < terms[0].Length; term++)
        {
            int anchor = Enumerable.Range(0, roots.Length).MaxBy(i => Math.Abs(terms[i][term]));
            double[] pivot = [.. terms[anchor]];
            if (Math.Abs(pivot[term]) < LeastVariation)
            {
                continue;
            }

            double error = Math.Log(Solve(roots[anchor], poissonRatio)) - logarithms[anchor];
            for (int i = 0; i < roots.Length; i++)
            {
                double share = terms[i][term] / pivot[term];
                logarithms[i] += share * error;
                for (int later = term + 1; later < pivot.Length; later++)
                {
                    terms[i][later] -= share * pivot[later];
                }
            }
        }

        return Array.ConvertAll(logarithms, Math.Exp);
    }

    private static double[] TermsOf(RootCase root)
    {
        double k = 1 / root.Spec.Radius;
        double x = root.Spec.Shift;
        double h = root.LoadRadial - root.Spec.Radius;
        double arm = Math.Log(root.Arm);
        double thickness = Math.Log(root.Thickness);
        return [1, arm, thickness, k, x, h, k * k, k * x, x * x, k * h, x * h, h * h];
    }

    private static double Solve(RootCase root, double poissonRatio)
    {
        var section = NormalSection.Of(TrialGear.Cut(root.Spec)!.Member);
        double factor = LoadedTooth.Estimate(section, poissonRatio, root.LoadRadial).StressFactor;
        return factor > 0 ? factor : 1;
    }
}
