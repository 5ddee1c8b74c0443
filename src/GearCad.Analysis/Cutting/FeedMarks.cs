namespace GearCad.Analysis;

/// <summary>
/// The scallops that a hob leaves along the teeth, one for each turn of the gear, in mm.
/// </summary>
public sealed class FeedMarks
{
    // 1 / cos β: the marks' spacing along the teeth for each mm of feed.
    private readonly double spacingPerFeed;

    // Of the steeper flank, on which the marks are deeper.
    private readonly double sinPressureAngle;

    private readonly double pitchRadius;

    internal FeedMarks(CutSpec spec, Hob hob)
    {
        var gear = spec.Gear.Spec;
        double angle = Math.Max(gear.Rack.Right.PressureAngle, gear.Rack.Left.PressureAngle);
        spacingPerFeed = gear.TransverseModule / gear.Module;
        sinPressureAngle = Math.Sin(angle);
        pitchRadius = hob.PitchDiameter / 2;
        AxialFeed = spec.AxialFeed ?? CutSpec.UsualAxialFeed(spec.Gear);
        if (AxialFeed > LargestFeed)
        {
            throw new DesignException(
                "axial-feed",
                $"the feed along the teeth must be less than the hob's pitch radius"
            )
            {
                Near = LargestFeed,
            };
        }

        OnFlank = FlankDepth(AxialFeed);
        InRoot = Sag(hob.OutsideDiameter / 2, AxialFeed);
        FeedForFinish = FeedFor(spec.Finish);
    }

    /// <summary>f, the feed along the gear's axis for each turn of the gear.</summary>
    public double AxialFeed { get; }

    /// <summary>
    /// Their depth along the normal at the hob's pitch line: about (f / cos β)² · sin α / (4 d),
    /// for a hob of pitch diameter d.
    /// </summary>
    public double OnFlank { get; }

    /// <summary>Their depth in the root.</summary>
    public double InRoot { get; }

    /// <summary>The greatest feed that keeps <see cref="OnFlank"/> within the finish.</summary>
    public double FeedForFinish { get; }

    // The feed at which the marks are as far apart as the hob's pitch radius.
    private double LargestFeed => pitchRadius / spacingPerFeed;

    private double FlankDepth(double feed) => sinPressureAngle * Sag(pitchRadius, feed);

    private double FeedFor(double flankDepth)
    {
        if (flankDepth >= FlankDepth(LargestFeed))
        {
            return LargestFeed;
        }

        double sag = flankDepth / sinPressureAngle;
        double chord = 2 * Math.Sqrt(sag * (2 * pitchRadius - sag));
        return chord / spacingPerFeed;
    }

    // The height of the ridge between two circles that lie one feed apart.
    private double Sag(double radius, double feed)
    {
        double halfSpacing = feed * spacingPerFeed / 2;
        return radius - Math.Sqrt(radius * radius - halfSpacing * halfSpacing);
    }
}
