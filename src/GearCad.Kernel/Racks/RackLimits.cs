namespace GearCad.Kernel;

/// <summary>The ranges of the modifications of an involute <see cref="RackSpec"/>.</summary>
public static class RackLimits
{
    /// <summary>The amount of a protuberance or a tip relief, in modules.</summary>
    public static Interval Relief => new(0.0001, 0.5);

    /// <summary>In degrees. It must also stay half a degree below the pressure angle.</summary>
    public static Interval ProtuberanceAngle => new(0.5, 79.5);

    /// <summary>In modules. It must also leave some flank above the pitch line.</summary>
    public static Interval TipReliefLength => new(0.01, 5);
}
