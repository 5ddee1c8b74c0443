namespace GearCad.Kernel;

/// <summary>
/// The sine rack of Tkach. At the phase λ, its flank is a·sin λ above the pitch line and λ/2 along
/// it from the pitch point.
/// </summary>
internal static class SineRack
{
    // In modules. An amplitude this close to the dedendum is meant to equal it.
    private const double SameDepth = 1e-9;

    public static RackFlank Flank(RackSpec spec)
    {
        double dedendum = spec.Dedendum!.Value;
        double amplitude = Limits.Amplitude.Check("amplitude", spec.Amplitude!.Value);
        if (amplitude < dedendum - SameDepth)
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

        var arm = QuarterWave(amplitude);
        if (amplitude > dedendum + SameDepth)
        {
            return RackFlank.WithRound(arm, arm, spec, "amplitude");
        }

        if (spec.ToolRadius is not null)
        {
            throw new DesignException(
                "tool-radius",
                $"a sine rack has a tip round only when its amplitude exceeds the dedendum "
                    + $"of {dedendum:0.####}",
                "amplitude"
            );
        }

        return RackFlank.OfOneCurve(arm, spec.Addendum);
    }

    // From the pitch point up to the crest.
    private static Curve QuarterWave(double amplitude) =>
        new(t =>
        {
            var (sin, cos) = Math.SinCos(t * Math.PI / 2);
            Vec2 position = new((1 - t) * Math.PI / 4, amplitude * sin);
            Vec2 velocity = new(-0.5, amplitude * cos);
            Vec2 acceleration = new(0, -amplitude * sin);
            return CurvePoint.FromDerivatives(position, velocity, acceleration).Paced(Math.PI / 2);
        });
}
