namespace GearCad.Analysis;

/// <summary>The ranges that are accepted for a load and its materials.</summary>
public static class LoadLimits
{
    /// <summary>In N·m.</summary>
    public static Interval Torque => new(1e-6, 1e9);

    /// <summary>In mm along the line of action.</summary>
    public static Interval Misalignment => new(0, 10);

    /// <summary>In rpm.</summary>
    public static Interval Speed => new(1e-6, 1e6);

    /// <summary>E, in MPa.</summary>
    public static Interval ElasticModulus => new(1, 2e6);

    /// <summary>ν.</summary>
    public static Interval PoissonRatio => new(0, 0.5);

    /// <summary>In HV. STN 01 4686-5 gives no depth for a core of 120 HV or less.</summary>
    public static Interval CoreHardness => new(121, 900);

    /// <summary>In MPa.</summary>
    public static Interval CoreYield => new(50, 5000);
}
