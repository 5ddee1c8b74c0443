namespace GearCad.Analysis;

/// <summary>The factors of ISO 6336's nominal stresses that belong to a whole mesh.</summary>
public sealed class Iso6336Factors
{
    internal Iso6336Factors(Iso6336 iso)
    {
        Edition = iso.Edition;
        ZoneFactor = iso.ZoneFactor;
        ElasticityFactor = iso.ElasticityFactor;
        ContactRatioFactor = iso.ContactRatioFactor;
        HelixFactor = iso.HelixFactor;
        RootHelixFactor = iso.RootHelixFactor;
    }

    /// <summary>The edition; 2006 wherever the two agree.</summary>
    public IsoEdition Edition { get; }

    /// <summary>ZH of ISO 6336-2.</summary>
    public double ZoneFactor { get; }

    /// <summary>ZE of ISO 6336-2, in √MPa.</summary>
    public double ElasticityFactor { get; }

    /// <summary>Zε of ISO 6336-2.</summary>
    public double ContactRatioFactor { get; }

    /// <summary>Zβ of ISO 6336-2.</summary>
    public double HelixFactor { get; }

    /// <summary>Yβ of ISO 6336-3.</summary>
    public double RootHelixFactor { get; }
}
