namespace GearCad.Export;

/// <summary>A dash pattern.</summary>
/// <param name="Name">Its name in a DXF.</param>
/// <param name="Dashes">
/// Lengths in mm, drawn and left out by turns, before <see cref="Drawing.DashScale"/> is applied.
/// Empty for a continuous line.
/// </param>
public sealed record LineType(string Name, IReadOnlyList<double> Dashes)
{
    /// <summary>An unbroken line.</summary>
    public static LineType Continuous { get; } = new("Continuous", []);

    /// <summary>Long and short dashes, for axes and reference circles.</summary>
    public static LineType Center { get; } = new("CENTER", [6, 1, 1, 1]);
}
