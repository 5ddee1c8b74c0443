namespace GearCad.Commands;

/// <summary>
/// A sprocket's life, beside that of the ISO 606 tooth with the mean gap for the same chain, tooth
/// count, width and duty.
/// </summary>
internal sealed class WearOutcome(Sprocket sprocket, double width, WearDuty duty) : Outcome
{
    public Sprocket Sprocket => sprocket;

    public WearDuty Duty => duty;

    /// <summary>The flank at each step, from new to the wear limit.</summary>
    public required IReadOnlyList<WearStep> Steps { get; init; }

    public required Sprocket Standard { get; init; }

    public required IReadOnlyList<WearStep> StandardSteps { get; init; }

    /// <summary>Null where nothing was given that hours could rest on.</summary>
    public required WearScale? Scale { get; init; }

    /// <summary>What was swept.</summary>
    public required IReadOnlyList<SweepAxis> Axes { get; init; }

    public required IReadOnlyList<WearTrial> Trials { get; init; }

    /// <summary>The trials that pass every check, the longest life first.</summary>
    public IEnumerable<WearTrial> Ranking =>
        Trials.Where(trial => trial.Fault is null).OrderByDescending(trial => trial.Exposure);

    /// <summary>An exposure as a share of the ISO 606 tooth's life.</summary>
    public double? Relative(double? exposure) => exposure / StandardSteps[^1].Exposure;

    public double? Hours(double? exposure) => exposure is { } value ? Scale?.Hours(value) : null;

    /// <summary>The contact along the new flank of this sprocket or of the standard one.</summary>
    public BushContact[] Contacts(Sprocket of, int intervals = 64) =>
        WearHistory.Contacts(of, width, duty, intervals);

    public override IEnumerable<Figure> Figures() => WearFigures.Of(this);
}
