namespace GearCad.Analysis;

/// <summary>What a <see cref="PairSearch"/> is asked for.</summary>
/// <param name="Space">The ratio and size of the pairs.</param>
/// <param name="Torque">T, on the pinion, in N·m.</param>
public sealed record SearchSpec(SearchSpace Space, double Torque)
{
    /// <summary>The pinion's material.</summary>
    public Material Material { get; init; } = Material.Steel;

    /// <summary>The mate's material, or null for the pinion's.</summary>
    public Material? MateMaterial { get; init; }

    /// <summary>
    /// The racks to try; null for all of <see cref="SearchRacks"/>. One that cannot exist is passed
    /// over, unless none can.
    /// </summary>
    public IReadOnlyList<RackSpec>? Racks { get; init; }

    /// <summary>The least transverse contact ratio εα.</summary>
    public double LeastContactRatio { get; init; } = 1.2;

    /// <summary>The least tip thickness, in modules. Hardened teeth need 0.4.</summary>
    public double LeastTipThickness { get; init; } = 0.2;

    /// <summary>The greatest Hertz pressure in MPa; null for no limit.</summary>
    public double? MostContactStress { get; init; }

    /// <summary>The greatest elastic root stress in MPa; null for no limit.</summary>
    public double? MostRootStress { get; init; }

    /// <summary>
    /// The greatest size of the specific sliding. The usual limit keeps contact off a flank's foot.
    /// </summary>
    public double MostSliding { get; init; } = 5;

    /// <summary>How many pairs to list.</summary>
    public int Results { get; init; } = 10;

    internal LoadSpec Load =>
        new()
        {
            Torque = Torque,
            Material = Material,
            MateMaterial = MateMaterial,
        };

    internal void Check()
    {
        Space.Check();
        Load.Check();
        SearchLimits.ContactRatio.Check("min-contact-ratio", LeastContactRatio);
        SearchLimits.TipThickness.Check("min-tip-thickness", LeastTipThickness);
        SearchLimits.Stress.Check("max-contact-stress", MostContactStress);
        SearchLimits.Stress.Check("max-root-stress", MostRootStress);
        SearchLimits.Sliding.Check("max-sliding", MostSliding);
        SearchLimits.Results.Check("results", Results);
    }
}
