namespace GearCad.Analysis;

/// <summary>
/// The ratio and size of the pairs that a search tries. They are external and conjugate, and share
/// one width and helix angle. It needs a centre distance, a module, or both.
/// </summary>
/// <param name="Ratio">u, the mate's teeth over the pinion's.</param>
public sealed record SearchSpace(double Ratio)
{
    // The pinion's teeth where the size leaves them open. Fewer are undercut at any usual shift.
    private const int OpenLeastTeeth = 10;
    private const int OpenMostTeeth = 40;

    // Shifts make up for a tooth count that misses the centre distance by a tenth and two teeth.
    private const double FewestShare = 0.9;
    private const double MostShare = 1.1;
    private const int SpareTeeth = 2;

    // Without a module, the usual width is a third of the centre distance.
    private const double DistancePerWidth = 3;

    // The usual width is given to a hundredth of a mm.
    private const int WidthDecimals = 2;
    private const double LeastUsualWidth = 0.01;

    // In degrees: what a refusal suggests for a herringbone.
    private const double UsualHerringboneAngle = 20;

    /// <summary>How far the ratio may be missed, in per cent.</summary>
    public double RatioTolerance { get; init; } = 2;

    /// <summary>m, the normal module in mm; null for those that suit the centre distance.</summary>
    public double? Module { get; init; }

    /// <summary>a, in mm; null to let it follow from the teeth and the shifts.</summary>
    public double? CenterDistance { get; init; }

    /// <summary>
    /// b, the face width in mm; null for 10 modules, or without a module a third of the centre
    /// distance.
    /// </summary>
    public double? Width { get; init; }

    /// <summary>β of the pinion, in degrees.</summary>
    public double HelixAngle { get; init; }

    /// <summary>Whether the width is two helices.</summary>
    public bool Herringbone { get; init; }

    /// <summary>
    /// The fewest teeth on the pinion; null for 10, or what a module and a centre distance allow.
    /// </summary>
    public int? LeastTeeth { get; init; }

    /// <summary>
    /// The most teeth on the pinion; null for 40 or 30 more than the fewest, or what a module and a
    /// centre distance allow.
    /// </summary>
    public int? MostTeeth { get; init; }

    /// <summary>What stands for a <see cref="LeastTeeth"/> of null.</summary>
    public int UsualLeastTeeth()
    {
        double fewest = FewestShare * FittingTeeth() - SpareTeeth ?? OpenLeastTeeth;
        double most = Math.Min(fewest, MostTeeth ?? SearchLimits.Teeth.Most);
        return (int)Math.Max(most, SearchLimits.Teeth.Least);
    }

    /// <summary>What stands for a <see cref="MostTeeth"/> of null.</summary>
    public int UsualMostTeeth()
    {
        int least = LeastTeeth ?? UsualLeastTeeth();
        int open = Math.Max(OpenMostTeeth, least + OpenMostTeeth - OpenLeastTeeth);
        double most = MostShare * FittingTeeth() + SpareTeeth ?? open;
        return (int)Math.Min(Math.Max(most, least), SearchLimits.Teeth.Most);
    }

    /// <summary>What stands for a <see cref="Width"/> of null.</summary>
    /// <exception cref="DesignException">There is no module and no centre distance.</exception>
    public double UsualWidth()
    {
        double width = Module is { } module
            ? UsualSizes.FaceWidth(module)
            : RequiredDistance() / DistancePerWidth;
        return Math.Max(Math.Round(width, WidthDecimals), LeastUsualWidth);
    }

    /// <summary>Checks the values, as a search does first.</summary>
    /// <exception cref="DesignException">They leave nothing to try.</exception>
    public void Check()
    {
        SearchLimits.Ratio.Check("ratio", Ratio);
        SearchLimits.RatioTolerance.Check("ratio-tolerance", RatioTolerance);
        Limits.HelixAngle.Check("helix-angle", HelixAngle);
        Limits.Module.Check("module", Module);
        Limits.Size.Check("center-distance", Module is null ? RequiredDistance() : CenterDistance);
        Limits.Size.Check("width", Width);
        SearchLimits.Teeth.Check("min-teeth", LeastTeeth);
        SearchLimits.Teeth.Check("max-teeth", MostTeeth);
        if (MostTeeth < LeastTeeth)
        {
            throw new DesignException("max-teeth", $"it must not be less than --min-teeth")
            {
                Near = LeastTeeth,
            };
        }

        if (Herringbone && HelixAngle == 0)
        {
            throw new DesignException("helix-angle", $"a herringbone needs a helix angle")
            {
                Near = UsualHerringboneAngle,
            };
        }
    }

    // z₁ of an unshifted pair, if both the module and the centre distance are given.
    private double? FittingTeeth() =>
        2 * CenterDistance * Math.Cos(Angles.Radians(HelixAngle)) / (Module * (1 + Ratio));

    private double RequiredDistance()
    {
        const double Suggested = 100;
        return CenterDistance
            ?? throw new DesignException("center-distance", $"it is required, or else --module")
            {
                Near = Suggested,
            };
    }
}
