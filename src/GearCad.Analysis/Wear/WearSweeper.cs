namespace GearCad.Analysis;

/// <summary>Varies a sprocket, and wears each variant out under the same duty.</summary>
/// <param name="Model">The sprocket to vary, and its work.</param>
/// <param name="Limit">Its wear limit, in mm.</param>
/// <param name="Scale">What the lives are measured by.</param>
internal sealed record WearSweeper(WearModel Model, double Limit, LifeScale Scale)
{
    /// <summary>Whether the wear limit changes with the pitch too.</summary>
    public bool ScalesLimit { get; init; }

    private SprocketSpec Own => Model.Sprocket.Spec;

    /// <param name="values">What to try.</param>
    /// <param name="options">The cores to use, and the cancellation.</param>
    /// <param name="progress">Told the share that is done, which never falls.</param>
    public WearSweep Run(WearSweepSpec values, ParallelOptions options, Action<double>? progress)
    {
        SprocketSpec[] variants = [.. Variants(values)];
        var trials = new WearTrial[variants.Length];
        int done = 0;
        Parallel.For(0, trials.Length, options, i =>
        {
            trials[i] = Try(SprocketLayout.Of(variants[i]));
            lock (trials)
            {
                done++;
                progress?.Invoke((double)done / trials.Length);
            }
        });
        return new(trials);
    }

    private IEnumerable<SprocketSpec> Variants(WearSweepSpec values) =>
        from pitch in values.Pitches.DefaultIfEmpty(Own.Chain.Pitch)
        from teeth in values.Teeth.DefaultIfEmpty(Own.Teeth)
        from form in Forms(values, pitch / Own.Chain.Pitch)
        select Resized(pitch, teeth) with
        {
            Form = form,
        };

    // A variety that was left open stays open, so that each variant takes its own usual one.
    private IEnumerable<SprocketForm> Forms(WearSweepSpec values, double size)
    {
        if (Own.Form is not EvoluteForm evolute)
        {
            return [Own.Form];
        }

        var varieties = values.Varieties.Select(variety => (double?)variety);
        return from angle in values.PressureAngles.DefaultIfEmpty(evolute.PressureAngle)
            from variety in varieties.DefaultIfEmpty(size * evolute.Variety)
            select evolute with
            {
                Variety = variety,
                PressureAngle = angle,
            };
    }

    // A given tip keeps its height above the pitch circle, in proportion to the pitch.
    private SprocketSpec Resized(double pitch, int teeth)
    {
        var spec = Own with { Chain = Own.Chain.Scaled(pitch), Teeth = teeth };
        if (Own.TipDiameter is null)
        {
            return spec;
        }

        double height = pitch / Own.Chain.Pitch * Model.Sprocket.ToothHeight;
        return spec with { TipDiameter = 2 * (spec.PitchRadius + height) };
    }

    private WearTrial Try(SprocketLayout layout)
    {
        double size = layout.Spec.Chain.Pitch / Own.Chain.Pitch;
        double width = size * Model.Width;
        double limit = ScalesLimit ? size * Limit : Limit;
        Sprocket? sprocket = null;
        try
        {
            sprocket = layout.Generate();
            var model = Model with { Sprocket = sprocket, Width = width };
            double exposure = model.History(limit)[^1].Exposure;
            Sentence low = $"the tooth is lower than ISO 606 allows";
            return new(layout.Settled, width)
            {
                ToothHeight = sprocket.ToothHeight,
                Exposure = exposure,
                RelativeLife = Scale.Relative(exposure),
                Hours = Scale.Hours(exposure),
                Fault = sprocket.IsLow ? low : null,
            };
        }
        catch (DesignException fault)
        {
            return new(layout.Settled, width)
            {
                ToothHeight = sprocket?.ToothHeight,
                Fault = fault.Cause,
            };
        }
    }
}
