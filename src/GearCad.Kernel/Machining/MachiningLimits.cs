namespace GearCad.Kernel;

/// <summary>The ranges that a <see cref="MachiningSpec"/> accepts, in mm and minutes.</summary>
public static class MachiningLimits
{
    /// <summary>The end mill's diameter, or the kerf.</summary>
    public static Interval CutterDiameter => new(0.001, 1000);

    /// <summary>The depth of one pass.</summary>
    public static Interval StepDown => new(0.001, 1000);

    /// <summary>What roughing leaves.</summary>
    public static Interval FinishStock => new(0, 100);

    /// <summary>The height of rapid moves.</summary>
    public static Interval SafeHeight => new(0.1, 1000);

    /// <summary>A feed along the path or downward.</summary>
    public static Interval Feed => new(0.01, 100_000);

    /// <summary>The spindle's turns a minute.</summary>
    public static Interval SpindleSpeed => new(1, 200_000);

    /// <summary>A laser's S word.</summary>
    public static Interval LaserPower => new(1, 100_000);

    /// <summary>The radius of the arcs that lead in and out.</summary>
    public static Interval LeadRadius => new(0, 1000);
}
