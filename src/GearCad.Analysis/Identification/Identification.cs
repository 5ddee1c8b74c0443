namespace GearCad.Analysis;

/// <summary>
/// The standard gears that fit what was measured on an unknown one. They are ranked by how well
/// they fit, allowing for wear, and by how often such gears are met.
/// </summary>
public sealed class Identification
{
    // In the units of a fit's cost. The odds of a tied gear against the best are better than 1 in
    // 700, and those of a listed one better than 1 in 8,000.
    private const double TiedCost = 13;
    private const double ListedCost = 18;

    // In standard deviations. A gear does not fit if any reading is farther off.
    private const double WorstDeviation = 3.2;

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

    // The fits that pass, cheapest first. None costs less than its rarity, which spares most.
    private List<GearFit> Fits(GearFitter fitter)
    {
        List<GearFit> fits = [];
        double least = double.PositiveInfinity;
        foreach (var hypothesis in new Hypotheses(measured).All())
        {
            if (
                hypothesis.Rarity <= least + ListedCost
                && Passed(fitter.Fit(hypothesis)) is { } fit
            )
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
