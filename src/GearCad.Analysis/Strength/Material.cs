namespace GearCad.Analysis;

/// <summary>What a gear is made of.</summary>
/// <param name="Name">As on the command line, such as <c>ductile-iron</c>.</param>
/// <param name="Elasticity">Its elastic constants.</param>
public sealed record Material(string Name, Elasticity Elasticity)
{
    // Young's modulus of every steel lies between these, in MPa, and that of cast iron below.
    private const double LeastSteelModulus = 180_000;
    private const double GreatestSteelModulus = 230_000;

    /// <summary>Any steel.</summary>
    public static Material Steel { get; } = new("steel", Elasticity.Steel);

    /// <summary>
    /// The built-in materials, steel first, with typical values at room temperature. Those of
    /// plastics vary widely with grade, moisture and the way they are printed.
    /// </summary>
    public static IReadOnlyList<Material> All { get; } =
    [
        Steel,
        new("ductile-iron", new(173_000, 0.3)),
        new("grey-iron", new(118_000, 0.3)),
        new("bronze", new(113_000, 0.3)),
        new("brass", new(100_000, 0.34)),
        new("aluminium", new(70_000, 0.33)),
        new("acetal", new(2900, 0.35)),
        new("nylon", new(2000, 0.4)),
        new("pla", new(3500, 0.36)),
        new("petg", new(2100, 0.38)),
        new("abs", new(2200, 0.35)),
    ];

    /// <summary>Whether it can be hardened as a steel is, judged by its modulus.</summary>
    internal bool IsSteel => Elasticity.Modulus is > LeastSteelModulus and < GreatestSteelModulus;

    /// <summary>One of <see cref="All"/>, by its name in any letter case.</summary>
    /// <exception cref="DesignException">There is none of that name.</exception>
    public static Material Named(string name)
    {
        foreach (var material in All)
        {
            if (material.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return material;
            }
        }

        string names = string.Join(", ", All.Select(material => material.Name));
        throw new DesignException("material", $"it must be one of {names}");
    }
}
