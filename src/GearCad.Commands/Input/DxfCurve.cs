namespace GearCad.Commands;

/// <summary>
/// A line, an arc or a spline of a DXF, as points on it. A line has only its two ends.
/// </summary>
/// <param name="Points">At least two.</param>
/// <param name="Line">The line of the file that gave it.</param>
internal sealed record DxfCurve(Vec2[] Points, int Line)
{
    public Vec2 Start => Points[0];

    public Vec2 End => Points[^1];

    public bool IsStraight => Points.Length == 2;

    /// <summary>Points at even steps of a curve's parameter, with both ends.</summary>
    public static Vec2[] Sample(Func<double, Vec2> at, double from, double to, int steps) =>
        [.. Enumerable.Range(0, steps + 1).Select(i => at(from + (to - from) * i / steps))];

    public DxfCurve Reversed() => this with { Points = [.. Enumerable.Reverse(Points)] };
}
