namespace GearCad.Analysis;

/// <summary>
/// The factors of ISO 6336's nominal stresses, which leave out every load factor K. Those of
/// contact need an involute.
/// </summary>
/// <param name="Path">The pair's path of contact.</param>
/// <param name="Duty">Its load and width.</param>
/// <param name="Edition">The edition.</param>
internal readonly record struct Iso6336(
    ContactPath Path,
    Duty Duty,
    IsoEdition Edition = IsoEdition.Of2006
)
{
    /// <summary>Ft, in N at the reference circle.</summary>
    public double TangentialForce => Duty.Force(Spec.Radius);

    /// <summary>αt, in radians.</summary>
    public double TransverseAngle => Spec.Transverse(Spec.Rack.Right.PressureAngle);

    /// <summary>αwt, the pressure angle at the pitch point, in radians.</summary>
    public double WorkingAngle =>
        Math.Acos(Spec.Radius / Path.Gearing.PinionRadius * Math.Cos(TransverseAngle));

    /// <summary>ZH = √(2·cos βb / tan αwt) / cos αt.</summary>
    public double ZoneFactor
    {
        get
        {
            double baseHelixCosine = Math.Sqrt(VirtualGear.BaseHelixCosSquared(Spec));
            double root = Math.Sqrt(2 * baseHelixCosine / Math.Tan(WorkingAngle));
            return root / Math.Cos(TransverseAngle);
        }
    }

    /// <summary>ZE, in √MPa.</summary>
    public double ElasticityFactor => Math.Sqrt(Duty.ContactModulus / Math.PI);

    /// <summary>Zε.</summary>
    public double ContactRatioFactor =>
        Math.Sqrt((4 - Path.ContactRatio) / 3 * (1 - Overlap) + Overlap / Path.ContactRatio);

    /// <summary>Zβ = 1 / √cos β.</summary>
    public double HelixFactor => Math.Sqrt(HelixSecant);

    /// <summary>σH0, in MPa.</summary>
    public double ContactStress
    {
        get
        {
            double factors = ZoneFactor * ElasticityFactor * ContactRatioFactor * HelixFactor;
            double specificLoad = TangentialForce / (2 * Spec.Radius * Duty.Width);

            // (u + 1)/u, where the ratio u is negative for a ring and infinite for a rack.
            double ratioTerm = 1 + Path.Gearing.PinionRadius * Path.Gearing.MateCurvature;
            return factors * Math.Sqrt(specificLoad * ratioTerm);
        }
    }

    /// <summary>
    /// Yβ = 1 − εβ·β/120°, with β taken as 30° at most. The 2019 edition divides it by cos³ β.
    /// </summary>
    public double RootHelixFactor
    {
        get
        {
            double factor = 1 - Overlap * Math.Min(Math.Abs(Spec.HelixAngle), 30) / 120;
            return Edition == IsoEdition.Of2019 ? factor * Math.Pow(HelixSecant, 3) : factor;
        }
    }

    /// <summary>
    /// The contact ratio of involutes that run from tip circle to tip circle, whatever the cutter
    /// left; null if a tip is within its base.
    /// </summary>
    public double? TipContactRatio
    {
        get
        {
            var pair = Path.Gearing;
            double cos = Math.Cos(WorkingAngle);
            double sin = Math.Sin(WorkingAngle);

            // Along the line of action, from the pitch point to a tip circle. Radii are signed.
            double ToTip(double tip, double pitch) =>
                Math.CopySign(Math.Sqrt(tip * tip - pitch * pitch * cos * cos), pitch)
                - pitch * sin;
            double approach =
                pair.MateCurvature == 0
                    ? (pair.Mate.TipRadial - pair.MatePitchRadial) / sin
                    : ToTip(pair.Mate.TipRadial, pair.MatePitchRadial);
            double recess = ToTip(pair.Pinion.TipRadial, pair.PinionRadius);
            double basePitch = pair.Pitch * pair.PinionRadius * cos;
            double ratio = (approach + recess) / basePitch;
            return double.IsNaN(ratio) ? null : ratio;
        }
    }

    private GearSpec Spec => Path.Gearing.Pinion.Spec;

    // 1 / cos β.
    private double HelixSecant => Spec.TransverseModule / Spec.Module;

    // εβ, which every formula takes as 1 at most.
    private double Overlap => Math.Min(Duty.OverlapRatio(Spec), 1);

    /// <summary>YF as the edition defines it.</summary>
    public double FormFactor(Bending tooth) => tooth.FormFactor * LoadDistributionFactor();

    /// <summary>σF0, in MPa, for a solid body.</summary>
    public double RootStress(Bending tooth)
    {
        double specificLoad = TangentialForce / (Duty.Width * Spec.Module);
        return specificLoad * FormFactor(tooth) * tooth.StressCorrection * RootHelixFactor;
    }

    /// <summary>σF0 for YF·YS = 1: Ft / (b·m), with the factors of the helix.</summary>
    public double SpecificRootLoad() =>
        TangentialForce / (Duty.Width * Spec.Module) * LoadDistributionFactor() * RootHelixFactor;

    // fε of ISO 6336-3:2019, for the load that other teeth carry. They carry none unless the flanks
    // are conjugate.
    private double LoadDistributionFactor()
    {
        if (Edition == IsoEdition.Of2006 || !Path.Gearing.Conjugate)
        {
            return 1;
        }

        double virtualRatio = Math.Max(
            Path.ContactRatio / VirtualGear.BaseHelixCosSquared(Spec),
            1
        );
        double leastPairs = virtualRatio < 2 ? 1 : 2;
        if (Overlap == 0 && leastPairs == 2)
        {
            return 0.7;
        }

        return Math.Sqrt((1 - Overlap) / leastPairs + Overlap / virtualRatio);
    }
}
