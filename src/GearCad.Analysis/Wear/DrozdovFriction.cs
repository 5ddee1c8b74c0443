namespace GearCad.Analysis;

/// <summary>
/// Drozdov's formula for lubricated steel. It grows without bound as sliding stops, so it is
/// capped. Where the cap holds along the whole flank, a hardness, roughness or viscosity that was
/// set is without effect, and <see cref="WarningKind.FrictionCapped"/> says so.
/// </summary>
public sealed record DrozdovFriction : FrictionLaw
{
    // A quenched and tempered steel, as milled, in a medium chain oil.
    private const double UsualHardness = 300;
    private const double UsualRoughness = 3.2;
    private const double UsualViscosity = 100;

    private const double MegapascalsPerBrinell = 9.80665;
    private const double MicrometresPerMillimetre = 1000;

    /// <summary>
    /// Far outside its range the formula falls through zero, where nothing would ever wear.
    /// </summary>
    private const double Least = 0.001;

    private readonly double? hardness;
    private readonly double? roughness;
    private readonly double? viscosity;

    /// <summary>f_max, the greatest coefficient; 0.3 unless set.</summary>
    public double Cap { get; init; } = 0.3;

    /// <summary>HB, the flank's Brinell number; 300 unless set.</summary>
    public double Hardness
    {
        get => hardness ?? UsualHardness;
        init => hardness = value;
    }

    /// <summary>Ra, the flank's roughness in µm; 3.2 unless set.</summary>
    public double Roughness
    {
        get => roughness ?? UsualRoughness;
        init => roughness = value;
    }

    /// <summary>ν, the lubricant's viscosity at work, in mm²/s; 100 unless set.</summary>
    public double Viscosity
    {
        get => viscosity ?? UsualViscosity;
        init => viscosity = value;
    }

    /// <summary>The flags of the values under the cap that were set.</summary>
    internal IEnumerable<string> FlagsSet()
    {
        if (hardness is not null)
        {
            yield return "--hardness";
        }

        if (roughness is not null)
        {
            yield return "--roughness";
        }

        if (viscosity is not null)
        {
            yield return "--viscosity";
        }
    }

    // f = 0.045·σ^0.02·[10 + lg(HB·Ra/(E·ρ))]/(ν^0.07·V^0.32), as Andrienko, Ustinenko and Protasov
    // (2015) give it.
    internal override double At(double pressure, double speed, double radius, double modulus)
    {
        double asperity = MegapascalsPerBrinell * Hardness * Roughness / MicrometresPerMillimetre;
        double surface = 10 + Math.Log10(asperity / (modulus * radius));
        double lubrication = Math.Pow(Viscosity, 0.07) * Math.Pow(speed, 0.32);
        double friction = 0.045 * Math.Pow(pressure, 0.02) * surface / lubrication;
        return Math.Min(Cap, Math.Max(Least, friction));
    }

    internal override void Check()
    {
        WearLimits.FrictionCap.Check("max-friction", Cap);
        WearLimits.Hardness.Check("hardness", Hardness);
        WearLimits.Roughness.Check("roughness", Roughness);
        WearLimits.Viscosity.Check("viscosity", Viscosity);
    }
}
