namespace GearCad.Analysis;

/// <summary>The lives of sprockets like a given one.</summary>
public sealed class WearSweep
{
    internal WearSweep(WearTrial[] trials)
    {
        Trials = [.. trials];
        var passing = trials.Where(trial => trial.Fault is null);
        Ranking = [.. passing.OrderByDescending(trial => trial.Exposure)];
    }

    /// <summary>
    /// Every combination, by pitch, then teeth, then pressure angle, then variety. Neither the
    /// order nor the results depend on the number of cores.
    /// </summary>
    public IReadOnlyList<WearTrial> Trials { get; }

    /// <summary>The trials that pass every check, the longest life first.</summary>
    public IReadOnlyList<WearTrial> Ranking { get; }
}
