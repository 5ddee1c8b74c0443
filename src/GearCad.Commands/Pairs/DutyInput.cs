namespace GearCad.Commands;

/// <summary>The parameters of a mesh's load and materials.</summary>
internal static class DutyInput
{
    public const string Stress = "MPa";

    private const string WithTorque = "with --torque";

    // Typical values at room temperature. Those of plastics vary widely with grade, moisture and
    // the way they are printed.
    private static readonly (string Name, Elasticity Constants)[] Materials =
    [
        ("steel", Elasticity.Steel),
        ("ductile-iron", new(173_000, 0.3)),
        ("grey-iron", new(118_000, 0.3)),
        ("bronze", new(113_000, 0.3)),
        ("brass", new(100_000, 0.34)),
        ("aluminium", new(70_000, 0.33)),
        ("acetal", new(2900, 0.35)),
        ("nylon", new(2000, 0.4)),
        ("pla", new(3500, 0.36)),
        ("petg", new(2100, 0.38)),
        ("abs", new(2200, 0.35)),
    ];

    public static readonly Parameter Torque = Parameter.Number(
        "torque",
        "N·m",
        new(1e-6, 1e9),
        "The torque on the pinion. Stresses need it."
    ) with
    {
        Main = true,
        Example = "100",
    };

    public static readonly Parameter Speed = Parameter.Number(
        "speed",
        "rpm",
        new(1e-6, 1e6),
        "The pinion's speed. Sliding speeds need it."
    ) with
    {
        Example = "1500",
    };

    public static readonly Parameter Material = Parameter.Choice(
        "material",
        [.. Materials.Select(material => material.Name)],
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
        new(1, 2e6),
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
        new(0, 0.5),
        "Poisson's ratio of the material."
    ) with
    {
        Otherwise = "the material's; 0.3 for steel",
        Example = "0.3",
        Only = WithTorque,
    };

    public static IEnumerable<Parameter> MaterialParameters =>
        [Material, MateMaterial, Modulus, PoissonRatio];

    /// <summary>The duty of a body's teeth, or null where no torque is given.</summary>
    public static Duty? Read(Inputs inputs, Body body) =>
        inputs.Optional(Torque) is { } torque
            ? new(torque, body.Width, ReadContactModulus(inputs), body.Herringbone)
            : null;

    /// <summary>The elastic constants of the pinion or sprocket.</summary>
    public static Elasticity ReadElasticity(Inputs inputs)
    {
        var usual =
            inputs.Has(Modulus) && inputs.Has(PoissonRatio)
                ? default
                : Named(inputs.Choice(Material));
        return new(
            inputs.Number(Modulus, usual.Modulus),
            inputs.Number(PoissonRatio, usual.PoissonRatio)
        );
    }

    /// <summary>E*, from the two materials.</summary>
    public static double ReadContactModulus(Inputs inputs)
    {
        var pinion = ReadElasticity(inputs);
        return pinion.Against(
            inputs.Has(MateMaterial) ? Named(inputs.Choice(MateMaterial)) : pinion
        );
    }

    /// <summary>Whether the pinion is of steel, so that it can be hardened.</summary>
    public static bool IsSteel(Inputs inputs) =>
        !inputs.Has(Torque) || inputs.Assumed(Modulus) is > 180_000 and < 230_000;

    private static Elasticity Named(string name) =>
        Array.Find(Materials, material => material.Name == name).Constants;
}
