namespace GearCad.Analysis;

/// <summary>The treatments that harden a steel's surface, from the shallowest.</summary>
public enum HardeningTreatment
{
    /// <summary>To 0.05 mm.</summary>
    Carbonitriding,

    /// <summary>Nitro-carburising in a bath, to 0.2 mm.</summary>
    BathNitrocarburising,

    /// <summary>To 0.6 mm.</summary>
    Nitriding,

    /// <summary>Nitro-carburising in ammonia gas, to 0.8 mm.</summary>
    GasNitrocarburising,

    /// <summary>To 2 mm.</summary>
    Carburising,

    /// <summary>To 6 mm.</summary>
    SurfaceHardening,
}
