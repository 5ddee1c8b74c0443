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

    /// <summary>ZH.</summary>
    public double ZoneFactor =>
        Math.Sqrt(2 * Math.Sqrt(RootSection.BaseHelixCosSquared(Spec)) / Math.Tan(WorkingAngle))
        / Math.Cos(TransverseAngle);

    /// <summary>ZE, in √MPa.</summary>
    public double ElasticityFactor => Math.Sqrt(Duty.ContactModulus / Math.PI);

    /// <summary>Zε.</summary>
    public double ContactRatioFactor =>
        Math.Sqrt((4 - Path.ContactRatio) / 3 * (1 - Overlap) + Overlap / Path.ContactRatio);

    /// <summary>Zβ.</summary>
    public double HelixFactor => Math.Sqrt(Spec.TransverseModule / Spec.Module);

    /// <summary>σH0, in MPa.</summary>
    public double ContactStress =>
        ZoneFactor
        * ElasticityFactor
        * ContactRatioFactor
        * HelixFactor
        * Math.Sqrt(
            TangentialForce
                / (2 * Spec.Radius * Duty.Width)
                * (1 + Path.Gearing.PinionRadius * Path.Gearing.MateCurvature)
        );

    /// <summary>Yβ.</summary>
    public double RootHelixFactor =>
        (1 - Overlap * Math.Min(Math.Abs(Spec.HelixAngle), 30) / 120)
        * (Edition == IsoEdition.Of2019 ? Math.Pow(Spec.TransverseModule / Spec.Module, 3) : 1);

    /// <summary>
    /// The contact ratio of involutes that run from tip circle to tip circle, whatever the cutter
    /// left; null if a tip is within its base.
    /// </summary>
    public double? TipContactRatio
    {
        get
        {
            var (pair, cos, sin) = (Path.Gearing, Math.Cos(WorkingAngle), Math.Sin(WorkingAngle));
            double Reach(double tip, double pitch) =>
                Math.CopySign(Math.Sqrt(tip * tip - pitch * pitch * cos * cos), pitch)
                - pitch * sin;
            double approach =
                pair.MateCurvature == 0
                    ? (pair.Mate.TipRadial - pair.MatePitchRadial) / sin
                    : Reach(pair.Mate.TipRadial, pair.MatePitchRadial);
            double ratio =
                (approach + Reach(pair.Pinion.TipRadial, pair.PinionRadius))
                / (pair.Pitch * pair.PinionRadius * cos);
            return double.IsNaN(ratio) ? null : ratio;
        }
    }

    private GearSpec Spec => Path.Gearing.Pinion.Spec;

    private double Overlap => Math.Min(Duty.OverlapRatio(Spec), 1);

    /// <summary>
    /// YF as the edition defines it: that of 2019 includes fε, for the load that other teeth carry.
    /// </summary>
    public double FormFactor(Bending tooth)
    {
        double virtualRatio = Math.Max(
            Path.ContactRatio / RootSection.BaseHelixCosSquared(Spec),
            1
        );
        double pairs = virtualRatio < 2 ? 1 : 2;
        return tooth.FormFactor
            * (
                Edition == IsoEdition.Of2006 || !Path.Gearing.Conjugate ? 1
                : Overlap == 0 && pairs == 2 ? 0.7
                : Math.Sqrt((1 - Overlap) / pairs + Overlap / virtualRatio)
            );
    }

    /// <summary>σF0, in MPa, for a solid body.</summary>
    public double RootStress(Bending tooth) =>
        TangentialForce
        / (Duty.Width * Spec.Module)
        * FormFactor(tooth)
        * tooth.StressCorrection
        * RootHelixFactor;
}
