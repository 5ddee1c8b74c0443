namespace GearCad.Commands;

/// <summary>The parameters of a mesh's load and materials.</summary>
internal static class DutyInput
{
    public const string Stress = "MPa";

    private const string WithTorque = "with --torque";

    public static readonly Parameter Torque = Parameter.Number(
        "torque",
        "N·m",
        LoadLimits.Torque,
        "The torque on the pinion. Stresses need it."
    ) with
    {
        Main = true,
        Example = "100",
    };

    public static readonly Parameter Speed = Parameter.Number(
        "speed",
        "rpm",
        LoadLimits.Speed,
        "The pinion's speed. Sliding speeds need it."
    ) with
    {
        Example = "1500",
    };

    public static readonly Parameter Material = Parameter.Choice(
        "material",
        [.. Analysis.Material.All.Select(material => material.Name)],
        "The pinion's material, for its elastic constants."
    ) with
    {
        Only = WithTorque + ", and without both --elastic-modulus and --poisson-ratio",
    };

    public static readonly Parameter MateMaterial = Material with
    {
        Name = "mate-material",
        Help = "The mate's material.",
        Default = null,
        Otherwise = "the pinion's",
        Only = WithTorque,
    };

    public static readonly Parameter Modulus = Parameter.Number(
        "elastic-modulus",
        Stress,
        LoadLimits.ElasticModulus,
        "Young's modulus, instead of the material's."
    ) with
    {
        Otherwise = "the material's; 206000 for steel",
        Example = "210000",
        Only = WithTorque,
    };

    public static readonly Parameter PoissonRatio = Parameter.Number(
        "poisson-ratio",
        Units.None,
        LoadLimits.PoissonRatio,
        "Poisson's ratio of the material."
    ) with
    {
        Otherwise = "the material's; 0.3 for steel",
        Example = "0.3",
        Only = WithTorque,
    };

    public static IEnumerable<Parameter> MaterialParameters =>
        [Material, MateMaterial, Modulus, PoissonRatio];

    /// <summary>
    /// The material of the pinion or sprocket, with any constants that are given.
    /// </summary>
    public static Material ReadMaterial(Inputs inputs)
    {
        bool replaced = inputs.Has(Modulus) && inputs.Has(PoissonRatio);
        var named = replaced ? Analysis.Material.Steel : Named(inputs, Material);
        double modulus = inputs.Number(Modulus, named.Elasticity.Modulus);
        double poissonRatio = inputs.Number(PoissonRatio, named.Elasticity.PoissonRatio);
        return named with { Elasticity = new(modulus, poissonRatio) };
    }

    /// <summary>The mate's material; null for the pinion's.</summary>
    public static Material? ReadMateMaterial(Inputs inputs) =>
        inputs.Has(MateMaterial) ? Named(inputs, MateMaterial) : null;

    private static Material Named(Inputs inputs, Parameter parameter) =>
        Analysis.Material.Named(inputs.Choice(parameter));
}
