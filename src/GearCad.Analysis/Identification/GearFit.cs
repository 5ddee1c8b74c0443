namespace GearCad.Analysis;

/// <summary>A hypothesis with the shifts and helix angle that suit the measurements best.</summary>
/// <param name="Hypothesis">What was fitted.</param>
/// <param name="Unknowns">What was found.</param>
/// <param name="Squares">The sum of the squared deviations, each over its scatter.</param>
/// <param name="Worst">The greatest of those deviations, over its scatter.</param>
/// <param name="Cost">
/// −2 ln of the odds that this is the gear, but for a constant: the squares, the rarity, and what
/// it costs to need a shift of just this amount.
/// </param>
internal sealed record GearFit(
    Hypothesis Hypothesis,
    Unknowns Unknowns,
    double Squares,
    double Worst,
    double Cost
);
