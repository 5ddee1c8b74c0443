namespace GearCad.Commands;

/// <summary>
/// A line, an arc or a spline of a DXF, as points on it. A line has only its two ends.
/// </summary>
/// <param name="Points">At least two.</param>
/// <param name="Line">The line of the file that gave it.</param>
internal readonly record struct DxfCurve(Vec2[] Points, int Line)
{
    /// <summary>The entity that it is part of.</summary>
    public DxfEntity? Entity { get; init; }

    /// <summary>The scale of the block that it is in.</summary>
    public double Scale { get; init; }

    public Vec2 Start => Points[0];

    public Vec2 End => Points[^1];

    public bool IsStraight => Points.Length == 2;

    /// <summary>Points at even steps of a curve's parameter, with both ends.</summary>
    public static Vec2[] Sample(Func<double, Vec2> at, double from, double to, int steps) =>
        [.. Enumerable.Range(0, steps + 1).Select(i => at(from + (to - from) * i / steps))];

    /// <summary>
    /// The same curve from its end. It takes over the points, which are turned in place.
    /// </summary>
    public DxfCurve Reverse()
    {
        Array.Reverse(Points);
        return this;
    }
}
