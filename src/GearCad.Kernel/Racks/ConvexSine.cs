namespace GearCad.Kernel;

/// <summary>
/// The amplitude at which a sine rack cuts a working flank that is convex throughout, after Tkach.
/// </summary>
public static class ConvexSine
{
    /// <summary>The least such amplitude for an unshifted gear, in modules.</summary>
    /// <param name="teeth">z.</param>
    /// <param name="depth">hp, the depth to which the flank works, in modules.</param>
    /// <param name="helixAngle">β, in degrees.</param>
    public static double LeastAmplitude(int teeth, double depth, double helixAngle = 0)
    {
        // Measured in transverse modules, a helical gear's section is a spur gear with a flatter
        // wave.
        double cos = Math.Cos(Angles.Radians(helixAngle));
        double h = depth * cos;
        double square = 6 * h * h + Math.Sqrt(4 * Math.Pow(h, 4) + 2 * teeth * h) - 1;
        return Math.Sqrt(Math.Max(0, square)) / 2 / cos;
    }

    /// <summary>
    /// A sine rack with the least amplitude that reaches its dedendum, and keeps an unshifted flank
    /// convex to the depth of its addendum.
    /// </summary>
    /// <param name="rack">The sine rack.</param>
    /// <param name="teeth">The largest tooth count that it is to cut.</param>
    /// <param name="helixAngle">β, in degrees.</param>
    public static RackSpec For(RackSpec rack, int teeth, double helixAngle = 0)
    {
        ArgumentNullException.ThrowIfNull(rack);
        double least = LeastAmplitude(teeth, rack.Addendum, helixAngle);
        return rack with { Amplitude = Math.Max(rack.Dedendum ?? RackSpec.UsualDedendum, least) };
    }

    /// <summary>What to know of a gear whose rack came from <see cref="For"/>.</summary>
    public static IReadOnlyList<DesignWarning> Warnings(GearSpec gear)
    {
        ArgumentNullException.ThrowIfNull(gear);
        if (gear is not { Internal: false, Shift: < 0 })
        {
            return [];
        }

        Sentence sentence =
            $"--amplitude convex is worked out for an unshifted gear. "
            + $"With a negative shift, the foot of the working flank can be concave.";
        return [new(WarningKind.ConcaveFlank, sentence) { Part = "gear", Value = gear.Shift }];
    }
}
