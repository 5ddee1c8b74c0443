namespace GearCad.Analysis;

/// <summary>The coefficient of friction between a bush and a flank.</summary>
internal abstract record FrictionLaw
{
    /// <param name="pressure">σH, in MPa.</param>
    /// <param name="speed">V, the sliding speed, in m/s.</param>
    /// <param name="radius">ρ, the relative radius of curvature, in mm.</param>
    /// <param name="modulus">E, the harmonic mean of the two moduli, in MPa.</param>
    public abstract double At(double pressure, double speed, double radius, double modulus);
}

internal sealed record ConstantFriction(double Coefficient) : FrictionLaw
{
    public override double At(double pressure, double speed, double radius, double modulus) =>
        Coefficient;
}

/// <summary>
/// Drozdov's formula for lubricated steel. It grows without bound as sliding stops, so it is
/// capped.
/// </summary>
/// <param name="Most">f_max.</param>
/// <param name="Hardness">HB, the Brinell number.</param>
/// <param name="Roughness">Ra, in µm.</param>
/// <param name="Viscosity">ν, in mm²/s.</param>
internal sealed record DrozdovFriction(
    double Most = 0.3,
    double Hardness = 300,
    double Roughness = 3.2,
    double Viscosity = 100
) : FrictionLaw
{
    private const double MegapascalsPerBrinell = 9.80665;

    /// <summary>
    /// Far outside its range the formula falls through zero, where nothing would ever wear.
    /// </summary>
    private const double Least = 0.001;

    public override double At(double pressure, double speed, double radius, double modulus)
    {
        double surface =
            10
            + Math.Log10(MegapascalsPerBrinell * Hardness * Roughness / 1000 / (modulus * radius));
        return Math.Min(
            Most,
            Math.Max(
                Least,
                0.045
                    * Math.Pow(pressure, 0.02)
                    * surface
                    / (Math.Pow(Viscosity, 0.07) * Math.Pow(speed, 0.32))
            )
        );
    }
}

/// <summary>The contact of a bush with one point of a flank.</summary>
/// <param name="Position">The point, on the right flank of the tooth on +X.</param>
/// <param name="SlidingSpeed">V, in m/s.</param>
/// <param name="Curvature">The flank's own, in 1/mm; positive where it is convex.</param>
/// <param name="Pressure">σH, Hertz's, in MPa.</param>
/// <param name="Friction">f.</param>
internal readonly record struct BushContact(
    Vec2 Position,
    double SlidingSpeed,
    double Curvature,
    double Pressure,
    double Friction
)
{
    /// <summary>
    /// f·σH·V, in W/mm². The wear along the normal in one revolution is the wear coefficient times
    /// this.
    /// </summary>
    public double FrictionPower => Friction * Pressure * SlidingSpeed;
}

/// <summary>What a sprocket has to do.</summary>
/// <param name="Torque">
/// T, in N·m. One tooth of each row carries it, and the rows share it equally.
/// </param>
/// <param name="Speed">n, in rpm.</param>
/// <param name="Friction">Between bush and flank.</param>
internal sealed record WearDuty(double Torque, double Speed, FrictionLaw Friction)
{
    /// <summary>The sprocket's. The bush is steel.</summary>
    public Elasticity Material { get; init; } = Elasticity.Steel;

    /// <summary>The contact at a point of a flank.</summary>
    /// <param name="point">The point.</param>
    /// <param name="pole">P, where the flank crosses the pitch circle.</param>
    /// <param name="chain">The chain.</param>
    /// <param name="width">The width of one row of teeth, in mm.</param>
    public BushContact At(CurvePoint point, Vec2 pole, RollerChain chain, double width)
    {
        double speed = Speed * Math.Tau / 60 * point.Position.DistanceTo(pole) / 1000;
        double force = 1000 * Torque / chain.Strands / point.Position.Dot(point.Tangent);
        double bend = point.Curvature + 2 / chain.RollerDiameter;
        double pressure = Math.Sqrt(
            force / width * bend * Material.Against(Elasticity.Steel) / Math.PI
        );
        double modulus = 2 / (1 / Material.Modulus + 1 / Elasticity.Steel.Modulus);
        return new(
            point.Position,
            speed,
            point.Curvature,
            pressure,
            Friction.At(pressure, speed, 1 / bend, modulus)
        );
    }
}
