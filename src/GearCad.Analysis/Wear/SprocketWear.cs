namespace GearCad.Analysis;

/// <summary>
/// How a sprocket's flank wears under a sliding bush, by the model of Andrienko, Ustinenko and
/// Protasov (2015), and how long it lasts beside the ISO 606 tooth.
/// </summary>
public sealed class SprocketWear
{
    /// <summary>The wear limit where none is given, in pitches. No standard sets one.</summary>
    private const double UsualLimitShare = 0.03;

    private readonly Lazy<ElasticRoot?> root;

    private SprocketWear(
        SprocketWearSpec spec,
        Action<double>? progress,
        CancellationToken cancellation
    )
    {
        Spec = spec;
        Width = spec.Width ?? spec.Sprocket.UsualWidth ?? throw NoWidth();
        Limit = spec.Limit ?? UsualLimit(spec.Sprocket);
        root = new(() => SprocketRoot.Of(spec, Width));

        var elasticity = spec.Material.Elasticity;
        WearDuty duty = new(spec.Torque, spec.Speed, spec.Friction)
        {
            Material = elasticity,
            Law = spec.Law,
        };
        WearModel model = new(spec.Sprocket, Width, duty);
        var standardModel = model with { Sprocket = StandardLike(spec.Sprocket.Spec) };
        var history = model.History(Limit);
        var standardHistory = standardModel.History(Limit);

        Coefficient = spec.Coefficient ?? Calibrate(model, spec.Measurement);
        LifeScale scale = new(standardHistory[^1].Exposure, Coefficient, spec.Speed);
        Life = new(model, history, scale);
        Standard = new(standardModel, standardHistory, scale);
        if (spec.Sweep is not null)
        {
            WearSweeper sweeper = new(model, Limit, scale) { ScalesLimit = spec.Limit is null };
            Sweep = sweeper.Run(spec.Sweep, OnAllCores(cancellation), progress);
        }
    }

    /// <summary>What was simulated.</summary>
    public SprocketWearSpec Spec { get; }

    /// <summary>The width of one row of teeth, in mm: the given or the usual one.</summary>
    public double Width { get; }

    /// <summary>The deepest wear at the end of life, in mm: the given or the usual one.</summary>
    public double Limit { get; }

    /// <summary>
    /// The wear in mm in a million revolutions at 1 W/mm², as given or from the measurement; null
    /// without either.
    /// </summary>
    public double? Coefficient { get; }

    /// <summary>The life of the sprocket itself.</summary>
    public SprocketLife Life { get; }

    /// <summary>
    /// The life of the ISO 606 tooth with the mean gap and the usual tip, for the same chain, tooth
    /// count, width, duty and limit.
    /// </summary>
    public SprocketLife Standard { get; }

    /// <summary>The lives of the other sprockets that were asked for; null for none.</summary>
    public WearSweep? Sweep { get; }

    /// <summary>What is doubtful about the teeth, and then about their wear.</summary>
    public IReadOnlyList<DesignWarning> Warnings => [.. WearWarnings.Of(this)];

    /// <summary>
    /// The root of the new tooth under its row's whole torque, with the bush at its worst place on
    /// the flank. It is solved when first read, and is null with an <see cref="ElasticWarnings"/>.
    /// </summary>
    public ElasticRoot? Root => root.Value;

    /// <summary>Why there is no <see cref="Root"/>. Reading them solves it.</summary>
    public IReadOnlyList<DesignWarning> ElasticWarnings =>
        Root is null ? [ElasticRoot.NotConverged("sprocket")] : [];

    /// <summary>
    /// The wear limit where none is given, in mm: 0.03 of the pitch, or less on a tooth that is too
    /// low for that.
    /// </summary>
    public static double UsualLimit(Sprocket sprocket)
    {
        ArgumentNullException.ThrowIfNull(sprocket);
        return Math.Min(UsualLimitShare * sprocket.Spec.Chain.Pitch, WearModel.Deepest(sprocket));
    }

    /// <summary>Wears the teeth to the limit. A sweep runs on all cores.</summary>
    /// <param name="spec">The sprocket and its work.</param>
    /// <param name="progress">Told the share of a sweep that is done, on any thread.</param>
    /// <param name="cancellation">Stops a sweep.</param>
    /// <exception cref="DesignException">
    /// A value is out of range, there is no ISO 606 tooth to compare with, the tip is too oblique
    /// to drive, or the tooth is worn away before the limit.
    /// </exception>
    public static SprocketWear Simulate(
        SprocketWearSpec spec,
        Action<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(spec);
        spec.Check();
        return new(spec, progress, cancellation);
    }

    /// <summary>
    /// The life as a share of the ISO 606 tooth's, by either law; null if by that law a tooth is
    /// worn away before the limit.
    /// </summary>
    public double? RelativeLifeBy(WearLaw law)
    {
        try
        {
            var other = Spec with { Law = law, Sweep = null, Measurement = null };
            return (law == Spec.Law ? this : Simulate(other)).Life.Relative;
        }
        catch (DesignException)
        {
            return null;
        }
    }

    private static Sprocket StandardLike(SprocketSpec spec)
    {
        try
        {
            return Sprocket.Generate(new(spec.Chain, spec.Teeth));
        }
        catch (DesignException fault)
        {
            throw new DesignException(
                "teeth",
                $"there is no ISO 606 tooth to compare with: {fault.Cause}",
                "roller-diameter"
            );
        }
    }

    // The coefficient with which the model wears as deep as was measured in the same time.
    private static double? Calibrate(WearModel model, WearMeasurement? measurement)
    {
        if (measurement is null)
        {
            return null;
        }

        double exposure = model.History(measurement.Depth, "measured-wear")[^1].Exposure;
        return LifeScale.CoefficientFor(exposure, measurement.Hours, model.Duty.Speed);
    }

    private static ParallelOptions OnAllCores(CancellationToken cancellation) =>
        new()
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };

    private static DesignException NoWidth() =>
        new("width", $"it is required where the chain's inner width is not known", "inner-width");
}
