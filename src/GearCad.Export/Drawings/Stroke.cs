namespace GearCad.Export;

/// <summary>Connected segments.</summary>
/// <param name="Layer">The layer that it is drawn on.</param>
/// <param name="Segments">At least one. Each starts where the one before it ends.</param>
/// <param name="Closed">Whether the last ends where the first starts.</param>
public sealed record Stroke(Layer Layer, IReadOnlyList<Segment> Segments, bool Closed)
    : Entity(Layer)
{
    /// <summary>One half of the circle that the stroke is, if it is one.</summary>
    internal Arc? Circle { get; init; }

    internal bool HasSplines => Segments.Any(segment => segment is Spline);

    internal override Bounds Enlarge(Bounds bounds)
    {
        foreach (var segment in Segments)
        {
            bounds = bounds.Including(segment.Start).Including(segment.End);
            foreach (var point in OuterPoints(segment))
            {
                bounds = bounds.Including(point);
            }
        }

        return bounds;
    }

    // A segment lies within the box of its ends and these points.
    private static IEnumerable<Vec2> OuterPoints(Segment segment) =>
        segment switch
        {
            Arc arc => QuadrantPoints(arc),
            Spline spline => spline.ControlPoints,
            _ => [],
        };

    private static IEnumerable<Vec2> QuadrantPoints(Arc arc)
    {
        double from = (arc.Start - arc.Center).Angle + Math.Min(arc.Turn, 0);
        double to = from + Math.Abs(arc.Turn);
        double first = Math.Ceiling(from / (Math.PI / 2));
        for (double quarter = first; quarter * Math.PI / 2 <= to; quarter++)
        {
            yield return arc.Center + Vec2.Polar(arc.Radius, quarter * Math.PI / 2);
        }
    }
}
