namespace GearCad.Analysis;

/// <summary>The ranges that a search accepts.</summary>
public static class SearchLimits
{
    /// <summary>The mate's teeth over the pinion's.</summary>
    public static Interval Ratio => new(1, 100);

    /// <summary>In per cent.</summary>
    public static Interval RatioTolerance => new(0, 50);

    /// <summary>The pinion's teeth.</summary>
    public static Interval Teeth => new(3, 500);

    /// <summary>The least transverse contact ratio.</summary>
    public static Interval ContactRatio => new(0.5, 4);

    /// <summary>The least tip thickness, in modules.</summary>
    public static Interval TipThickness => new(0.01, 2);

    /// <summary>The greatest contact or root stress, in MPa.</summary>
    public static Interval Stress => new(1e-3, 1e6);

    /// <summary>The greatest size of the specific sliding.</summary>
    public static Interval Sliding => new(0.001, 1e6);

    /// <summary>How many pairs are listed.</summary>
    public static Interval Results => new(1, 200);
}
