namespace GearCad.Kernel;

/// <summary>
/// One connected line of a <see cref="TracedDrawing"/>, as points that lie on it.
/// </summary>
public sealed class TracedPath
{
    /// <summary>
    /// So many lines in a row may be the chords of a curve. Fewer are taken for true lines.
    /// </summary>
    public const int LeastChords = 6;

    /// <summary>A path through some points, which are copied.</summary>
    /// <param name="points">In order, either way. A closed path ends with its first point.</param>
    public TracedPath(IEnumerable<TracedPoint> points)
    {
        ArgumentNullException.ThrowIfNull(points);
        Points = [.. points];
    }

    /// <summary>The points, in order.</summary>
    public IReadOnlyList<TracedPoint> Points { get; }

    /// <summary>
    /// How far the way in which the points were written or measured can put them from their curve,
    /// in the drawing's unit. If the points show a greater scatter, that is used instead.
    /// </summary>
    public double Rounding { get; init; }
}
