namespace GearCad.Analysis;

/// <summary>The life of one sprocket's teeth, from new to the wear limit.</summary>
public sealed class SprocketLife
{
    /// <summary>Enough for a smooth chart, and for the peaks.</summary>
    private const int UsualIntervals = 64;

    private readonly WearModel model;
    private readonly Lazy<BushContact[]> contacts;

    internal SprocketLife(WearModel model, List<WearState> history, LifeScale scale)
    {
        double exposure = history[^1].Exposure;
        this.model = model;
        contacts = new(() => model.Contacts(UsualIntervals));
        Steps = [.. history.Select(state => new WearStep(state, exposure, scale))];
        Revolutions = scale.Revolutions(exposure);
    }

    /// <summary>The teeth.</summary>
    public Sprocket Sprocket => model.Sprocket;

    /// <summary>The life, in lives of the ISO 606 tooth.</summary>
    public double Relative => Steps[^1].RelativeTime;

    /// <summary>The life; null where the wear coefficient is not known.</summary>
    public double? Hours => Steps[^1].Hours;

    /// <summary>The life; null where the wear coefficient is not known.</summary>
    public double? Revolutions { get; }

    /// <summary>The flank from new, in the first step, to the wear limit, in the last.</summary>
    public IReadOnlyList<WearStep> Steps { get; }

    /// <summary>The contact at close points along the new flank, from foot to tip.</summary>
    public IReadOnlyList<BushContact> Contacts => Array.AsReadOnly(contacts.Value);

    /// <summary>The greatest V of the <see cref="Contacts"/>, in m/s.</summary>
    public double PeakSlidingSpeed => Contacts.Max(contact => contact.SlidingSpeed);

    /// <summary>The greatest σH of the <see cref="Contacts"/>, in MPa.</summary>
    public double PeakPressure => Contacts.Max(contact => contact.Pressure);

    /// <summary>The step nearest to a share of the life, from 0 to 1.</summary>
    public WearStep StepNearest(double lifeUsed) =>
        Steps.MinBy(step => Math.Abs(step.LifeUsed - lifeUsed))!;

    /// <summary>
    /// The contact along the new flank, with each smooth piece below and above the pitch circle in
    /// a number of intervals. Where two pieces meet, the point appears once for each.
    /// </summary>
    public IReadOnlyList<BushContact> SampleContacts(int intervals)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(intervals);
        return model.Contacts(intervals);
    }
}
