namespace GearCad.Analysis;

/// <summary>
/// The stress in the root of a loaded tooth, by plane elasticity on its real outline. It holds for
/// any shape of fillet. Lengths are in mm, and stresses in MPa.
/// </summary>
public sealed class ElasticRoot
{
    private readonly LoadedTooth tooth;

    private ElasticRoot(LoadedTooth tooth, double specificLoad)
    {
        this.tooth = tooth;
        Stress = specificLoad * tooth.StressFactor;
    }

    /// <summary>The greatest tension along the loaded tooth space.</summary>
    public double Stress { get; }

    /// <summary>The stress in units of Ft / (b·m), for which ISO 6336-3 has YF·YS.</summary>
    public double StressFactor => tooth.StressFactor;

    /// <summary>The diameter at which the stress is greatest; null on a rack.</summary>
    public double? Diameter => tooth.Section.Curvature == 0 ? null : 2 * Math.Abs(PeakRadial);

    /// <summary>The height of that place above the root.</summary>
    public double Height => Math.Max(PeakRadial - tooth.Section.Tooth.RootRadial, 0);

    /// <summary>The stress throughout the tooth. It is worked out when it is first read.</summary>
    public StressMap Map => field ??= new(tooth, Stress / tooth.PeakStress);

    private double PeakRadial => tooth.Section.RadialOf(tooth.PeakPosition);

    /// <summary>The worst of some load cases; null if any of them has not converged.</summary>
    /// <param name="cases">The solved teeth.</param>
    /// <param name="specificLoad">Ft / (b·m) in MPa, with any factor that it takes.</param>
    internal static ElasticRoot? WorstOf(IEnumerable<LoadedTooth?> cases, double specificLoad)
    {
        LoadedTooth? worst = null;
        foreach (var tooth in cases)
        {
            if (tooth is null)
            {
                return null;
            }

            worst = worst?.StressFactor >= tooth.StressFactor ? worst : tooth;
        }

        return worst is null ? null : new(worst, specificLoad);
    }

    /// <summary>The warning that stands for a figure that has not converged.</summary>
    internal static DesignWarning NotConverged(string part) =>
        new(
            WarningKind.NotConverged,
            $"The elastic root stress of the {part} does not converge, so it is left out. "
                + $"A sharp corner in the root has no bounded stress, and a very thin rim is "
                + $"beyond the solver."
        )
        {
            Part = part,
        };
}
