namespace GearCad.Analysis;

/// <summary>What a mesh carries, and over what width.</summary>
/// <param name="Torque">T, on the pinion, in N·m.</param>
/// <param name="Width">b, the face width in mm.</param>
/// <param name="ContactModulus">E*, in MPa.</param>
/// <param name="Herringbone">Whether the width is two helices.</param>
internal sealed record Duty(
    double Torque,
    double Width,
    double ContactModulus,
    bool Herringbone = false
)
{
    private const double MmPerMetre = 1000;

    /// <summary>
    /// The force in N that carries the torque at a distance in mm from the pinion's axis.
    /// </summary>
    public double Force(double lever) => MmPerMetre * Torque / lever;

    /// <summary>εβ, the overlap ratio; for a herringbone, that of one helix.</summary>
    public double OverlapRatio(GearSpec spec)
    {
        double helixWidth = Herringbone ? Width / 2 : Width;
        double sine = Math.Abs(Math.Sin(Angles.Radians(spec.HelixAngle)));
        return helixWidth * sine / (Math.PI * spec.Module);
    }
}
