namespace GearCad.Analysis;

/// <summary>The elastic constants of an isotropic material.</summary>
/// <param name="Modulus">E, Young's modulus, in MPa.</param>
/// <param name="PoissonRatio">ν.</param>
public readonly record struct Elasticity(double Modulus, double PoissonRatio)
{
    /// <summary>206,000 MPa and 0.3.</summary>
    public static Elasticity Steel => new(206_000, 0.3);

    // The material's share of 1/E*.
    private double Compliance => (1 - PoissonRatio * PoissonRatio) / Modulus;

    /// <summary>E*, the modulus of a contact between this material and another, in MPa.</summary>
    public double Against(Elasticity other) => 1 / (Compliance + other.Compliance);

    internal void Check()
    {
        LoadLimits.ElasticModulus.Check("elastic-modulus", Modulus);
        LoadLimits.PoissonRatio.Check("poisson-ratio", PoissonRatio);
    }
}
