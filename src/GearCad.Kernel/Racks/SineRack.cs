namespace GearCad.Kernel;

/// <summary>The sine rack of Tkach: h = a·sin λ, o = λ/2.</summary>
internal static class SineRack
{
    public static RackFlank Flank(
        double amplitude,
        double addendum,
        double dedendum,
        double? toolRadius
    )
    {
        if (Limits.Amplitude.Check("amplitude", amplitude) < dedendum - 1e-9)
        {
            throw new DesignException(
                "amplitude",
                $"the wave must reach the dedendum of {dedendum:0.####} modules",
                "dedendum"
            )
            {
                Near = dedendum,
            };
        }

        Curve arm = new(t =>
        {
            var (sin, cos) = Math.SinCos(t * Math.PI / 2);
            return CurvePoint
                .FromDerivatives(
                    new((1 - t) * Math.PI / 4, amplitude * sin),
                    new(-0.5, amplitude * cos),
                    new(0, -amplitude * sin)
                )
                .Paced(Math.PI / 2);
        });
        if (amplitude > dedendum + 1e-9)
        {
            return RackFlank.WithRound(arm, arm, dedendum, toolRadius, "amplitude");
        }

        return toolRadius is null
            ? RackFlank.OfOneCurve(arm, addendum)
            : throw new DesignException(
                "tool-radius",
                $"a sine rack has a tip round only when its amplitude exceeds the dedendum of {dedendum:0.####}",
                "amplitude"
            );
    }

    /// <summary>
    /// The least amplitude at which an unshifted flank is convex down to a working depth hp, both
    /// in modules.
    /// </summary>
    public static double ConvexAmplitude(int teeth, double depth, double helixAngle = 0)
    {
        // Measured in transverse modules, a helical gear's section is a spur gear with a flatter
        // wave.
        double cos = Math.Cos(Angles.Radians(helixAngle));
        double h = depth * cos;
        return Math.Sqrt(Math.Max(0, 6 * h * h + Math.Sqrt(4 * Math.Pow(h, 4) + 2 * teeth * h) - 1))
            / 2
            / cos;
    }
}
