namespace GearCad.Analysis;

/// <summary>
/// The least depth of a hardened layer, in mm, by the methods that Tököly, Bošanský and Vanya
/// compare. Each is null where it does not hold.
/// </summary>
internal static class HardenedDepth
{
    // A rack keeps its angle in radians. Rounding brings back the degrees that were given.
    private const int AngleDecimals = 9;

    /// <summary>
    /// ζ, the depth of the greatest shear under a line contact, in half-widths: one over the root
    /// of the golden ratio.
    /// </summary>
    public static readonly double PeakShearDepth = Math.Sqrt((Math.Sqrt(5) - 1) / 2);

    /// <summary>τ/σH at a depth of ζ half-widths.</summary>
    public static double Shear(double depth)
    {
        double root = Math.Sqrt(1 + depth * depth);
        return depth / (root * (root + depth));
    }

    /// <summary>Glaubitz: twice the depth of the greatest shear.</summary>
    public static double Glaubitz(HertzContact contact) => 2 * PeakShearDepth * contact.HalfWidth;

    /// <summary>
    /// Linhart: the depth, beyond the peak, at which the shear falls to half the core's yield
    /// strength; zero if it never gets that high.
    /// </summary>
    public static double Linhart(HertzContact contact, double coreYield)
    {
        double allowed = coreYield / 2 / contact.Pressure;
        if (allowed >= Shear(PeakShearDepth))
        {
            return 0;
        }

        // The shear stays below 1/ζ, so it has fallen far enough there.
        double deepest = 1 / allowed;
        double depth = Roots.Between(depth => Shear(depth) - allowed, PeakShearDepth, deepest);
        return contact.HalfWidth * depth;
    }

    /// <summary>Whether STN 01 4686-5 covers the pair: two external involute gears.</summary>
    public static bool HasStandard(Gearing pair) =>
        pair.Mate.ReferenceCurvature > 0 && pair.Pinion.Spec.Rack.IsInvolute;

    /// <summary>
    /// STN 01 4686-5, for a core of a hardness J in HV: J/(J − J₀) · k · d₁·u/(u + 1).
    /// </summary>
    public static double? Standard(Gearing pair, double coreHardness, bool nitrided)
    {
        double softest = nitrided ? 150 : 120;
        double factor = nitrided ? 2.38e-3 : 4.16e-3;
        if (!HasStandard(pair) || coreHardness <= softest)
        {
            return null;
        }

        double pinion = pair.Pinion.Spec.Radius;
        double mate = pair.Mate.Spec.Radius;
        double hardnessTerm = coreHardness / (coreHardness - softest);
        return hardnessTerm * factor * 2 * pinion * mate / (pinion + mate);
    }

    /// <summary>
    /// The authors' fits to their simulations of one convex-concave pair, for a radius of its path
    /// in mm. They hold for the pair and the ranges below.
    /// </summary>
    public static (double AtB, double AtD)? ConvexConcaveFits(Gearing pair, double pathRadius)
    {
        var pinion = pair.Pinion.Spec;
        double angle = Math.Round(pinion.Rack.PressureAngle, AngleDecimals);
        bool simulated =
            pinion is { Module: 4, Teeth: 28, Shift: 0, HelixAngle: 0 }
            && pair is { Conjugate: true, Mate: { ReferenceCurvature: > 0, Spec.Teeth: 42 } }
            && angle is >= 6 and <= 23
            && pathRadius is >= 13 and <= 22;
        if (!simulated)
        {
            return null;
        }

        return (0.3012 * Math.Pow(angle, 0.0056), 0.2913 * Math.Pow(angle, 0.0282));
    }
}
