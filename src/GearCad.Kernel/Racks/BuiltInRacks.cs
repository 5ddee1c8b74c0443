namespace GearCad.Kernel;

/// <summary>Makes the two sides of the rack that a <see cref="RackSpec"/> describes.</summary>
internal static class BuiltInRacks
{
    // As the report shows it, so that the figure can be typed back.
    private const int DedendumDecimals = 4;

    // In modules. With less, a pair would be warned of.
    private const double LeastClearance = 0.1;

    /// <summary>The sides for a checked spec, with its usual values filled in.</summary>
    public static (RackFlank Right, RackFlank Left) Sides(RackSpec spec)
    {
        bool asymmetric = spec.CoastPressureAngle is { } coast && coast != spec.PressureAngle;
        bool modified = asymmetric || spec.Protuberance is not null || spec.TipRelief is not null;
        if (spec.Profile == RackProfile.Involute && modified)
        {
            return new ModifiedInvolute(spec).Sides();
        }

        var right = Side(spec);
        return (right, asymmetric ? CoastSide(spec) : right);
    }

    /// <summary>
    /// The deepest dedendum of a cutter that comes to a point short of the usual one; null for any
    /// other, and for one that would leave too little clearance.
    /// </summary>
    public static double? ShallowerDedendum(RackSpec spec)
    {
        if (spec.PathRadius is null)
        {
            return null;
        }

        double deepest = Math.Round(
            ArcPathRack.Reach(spec),
            DedendumDecimals,
            MidpointRounding.ToZero
        );
        bool serves = deepest < spec.Dedendum && deepest >= spec.Addendum + LeastClearance;
        return serves ? deepest : null;
    }

    private static RackFlank Side(RackSpec spec) =>
        spec.Profile switch
        {
            RackProfile.Involute => InvoluteRack.Flank(spec),
            RackProfile.Sine => SineRack.Flank(spec),
            RackProfile.Hyperbolic => HyperbolicRack.Flank(spec),
            _ => ArcPathRack.Flank(spec),
        };

    // Its faults are blamed on the coast side's angle.
    private static RackFlank CoastSide(RackSpec spec)
    {
        try
        {
            return Side(spec with { PressureAngle = spec.CoastPressureAngle });
        }
        catch (DesignException fault)
        {
            throw new DesignException(
                OnCoastSide(fault.Parameter),
                $"on the coast side, {fault.Cause}",
                [.. fault.Alternatives.Select(OnCoastSide)]
            )
            {
                Near = fault.Near,
            };
        }
    }

    private static string OnCoastSide(string parameter) =>
        parameter == "pressure-angle" ? "coast-pressure-angle" : parameter;
}
