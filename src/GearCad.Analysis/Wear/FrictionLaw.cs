namespace GearCad.Analysis;

/// <summary>
/// The coefficient of friction between a bush and a flank: a <see cref="DrozdovFriction"/> or a
/// <see cref="ConstantFriction"/>.
/// </summary>
public abstract record FrictionLaw
{
    private protected FrictionLaw() { }

    /// <param name="pressure">σH, in MPa.</param>
    /// <param name="speed">V, the sliding speed, in m/s.</param>
    /// <param name="radius">ρ, the relative radius of curvature, in mm.</param>
    /// <param name="modulus">E, the harmonic mean of the two moduli, in MPa.</param>
    internal abstract double At(double pressure, double speed, double radius, double modulus);

    internal abstract void Check();
}

/// <summary>The same friction at any pressure and speed.</summary>
/// <param name="Coefficient">f.</param>
public sealed record ConstantFriction(double Coefficient) : FrictionLaw
{
    internal override double At(double pressure, double speed, double radius, double modulus) =>
        Coefficient;

    internal override void Check() =>
        WearLimits.SlidingFriction.Check("sliding-friction", Coefficient);
}
