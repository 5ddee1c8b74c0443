using static GearCad.Analysis.HardeningTreatment;

namespace GearCad.Analysis;

/// <summary>The least depth of a hardened layer by one method.</summary>
public sealed class HardenedLayer
{
    // The deepest layer that each treatment gives, in mm.
    private static readonly (HardeningTreatment Treatment, double Deepest)[] Reach =
    [
        (Carbonitriding, 0.05),
        (BathNitrocarburising, 0.2),
        (Nitriding, 0.6),
        (GasNitrocarburising, 0.8),
        (Carburising, 2),
        (SurfaceHardening, 6),
    ];

    internal HardenedLayer(HardeningMethod method, double depth)
    {
        Method = method;
        Depth = depth;
        Treatments =
        [
            .. Reach
                .Where(reach => reach.Deepest >= depth && Covers(method, reach.Treatment))
                .Select(reach => reach.Treatment),
        ];
    }

    /// <summary>How the depth was found.</summary>
    public HardeningMethod Method { get; }

    /// <summary>In mm; zero if the flanks need no hardening.</summary>
    public double Depth { get; }

    /// <summary>The treatments that the method covers and that reach the depth.</summary>
    public IReadOnlyList<HardeningTreatment> Treatments { get; }

    private static bool Covers(HardeningMethod method, HardeningTreatment treatment) =>
        method switch
        {
            HardeningMethod.StnCarburised => treatment
                is BathNitrocarburising
                    or GasNitrocarburising
                    or Carburising,
            HardeningMethod.StnNitrided => treatment == Nitriding,
            _ => true,
        };
}
