namespace GearCad.Analysis;

/// <summary>A pair that a search has analysed. Each figure is that of the worse gear.</summary>
public sealed record PairCandidate
{
    internal PairCandidate(Rack rack) => Rack = rack;

    /// <summary>The pinion's rack.</summary>
    public Rack Rack { get; }

    /// <summary>m, the normal module in mm.</summary>
    public double Module { get; internal init; }

    /// <summary>z₁.</summary>
    public int Teeth { get; internal init; }

    /// <summary>z₂.</summary>
    public int MateTeeth { get; internal init; }

    /// <summary>u = z₂ / z₁.</summary>
    public double Ratio => (double)MateTeeth / Teeth;

    /// <summary>x₁, in modules.</summary>
    public double Shift { get; internal init; }

    /// <summary>x₂, in modules.</summary>
    public double MateShift { get; internal init; }

    /// <summary>a, in mm.</summary>
    public double CenterDistance { get; internal init; }

    /// <summary>The peak Hertz pressure, in MPa.</summary>
    public double ContactStress { get; internal init; }

    /// <summary>σF0, the nominal root stress of ISO 6336-3:2006, in MPa.</summary>
    public double RootStress { get; internal init; }

    /// <summary>
    /// The elastic root stress in MPa, by which the pair is judged. That of a
    /// <see cref="ListedPair"/> has been solved; any other is an estimate, within a few per cent.
    /// </summary>
    public double ElasticRootStress { get; internal init; }

    /// <summary>The size of the worst specific sliding.</summary>
    public double Sliding { get; internal init; }

    /// <summary>εα, the transverse contact ratio.</summary>
    public double ContactRatio { get; internal init; }

    internal RootCase PinionRoot { get; init; } = null!;

    internal RootCase MateRoot { get; init; } = null!;

    /// <summary>The same pair, with the estimates of its roots.</summary>
    internal PairCandidate WithEstimates(double pinion, double mate) =>
        this with
        {
            PinionRoot = PinionRoot with { Estimate = pinion },
            MateRoot = MateRoot with { Estimate = mate },
            ElasticRootStress = Math.Max(pinion, mate),
        };

    /// <summary>Its figure in an aim, signed so that less is better.</summary>
    internal double Cost(SearchAim aim) =>
        aim switch
        {
            SearchAim.ContactStress => ContactStress,
            SearchAim.RootStress => ElasticRootStress,
            SearchAim.Sliding => Sliding,
            SearchAim.ContactRatio => -ContactRatio,
            _ => CenterDistance,
        };
}
