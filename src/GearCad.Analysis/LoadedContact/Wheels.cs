namespace GearCad.Analysis;

/// <summary>
/// The two wheels below the layer that a <see cref="ToothCompliance"/> covers. They give alike for
/// all the teeth in mesh: they wind up on their shafts, and tilt under a load that is off the
/// middle of the face. Lengths are in mm along the pitch line.
/// </summary>
internal sealed class Wheels(ElasticPair teeth, Slices slices)
{
    // The diameter of a wheel over that of its shaft. It is a convention, like the solid disc of
    // ISO 6336-1, and the mounting of a ring or a rack is taken to give as much.
    private const double DiameterPerShaft = 3;

    /// <summary>The lag that all slices have in common.</summary>
    public double WindUp => teeth.WheelCompliance * teeth.Duty.Force(Radius) / Width;

    /// <summary>The further lag for each mm from the middle of the face.</summary>
    public double Tilt { get; private set; }

    private double Width => teeth.Duty.Width;

    private double Radius => teeth.Gearing.PinionRadius;

    /// <summary>
    /// The lag of one wheel for each N of tangential force per mm of face: that of an annulus in
    /// torsion, (r²/rs² − 1)/(4π·G).
    /// </summary>
    public static double Compliance(Elasticity material)
    {
        double shearModulus = material.Modulus / (2 * (1 + material.PoissonRatio));
        return (DiameterPerShaft * DiameterPerShaft - 1) / (4 * Math.PI * shearModulus);
    }

    /// <summary>How much of the mate's lag the wheels take up at a slice.</summary>
    public double LagAt(int slice) => WindUp + Tilt * slices.ArmOf(slice);

    /// <summary>
    /// Tilts toward what the loads ask for. A tilt eases the very load that makes it, so the step
    /// is Newton's, with the bearing slices as independent springs.
    /// </summary>
    public void Follow(ContactLine[] lines)
    {
        double moment = 0;
        double stiffness = 0;
        double firstMoment = 0;
        double secondMoment = 0;
        foreach (var line in lines)
        {
            for (int i = 0; i < slices.Count; i++)
            {
                double arm = slices.ArmOf(i);
                double share = slices.WidthOf(i) * line.States[i].Lever / Radius;
                double spring = share * line.States[i].Cosine * line.StiffnessAt(i);
                moment += share * line.Loads[i] * arm;
                stiffness += spring;
                firstMoment += spring * arm;
                secondMoment += spring * arm * arm;
            }
        }

        double tiltPerMoment = teeth.WheelCompliance / (Math.Pow(Width, 3) / 12);
        double aboutCentroid = secondMoment - firstMoment * firstMoment / stiffness;
        Tilt += (tiltPerMoment * moment - Tilt) / (1 + tiltPerMoment * aboutCentroid);
    }
}
