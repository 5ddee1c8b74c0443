namespace GearCad.Analysis;

/// <summary>
/// The standard gears that fit what was measured on an unknown one. They are ranked by how well
/// they fit, allowing for wear, and by how often such gears are met.
/// </summary>
public sealed class Identification
{
    // In the units of a fit's cost. The odds of a tied gear against the best are better than 1 in
    // 700, and those of a listed one better than 1 in 3,000.
    private const double TiedCost = 13;
    private const double ListedCost = 16;

    // In standard deviations. A gear does not fit if any reading is farther off.
    private const double WorstDeviation = 3.2;

    // Nor does one whose squares add up to more than this, when it is given every freedom.
    private const double MostLooseSquares = 16;

    // In modules. Fits of one size and tooth whose shifts are closer than this are the same gear.
    private const double SameShift = 0.1;

    // Jaws that miss the flanks read something else than the formula gives, so such a fit is luck.
    private const double OffFlankCost = 6;

    // A maker shifts a gear out of undercut, and hardly ever into it.
    private const double UndercutCost = 4;

    // More would say only that too little was measured.
    private const int MostCandidates = 50;

    // Gears are seldom shifted beyond these, and a wider range would fit any reading at all.
    private static readonly Interval Shifts = new(-1, 1.5);

    private readonly GearMeasurements measured;

    private Identification(GearMeasurements measured)
    {
        this.measured = measured;
        GearFitter fitter = new(measured);
        Candidates = Distinct(fitter, Fits(fitter));
    }

    /// <summary>The gears that fit, the likeliest first; empty if no standard gear does.</summary>
    public IReadOnlyList<GearCandidate> Candidates { get; }

    /// <summary>
    /// For each candidate that is tied with the best, what would tell the two apart.
    /// </summary>
    public IReadOnlyList<DecidingMeasurement> Decisions =>
        field ??= [
            .. Candidates
                .Skip(1)
                .Where(rival => rival.IsTied)
                .Select(rival => DecidingMeasurement.Between(Candidates[0], rival, measured)),
        ];

    /// <summary>What is in doubt about the best candidate, or that there is none.</summary>
    public IReadOnlyList<DesignWarning> Warnings =>
        field ??= [.. IdentificationWarnings.Of(this, measured)];

    /// <summary>Finds the gears that fit.</summary>
    /// <exception cref="DesignException">
    /// A measurement is out of range, lacks one that goes with it, or contradicts another.
    /// </exception>
    public static Identification Of(GearMeasurements measured)
    {
        ArgumentNullException.ThrowIfNull(measured);
        measured.Check();
        return new(measured);
    }

    /// <summary>
    /// The teeth of a measured span that misses a gear's flanks; null if none does.
    /// </summary>
    internal static int? SpanOffFlank(in NominalGear gear, GearMeasurements measured)
    {
        if (measured.Span is null)
        {
            return null;
        }

        var touching = gear.SpannedTeeth(margin: 0);
        return measured
            .Lengths()
            .SelectMany(length => new[] { length.What.Teeth, length.What.FewerTeeth })
            .Where(teeth => teeth > 0 && (teeth < touching.Least || teeth > touching.Most))
            .Cast<int?>()
            .FirstOrDefault();
    }

    private static bool IsUsual(double shift) => shift >= Shifts.Least && shift <= Shifts.Most;

    private static bool IsSameGear(GearFit one, GearFit other) =>
        one.Hypothesis.Pitch == other.Hypothesis.Pitch
        && one.Hypothesis.PressureAngle == other.Hypothesis.PressureAngle
        && one.Hypothesis.System.Addendum == other.Hypothesis.System.Addendum
        && Math.Abs(one.Unknowns.Shift - other.Unknowns.Shift) < SameShift;

    // The fits that pass, cheapest first. None costs less than its rarity and the squares of its
    // loosest variant, so the promising gears are tried first and spare most of the others.
    private List<GearFit> Fits(GearFitter fitter)
    {
        Hypotheses hypotheses = new(measured);
        var hopeful =
            from plain in hypotheses.Plain()
            let squares = fitter.Fit(Hypotheses.Loosest(plain)).Squares
            where squares <= MostLooseSquares
            orderby plain.Rarity + squares
            from variant in hypotheses.Variants(plain)
            select (Hypothesis: variant, LeastCost: variant.Rarity + squares);

        List<GearFit> fits = [];
        double least = double.PositiveInfinity;
        bool MayBeListed(double cost) => cost <= least + ListedCost;
        foreach (var (variant, _) in hopeful.Where(one => MayBeListed(one.LeastCost)))
        {
            double loose = fitter.Fit(Hypotheses.InAnyCondition(variant)).Cost - variant.Rarity;
            var tried = hypotheses
                .Conditions(variant)
                .Where(hypothesis => MayBeListed(hypothesis.Rarity + loose))
                .Select(fitter.Fit)
                .Where(fit => MayBeListed(fit.Cost));
            foreach (var fit in tried.Select(Passed).OfType<GearFit>())
            {
                fits.Add(fit);
                least = Math.Min(least, fit.Cost);
            }
        }

        return [.. fits.OrderBy(fit => fit.Cost)];
    }

    // The fit with its whole cost, or null if it is no fit.
    private GearFit? Passed(GearFit fit)
    {
        var (shift, mateShift, _) = fit.Unknowns;
        if (!(fit.Worst <= WorstDeviation && IsUsual(shift) && IsUsual(mateShift)))
        {
            return null;
        }

        NominalGear gear = new(measured, fit.Hypothesis, fit.Unknowns);
        double offFlank = SpanOffFlank(gear, measured) is null ? 0 : OffFlankCost;
        double undercut = gear.IsShiftedIntoUndercut ? UndercutCost : 0;
        return gear.MateHasTips() ? fit with { Cost = fit.Cost + offFlank + undercut } : null;
    }

    // The cheapest fit of each gear that can be cut.
    private List<GearCandidate> Distinct(GearFitter fitter, List<GearFit> fits)
    {
        List<GearCandidate> found = [];
        List<GearFit> seen = [];
        foreach (var fit in fits)
        {
            double behind = found.Count == 0 ? 0 : fit.Cost - found[0].Fit.Cost;
            if (behind > ListedCost || found.Count == MostCandidates)
            {
                break;
            }

            if (seen.Exists(other => IsSameGear(fit, other)))
            {
                continue;
            }

            seen.Add(fit);
            if (Cut(fitter.Rounded(fit), behind <= TiedCost) is { } candidate)
            {
                found.Add(candidate);
            }
        }

        return found;
    }

    // Null where the teeth would be pointed or cut through.
    private GearCandidate? Cut(GearFit fit, bool isTied)
    {
        try
        {
            return new(measured, fit, isTied);
        }
        catch (DesignException)
        {
            return null;
        }
    }
}
