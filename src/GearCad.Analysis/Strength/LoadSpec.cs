namespace GearCad.Analysis;

/// <summary>What a mesh carries, and what its gears are made of.</summary>
public sealed record LoadSpec
{
    /// <summary>
    /// T, the torque on the pinion in N·m. Without it there are form factors, but no stresses.
    /// </summary>
    public double? Torque { get; init; }

    /// <summary>
    /// Fβ, in mm along the line of action: the gap at one end of the face when the other touches.
    /// It acts on <see cref="GearMesh.Loaded"/>, and never on the nominal stresses.
    /// </summary>
    public double Misalignment { get; init; }

    /// <summary>The pinion's material.</summary>
    public Material Material { get; init; } = Material.Steel;

    /// <summary>The mate's material, or null for the pinion's.</summary>
    public Material? MateMaterial { get; init; }

    /// <summary>The edition of ISO 6336 for the root stress.</summary>
    public IsoEdition Edition { get; init; }

    /// <summary>The hardness of the core in HV, for the hardened depth by STN 01 4686-5.</summary>
    public double? CoreHardness { get; init; }

    /// <summary>The yield strength of the core in MPa, for the hardened depth by Linhart.</summary>
    public double? CoreYield { get; init; }

    /// <summary>E*, in MPa.</summary>
    internal double ContactModulus =>
        Material.Elasticity.Against((MateMaterial ?? Material).Elasticity);

    /// <summary>Refuses a value outside <see cref="LoadLimits"/>.</summary>
    internal void Check()
    {
        LoadLimits.Torque.Check("torque", Torque);
        LoadLimits.Misalignment.Check("misalignment", Misalignment);
        Material.Elasticity.Check();
        MateMaterial?.Elasticity.Check();
        LoadLimits.CoreHardness.Check("core-hardness", CoreHardness);
        LoadLimits.CoreYield.Check("core-yield", CoreYield);
        if (Edition is not (IsoEdition.Of2006 or IsoEdition.Of2019))
        {
            throw new DesignException("iso6336-edition", $"it must be 2006 or 2019");
        }
    }
}
