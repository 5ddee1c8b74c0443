namespace GearCad.Kernel;

/// <summary>The ranges that tools and the simulation of their cuts accept.</summary>
public static class ToolLimits
{
    /// <summary>A hob's threads.</summary>
    public static Interval Starts => new(1, 50);

    /// <summary>A form cutter's setting angle, in degrees.</summary>
    public static Interval SettingAngle => new(-80, 80);

    /// <summary>A hob's gashes, or the strokes per pitch of a rack or a shaper.</summary>
    public static Interval Cuts => new(1, 500);

    /// <summary>A hob's feed, in mm for each turn of the gear.</summary>
    public static Interval AxialFeed => new(0.001, 100);

    /// <summary>The wanted height of flats and feed marks, in mm.</summary>
    public static Interval Finish => new(0.00001, 1);
}
