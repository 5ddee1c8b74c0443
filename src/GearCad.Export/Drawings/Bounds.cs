namespace GearCad.Export;

/// <summary>A box with its sides along the axes, in mm.</summary>
/// <param name="Least">Its lower left corner.</param>
/// <param name="Most">Its upper right corner.</param>
public readonly record struct Bounds(Vec2 Least, Vec2 Most)
{
    /// <summary>The box from which to grow one with <see cref="Including"/>.</summary>
    internal static Bounds Empty =>
        new(new(double.MaxValue, double.MaxValue), new(double.MinValue, double.MinValue));

    internal Vec2 Size => Most - Least;

    internal Bounds Including(Vec2 point) =>
        new(
            new(Math.Min(Least.X, point.X), Math.Min(Least.Y, point.Y)),
            new(Math.Max(Most.X, point.X), Math.Max(Most.Y, point.Y))
        );
}
