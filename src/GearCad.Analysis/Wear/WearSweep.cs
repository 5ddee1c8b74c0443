namespace GearCad.Analysis;

/// <summary>The values to try, in mm and degrees. An empty list keeps the sprocket's own.</summary>
internal sealed record SweepValues(
    IReadOnlyList<double> Varieties,
    IReadOnlyList<double> PressureAngles,
    IReadOnlyList<double> Pitches,
    IReadOnlyList<double> Teeth
)
{
    public const int MostTrials = 20_000;

    /// <summary>The number of combinations.</summary>
    public double Count =>
        new[] { Varieties, PressureAngles, Pitches, Teeth }.Aggregate(1.0, (count, values) =>
            count * Math.Max(1, values.Count)
        );
}

/// <summary>One combination of a sweep.</summary>
/// <param name="Spec">What was tried.</param>
/// <param name="Width">The width of its teeth, in mm.</param>
/// <param name="Height">
/// Their height above the pitch circle, in mm; null where there is no such sprocket.
/// </param>
/// <param name="Exposure">
/// Its life, as <see cref="WearStep.Exposure"/>; null where it has none.
/// </param>
/// <param name="Fault">The check that it fails, as a clause; null when it passes all.</param>
internal sealed record WearTrial(
    SprocketSpec Spec,
    double Width,
    double? Height,
    double? Exposure,
    string? Fault
);

/// <summary>
/// Lives of sprockets like a given one. With the pitch, every length of the chain and the tooth
/// changes in proportion.
/// </summary>
/// <param name="Sprocket">The sprocket to vary.</param>
/// <param name="Width">The width of its teeth, in mm.</param>
/// <param name="Duty">The work of every one.</param>
/// <param name="Limit">Its wear limit, in mm.</param>
internal sealed record WearSweep(Sprocket Sprocket, double Width, WearDuty Duty, double Limit)
{
    /// <summary>Whether the wear limit changes with the pitch too.</summary>
    public bool ScalesLimit { get; init; }

    /// <summary>Whether each evolute takes its own usual variety where that is not swept.</summary>
    public bool UsualVariety { get; init; }

    /// <summary>
    /// Every combination, in an order and with results that do not depend on the number of cores.
    /// </summary>
    /// <param name="values">What to try.</param>
    /// <param name="options">The cores to use, and the cancellation.</param>
    /// <param name="progress">Told the share that is done, which never falls.</param>
    public WearTrial[] Run(SweepValues values, ParallelOptions options, Action<double>? progress)
    {
        static IEnumerable<double?> OrOwn(IReadOnlyList<double> list) =>
            list.Select(value => (double?)value).DefaultIfEmpty();
        var combinations = (
            from pitch in values.Pitches.DefaultIfEmpty(Sprocket.Spec.Chain.Pitch)
            from teeth in values.Teeth.DefaultIfEmpty(Sprocket.Spec.Teeth)
            from angle in OrOwn(values.PressureAngles)
            from variety in OrOwn(values.Varieties)
            select (pitch, teeth, angle, variety)
        ).ToArray();
        var trials = new WearTrial[combinations.Length];
        int done = 0;
        Parallel.For(0, trials.Length, options, i =>
        {
            var (pitch, teeth, angle, variety) = combinations[i];
            trials[i] = Try(Vary(pitch, (int)teeth, angle, variety));
            lock (trials)
            {
                progress?.Invoke((double)++done / trials.Length);
            }
        });
        return trials;
    }

    private SprocketSpec Vary(double pitch, int teeth, double? angle, double? variety)
    {
        double scale = pitch / Sprocket.Spec.Chain.Pitch;
        var spec = Sprocket.Spec with { Chain = Sprocket.Spec.Chain.Scaled(pitch), Teeth = teeth };
        spec = spec with
        {
            TipDiameter = spec.TipDiameter is null
                ? null
                : 2 * (spec.PitchRadius + scale * Sprocket.Height),
        };
        if (spec.Form is not EvoluteForm form)
        {
            return spec;
        }

        form = form with
        {
            Variety = variety ?? scale * form.Variety,
            PressureAngle = angle ?? form.PressureAngle,
        };
        return spec with
        {
            Form = variety is null && UsualVariety ? form.WithUsualVariety(spec) : form,
        };
    }

    private WearTrial Try(SprocketSpec spec)
    {
        double scale = spec.Chain.Pitch / Sprocket.Spec.Chain.Pitch;
        double width = scale * Width;
        Sprocket? sprocket = null;
        try
        {
            sprocket = Sprocket.Generate(spec);
            double life = WearHistory
                .Of(sprocket, width, Duty, ScalesLimit ? scale * Limit : Limit, WearGrid.Usual)[^1]
                .Exposure;
            return new(
                spec,
                width,
                sprocket.Height,
                life,
                sprocket.IsLow ? "the tooth is lower than ISO 606 allows" : null
            );
        }
        catch (DesignException fault)
        {
            return new(spec, width, sprocket?.Height, null, fault.Message);
        }
    }
}
