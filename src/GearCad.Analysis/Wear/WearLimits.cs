namespace GearCad.Analysis;

/// <summary>The ranges that a <see cref="SprocketWearSpec"/> may have.</summary>
public static class WearLimits
{
    /// <summary>A depth of wear, in mm: the limit, or a measured one.</summary>
    public static Interval Depth => new(0.001, 100);

    /// <summary>The wear coefficient, in mm per million revolutions at 1 W/mm².</summary>
    public static Interval Coefficient => new(1e-9, 1e6);

    /// <summary>The hours of running before a measurement.</summary>
    public static Interval Hours => new(0.001, 1e7);

    /// <summary>A constant coefficient of friction.</summary>
    public static Interval SlidingFriction => new(0.001, 2);

    /// <summary>The cap on Drozdov's friction.</summary>
    public static Interval FrictionCap => new(0.01, 2);

    /// <summary>A Brinell number.</summary>
    public static Interval Hardness => new(5, 900);

    /// <summary>Ra, in µm.</summary>
    public static Interval Roughness => new(0.01, 100);

    /// <summary>A kinematic viscosity, in mm²/s.</summary>
    public static Interval Viscosity => new(0.5, 100_000);

    /// <summary>The most combinations in one sweep.</summary>
    public static int MostTrials => 20_000;
}
