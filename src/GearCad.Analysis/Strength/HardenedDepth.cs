namespace GearCad.Analysis;

/// <summary>
/// The least depth of a hardened layer, in mm, by the methods that Tököly, Bošanský and Vanya
/// compare. Each is null where it does not hold.
/// </summary>
internal static class HardenedDepth
{
    /// <summary>
    /// ζ, the depth of the greatest shear under a line contact, in half-widths: one over the root
    /// of the golden ratio.
    /// </summary>
    public static readonly double PeakShearDepth = Math.Sqrt((Math.Sqrt(5) - 1) / 2);

    // The deepest layer that each treatment gives.
    private static readonly (string Name, double Deepest)[] Treatments =
    [
        ("carbonitriding", 0.05),
        ("bath nitro-carburising", 0.2),
        ("nitriding", 0.6),
        ("gas nitro-carburising", 0.8),
        ("carburising", 2),
        ("surface hardening", 6),
    ];

    /// <summary>τ/σH at a depth of ζ half-widths.</summary>
    public static double Shear(double depth) =>
        depth / (Math.Sqrt(1 + depth * depth) * (Math.Sqrt(1 + depth * depth) + depth));

    /// <summary>Glaubitz: twice the depth of the greatest shear.</summary>
    public static double Glaubitz(HertzContact contact) => 2 * PeakShearDepth * contact.HalfWidth;

    /// <summary>
    /// Linhart: the depth, beyond the peak, at which the shear falls to half the core's yield
    /// strength; zero if it never gets that high.
    /// </summary>
    public static double Linhart(HertzContact contact, double coreYield)
    {
        double allowed = coreYield / 2 / contact.Pressure;
        return allowed >= Shear(PeakShearDepth)
            ? 0
            : contact.HalfWidth
                * Roots.Between(depth => Shear(depth) - allowed, PeakShearDepth, 1 / allowed);
    }

    /// <summary>Whether STN 01 4686-5 covers the pair: two external involute gears.</summary>
    public static bool HasStandard(Gearing pair) =>
        pair.Mate.ReferenceCurvature > 0 && Spacing.IsInvolute(pair.Pinion.Spec);

    /// <summary>STN 01 4686-5, for a core of a hardness in HV.</summary>
    public static double? Standard(Gearing pair, double coreHardness, bool nitrided)
    {
        var (softest, factor) = nitrided ? (150, 2.38e-3) : (120, 4.16e-3);
        double own = pair.Pinion.Spec.Radius;
        double other = pair.Mate.Spec.Radius;
        return HasStandard(pair) && coreHardness > softest
            ? coreHardness / (coreHardness - softest) * factor * 2 * own * other / (own + other)
            : null;
    }

    /// <summary>
    /// The authors' fit to their simulations of one convex-concave pair, for a radius of its path
    /// in mm.
    /// </summary>
    public static double? ConvexConcaveFit(Gearing pair, double pathRadius)
    {
        var (pinion, angle) = (
            pair.Pinion.Spec,
            Math.Round(pair.Pinion.Spec.Rack.PressureAngle, 9)
        );
        bool simulated =
            pinion is { Module: 4, Teeth: 28, Shift: 0, HelixAngle: 0 }
            && pair is { Conjugate: true, Mate: { ReferenceCurvature: > 0, Spec.Teeth: 42 } }
            && angle is >= 6 and <= 23
            && pathRadius is >= 13 and <= 22;
        return simulated
            ? Math.Round(
                Math.Max(0.3012 * Math.Pow(angle, 0.0056), 0.2913 * Math.Pow(angle, 0.0282)),
                2
            )
            : null;
    }

    /// <summary>The treatments that can harden to a depth.</summary>
    public static IEnumerable<string> Reaching(double depth) =>
        Treatments.Where(one => one.Deepest >= depth).Select(one => one.Name);
}
