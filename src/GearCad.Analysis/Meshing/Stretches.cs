namespace GearCad.Analysis;

/// <summary>The stretches of a range in which something holds, and the gaps between them.</summary>
internal static class Stretches
{
    // They place an end within 10⁻⁷ of the distance between two samples.
    private const int Halvings = 24;

    /// <summary>
    /// Where a condition holds, in order, found from evenly spaced samples. Each end is a place at
    /// which it still does.
    /// </summary>
    public static List<Interval> Where(
        Func<double, bool> holds,
        double from,
        double to,
        int intervals
    )
    {
        double Place(int i) => from + (to - from) * Math.Clamp(i, 0, intervals) / intervals;
        List<Interval> found = [];
        double? start = null;
        for (int i = 0; i <= intervals + 1; i++)
        {
            if (i <= intervals && holds(Place(i)))
            {
                start ??= End(holds, Place(i), Place(i - 1));
            }
            else if (start is { } least)
            {
                found.Add(new(least, End(holds, Place(i - 1), Place(i))));
                start = null;
            }
        }

        return found;
    }

    /// <summary>
    /// The gaps, wider than some slack, that ranges leave between the lowest and the highest of
    /// them.
    /// </summary>
    public static Interval[] Gaps(IReadOnlyList<Interval> ranges, double slack)
    {
        List<Interval> gaps = [];
        double reached = ranges.Min(range => range.Most);
        foreach (var (least, most) in ranges.OrderBy(range => range.Least))
        {
            if (least > reached + slack)
            {
                gaps.Add(new(reached, least));
            }

            reached = Math.Max(reached, most);
        }

        return [.. gaps];
    }

    private static double End(Func<double, bool> holds, double inside, double outside)
    {
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (inside + outside) / 2;
            if (holds(middle))
            {
                inside = middle;
            }
            else
            {
                outside = middle;
            }
        }

        return inside;
    }
}
