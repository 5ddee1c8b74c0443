namespace GearCad.Export;

/// <summary>One row of a <see cref="PointTableWriter"/>'s table.</summary>
/// <param name="Point">The first six cells.</param>
/// <param name="Labels">The words that follow them, such as the name of the section.</param>
public readonly record struct PointRow(ProfilePoint Point, IReadOnlyList<string> Labels)
{
    /// <summary>The numbers that follow the labels, if there are any.</summary>
    public IReadOnlyList<double>? Figures { get; init; }
}
