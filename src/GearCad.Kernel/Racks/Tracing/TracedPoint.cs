namespace GearCad.Kernel;

/// <summary>A point of a <see cref="TracedPath"/>.</summary>
/// <param name="Position">In the drawing's own unit.</param>
public readonly record struct TracedPoint(Vec2 Position)
{
    /// <summary>
    /// The line of the file that gave the point, by which a refusal names it. Null for its place in
    /// its path, counted from 1.
    /// </summary>
    public int? SourceLine { get; init; }

    /// <summary>
    /// The curve's normal here, of any length and to either side; null if it is not known. Between
    /// two points with normals the curve is known well, however far apart they are.
    /// </summary>
    public Vec2? Normal { get; init; }

    /// <summary>
    /// Whether a straight line is drawn to here from the point before. Otherwise both are samples
    /// of a curve.
    /// </summary>
    public bool EndsLine { get; init; }
}
