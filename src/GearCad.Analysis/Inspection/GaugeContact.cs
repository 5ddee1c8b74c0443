namespace GearCad.Analysis;

/// <summary>Where gauges can touch a tooth, in its frame's radial coordinate.</summary>
internal static class GaugeContact
{
    // Gauges keep one part in this many of the working flank between them and either end.
    private const double MarginParts = 5;

    /// <summary>Where both flanks carry contact, or null where one has nothing left.</summary>
    public static Interval? Working(Tooth tooth)
    {
        if (tooth.Right.Working is not { } right || tooth.Left.Working is not { } left)
        {
            return null;
        }

        double least = Math.Max(right.Least, left.Least);
        double most = Math.Min(right.Most, left.Most);
        return least < most ? new(least, most) : null;
    }

    /// <summary>The reference circle.</summary>
    public static double Reference(GearSpec spec) => spec.Internal ? -spec.Radius : spec.Radius;

    /// <summary>
    /// Where gauges touch best: at the shifted pitch line, kept away from the ends of the flank.
    /// </summary>
    public static double Middle(GearSpec spec, Interval working)
    {
        double margin = (working.Most - working.Least) / MarginParts;
        double shifted = Reference(spec) + spec.Shift * spec.Module;
        return Math.Clamp(shifted, working.Least + margin, working.Most - margin);
    }
}
