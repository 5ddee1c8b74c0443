namespace GearCad.Commands;

/// <summary>
/// Finds the nearest round value of one parameter that passes. It steps outward, and bisects
/// wherever two steps meet different objections, since values that pass may lie between them.
/// </summary>
/// <param name="target">The objection to be cured.</param>
/// <param name="values">The values to choose from.</param>
/// <param name="range">The range to keep within.</param>
/// <param name="judge">Tries a value. It gives null when it is time to give up.</param>
internal sealed class ValueSearch(
    Objection target,
    RoundValues values,
    Interval range,
    Func<double, Trial?> judge
)
{
    // As shares of the value: close together near it, and far apart beyond.
    private static readonly double[] Shares = [0.01, 0.05, 0.15, 0.4, 1, 3, 12, 100, 2000];

    // The shares pass over the small values on the way to zero.
    private static readonly double[] Divisors = [3, 10, 50, 1e3];

    // Counts that must divide each other pass only here and there, so the nearest are all tried.
    private static readonly double[] Counts = [1, 2, 3, 4];

    private readonly Dictionary<double, Trial> tried = [];
    private double start;

    /// <summary>The trials of round values, the nearest first.</summary>
    public IEnumerable<Trial> Tried =>
        tried
            .Where(one => values.Round(one.Key) == one.Key)
            .OrderBy(one => Math.Abs(one.Key - start))
            .Select(one => one.Value);

    /// <summary>The trial that passes, or null if none was found.</summary>
    /// <param name="from">Where to start.</param>
    /// <param name="scale">The size of which the steps are shares.</param>
    /// <param name="isCount">Whether the parameter counts something.</param>
    public Trial? Nearest(double from, double scale, bool isCount)
    {
        if (range.Least > range.Most)
        {
            return null;
        }

        start = Settled(from);
        if (IsInRange(start) && Try(start) is { Passes: true } atOnce)
        {
            return atOnce;
        }

        // The farthest values so far, below the start and above it; null once a side is given up.
        double?[] reached = [start, start];
        foreach (double probe in Probes(scale, isCount))
        {
            int side = probe < start ? 0 : 1;
            if (reached[side] is not { } last)
            {
                continue;
            }

            if (Within(last, probe, finely: false) is { } found)
            {
                return found;
            }

            reached[side] = LeadsAway(Try(last), Try(probe)) ? null : probe;
        }

        return null;
    }

    // Only warnings tell: a refusal has no figure to compare.
    private bool LeadsAway(Trial? near, Trial? far)
    {
        if (near is null || far is null || near.IsRefused)
        {
            return near is null || far is null;
        }

        if (far.IsRefused || near.Has(target))
        {
            return far.IsRefused || far.ShortfallIn(target) >= near.ShortfallIn(target);
        }

        return near.Objections.All(other => far.ShortfallIn(other) >= other.Shortfall);
    }

    private IEnumerable<double> Probes(double scale, bool isCount)
    {
        var steps = Shares.Select(share => share * scale).Concat(isCount ? Counts : []);
        return steps
            .SelectMany(step => new[] { start + step, start - step })
            .Concat(Divisors.Select(divisor => start / divisor))
            .Select(Settled)
            .Where(value => value != start && IsInRange(value))
            .Distinct()
            .OrderBy(value => Math.Abs(value - start));
    }

    // The nearest value that passes, beyond one that does not and up to a farther one.
    private Trial? Within(double near, double far, bool finely)
    {
        if (Try(far) is not { } last || Try(near) is not { } first)
        {
            return null;
        }

        bool isUnchanged = last.IsLike(first) || (first.Has(target) && last.Has(target));
        if (!last.Passes && isUnchanged)
        {
            return null;
        }

        if (values.Between(near, far, finely) is { } middle)
        {
            return Within(near, middle, finely) ?? Within(middle, far, finely);
        }

        if (last.Passes)
        {
            return last;
        }

        // Two neighbours fail for different reasons, so a finer value may pass between them.
        return finely ? null : Within(near, far, finely: true);
    }

    private Trial? Try(double value)
    {
        if (!tried.ContainsKey(value) && judge(value) is { } trial)
        {
            tried[value] = trial;
        }

        return tried.GetValueOrDefault(value);
    }

    private bool IsInRange(double value) => value >= range.Least && value <= range.Most;

    private double Settled(double value) =>
        values.Round(Math.Clamp(value, range.Least, range.Most), range);
}
