namespace GearCad.Analysis;

/// <summary>
/// Values to try in every combination. An empty list keeps the sprocket's own value.
/// </summary>
public sealed record WearSweepSpec
{
    /// <summary>An evolute's k, in mm.</summary>
    public IReadOnlyList<double> Varieties { get; init; } = [];

    /// <summary>An evolute's α₀, in degrees.</summary>
    public IReadOnlyList<double> PressureAngles { get; init; } = [];

    /// <summary>
    /// p, in mm. Every length of the chain and the tooth changes in proportion to it.
    /// </summary>
    public IReadOnlyList<double> Pitches { get; init; } = [];

    /// <summary>z.</summary>
    public IReadOnlyList<int> Teeth { get; init; } = [];

    /// <summary>Checks the values without trying them, which is quick.</summary>
    /// <param name="form">The form of the sprocket to vary.</param>
    /// <exception cref="DesignException">
    /// The form has no such value, one is out of range, or there are too many combinations.
    /// </exception>
    public void Check(SprocketForm form)
    {
        Axis[] axes =
        [
            new("sweep-variety", Varieties, EvoluteForm.Varieties, OfEvolute: true),
            new("sweep-pressure-angle", PressureAngles, Limits.PressureAngle, OfEvolute: true),
            new("sweep-pitch", Pitches, RollerChain.Pitches),
            new("sweep-teeth", [.. Teeth.Select(z => (double)z)], SprocketSpec.ToothCounts),
        ];
        var swept = Array.FindAll(axes, axis => axis.Values.Count > 0);
        double combinations = 1;
        foreach (var axis in swept)
        {
            axis.Check(form);
            combinations *= axis.Values.Count;
        }

        if (combinations > WearLimits.MostTrials)
        {
            throw new DesignException(
                swept[0].Parameter,
                $"the sweep has {combinations:0} combinations, "
                    + $"and can have {WearLimits.MostTrials}; take longer steps"
            );
        }
    }

    private sealed record Axis(
        string Parameter,
        IReadOnlyList<double> Values,
        Interval Range,
        bool OfEvolute = false
    )
    {
        public void Check(SprocketForm form)
        {
            if (OfEvolute && form is not EvoluteForm)
            {
                throw new DesignException(Parameter, $"it applies only to the evolute form");
            }

            foreach (double value in Values)
            {
                Range.Check(Parameter, value);
            }
        }
    }
}
