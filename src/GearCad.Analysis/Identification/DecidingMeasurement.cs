namespace GearCad.Analysis;

/// <summary>
/// The measurement that best tells the best candidate from one that is tied with it.
/// </summary>
public sealed class DecidingMeasurement
{
    // In mm: what a micrometer, or gauge blocks between the jaws, can do.
    private const double MicrometerAccuracy = 0.005;

    // Two readings are told apart if they lie this many times their two scatters apart.
    private const double ClearSeparation = 1.5;

    // In modules: how far a span that is asked for stays from the tips and the fillets.
    private const double SpanMargin = 0.1;

    // In modules of diameter: the doubt about a root that was not measured, as dedendums vary.
    private const double UnknownRoot = 0.15;

    private DecidingMeasurement(
        GearCandidate best,
        GearCandidate rival,
        Measurement what,
        double? accuracy
    )
    {
        Rival = rival;
        Measurement = what;
        OnBest = best.Nominal.Reads(what);
        OnRival = rival.Nominal.Reads(what);
        Accuracy = accuracy;
    }

    /// <summary>The candidate that is tied with the best.</summary>
    public GearCandidate Rival { get; }

    /// <summary>What to measure.</summary>
    public Measurement Measurement { get; }

    /// <summary>What it would read on the best candidate, in mm.</summary>
    public double OnBest { get; }

    /// <summary>What it would read on the rival, in mm.</summary>
    public double OnRival { get; }

    /// <summary>
    /// The accuracy in mm that is enough: that of the measurements so far, or a micrometer's. Null
    /// where wear and tolerances could hide the difference from any instrument.
    /// </summary>
    public double? Accuracy { get; }

    internal static DecidingMeasurement Between(
        GearCandidate best,
        GearCandidate rival,
        GearMeasurements measured
    )
    {
        Measurement[] all = [.. Choices(best, rival, measured)];
        var untaken = all.Except(best.Lengths.Select(length => length.Measurement));
        (Measurement What, double Separation) Clearest(
            IEnumerable<Measurement> choices,
            double accuracy
        ) =>
            choices
                .Select(what => (what, Separation: Separation(best, rival, what, accuracy)))
                .DefaultIfEmpty()
                .MaxBy(choice => choice.Separation);

        var byCaliper = Clearest(untaken, measured.Accuracy);
        if (byCaliper.Separation >= ClearSeparation)
        {
            return new(best, rival, byCaliper.What, measured.Accuracy);
        }

        double finest = Math.Min(measured.Accuracy, MicrometerAccuracy);
        var (what, separation) = Clearest(all, finest);
        return new(best, rival, what, separation >= ClearSeparation ? finest : null);
    }

    private static IEnumerable<Measurement> Choices(
        GearCandidate best,
        GearCandidate rival,
        GearMeasurements measured
    )
    {
        yield return new(MeasurementKind.TipDiameter);
        yield return new(MeasurementKind.RootDiameter);
        if (measured.MateTeeth is not null)
        {
            yield return new(MeasurementKind.CenterDistance);
            yield return new(MeasurementKind.MateTipDiameter);
        }

        // Only spans that touch the flanks of both gears will do.
        var one = best.Nominal.SpannedTeeth(SpanMargin);
        var other = rival.Nominal.SpannedTeeth(SpanMargin);
        int fewest = Math.Max(1, (int)Math.Ceiling(Math.Max(one.Least, other.Least)));
        int most = (int)Math.Floor(Math.Min(one.Most, other.Most));
        if (most >= fewest)
        {
            yield return new(MeasurementKind.Span, fewest);
            yield return new(MeasurementKind.Span, most);
        }

        if (most > fewest)
        {
            yield return Measurement.BetweenSpans(fewest, most);
        }
    }

    // The gap between the two readings, over the scatter of each toward the other.
    private static double Separation(
        GearCandidate best,
        GearCandidate rival,
        Measurement what,
        double accuracy
    )
    {
        double Toward(GearCandidate gear, double deviation)
        {
            var condition = gear.IsWorn ? Condition.Worn : Condition.Sound;
            double scatter = Scatter.Of(what, gear.Nominal, condition, accuracy).Toward(deviation);
            bool isUnknownRoot =
                what.Kind == MeasurementKind.RootDiameter
                && gear.Lengths.All(length => length.Measurement != what);
            return scatter + (isUnknownRoot ? UnknownRoot * gear.Nominal.Module : 0);
        }

        double gap = rival.Nominal.Reads(what) - best.Nominal.Reads(what);
        return Math.Abs(gap) / (Toward(best, gap) + Toward(rival, -gap));
    }
}
