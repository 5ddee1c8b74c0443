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
    /// <summary>
    /// The force in N that carries the torque at a distance from the pinion's axis.
    /// </summary>
    public double Force(double lever) => 1000 * Torque / lever;

    /// <summary>εβ, the overlap ratio; for a herringbone, that of one helix.</summary>
    public double OverlapRatio(GearSpec spec) =>
        Width
        / (Herringbone ? 2 : 1)
        * Math.Abs(Math.Sin(Angles.Radians(spec.HelixAngle)))
        / (Math.PI * spec.Module);
}
