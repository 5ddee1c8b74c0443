namespace GearCad.Analysis;

/// <summary>
/// Distances from the exact surface, in mm, when the cuts fall as badly as they can.
/// </summary>
/// <param name="Height">Of the ridge between two cuts.</param>
/// <param name="SecondOrder">Of the envelope recovered from the nearest cut with V and A.</param>
/// <param name="ThirdOrder">Of that recovered with J too.</param>
/// <param name="Refined">
/// The share of the points at which the recovery had to fall back on more cuts.
/// </param>
internal readonly record struct Flat(
    double Height,
    double SecondOrder,
    double ThirdOrder,
    double Refined
)
{
    /// <summary>The worst of each distance; zeros for no points.</summary>
    public static Flat Worst(IEnumerable<Flat> points)
    {
        Flat[] all = [.. points.DefaultIfEmpty()];
        return new(
            all.Max(one => one.Height),
            all.Max(one => one.SecondOrder),
            all.Max(one => one.ThirdOrder),
            all.Average(one => one.Refined)
        );
    }
}
