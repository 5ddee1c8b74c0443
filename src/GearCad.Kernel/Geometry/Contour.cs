namespace GearCad.Kernel;

/// <summary>
/// A closed boundary of a part, with the material on its left: anticlockwise round the outside,
/// clockwise round a hole. Each segment starts at exactly the numbers at which the one before it
/// ends.
/// </summary>
public sealed class Contour
{
    /// <summary>Closes up segments whose ends agree to rounding.</summary>
    internal Contour(IEnumerable<Segment> segments)
    {
        Segment[] all = [.. segments];
        for (int i = 0; i < all.Length; i++)
        {
            all[i] = all[i].WithEnds(all[i].Start, all[(i + 1) % all.Length].Start);
        }

        Segments = all;
    }

    /// <summary>The pieces, in order. A circle is two arcs.</summary>
    public IReadOnlyList<Segment> Segments { get; }

    /// <summary>The first half, if this contour is a circle.</summary>
    public Arc? AsCircle =>
        Segments is [Arc a, Arc b] && a.Center == b.Center && a.Radius == b.Radius ? a : null;

    /// <summary>The edge of a disc.</summary>
    public static Contour Disc(Vec2 center, double radius) => Circle(center, radius, Math.PI);

    /// <summary>The edge of a round hole.</summary>
    public static Contour Hole(Vec2 center, double radius) => Circle(center, radius, -Math.PI);

    public static Contour Polygon(IReadOnlyList<Vec2> corners) =>
        new(corners.Select((corner, i) => new Line(corner, corners[(i + 1) % corners.Count])));

    public Contour Moved(PlaneMotion motion) =>
        motion == PlaneMotion.None ? this : new(Segments.Select(segment => segment.Moved(motion)));

    /// <summary>
    /// The contour as a polygon. A small hole gets chords fine enough to leave it round.
    /// </summary>
    public Contour Chords(double tolerance) =>
        new(
            Segments.SelectMany(segment =>
                Fitter.Fit(
                    [segment],
                    Math.Min(tolerance, AsCircle?.Radius / 20 ?? tolerance),
                    new ChordModel(),
                    0
                )
            )
        );

    /// <summary>The distance from a point to the nearest point of the contour.</summary>
    internal double DistanceTo(Vec2 point) =>
        Segments.Min(s => Roots.Least(t => s.At(t).Position.DistanceTo(point), 0, 1, 8).Value);

    /// <summary>The distance from the origin to the farthest point of the contour.</summary>
    internal double Reach() =>
        Segments.Max(s => -Roots.Least(t => -s.At(t).Position.Length, 0, 1, 8).Value);

    /// <summary>
    /// For a contour of lines and arcs, the parallel contour at a distance out of the material:
    /// rounded where a corner opens, cut back where it closes. Null when that would swallow a whole
    /// segment.
    /// </summary>
    internal Contour? Offset(double distance)
    {
        var moved = Segments.Select(segment => segment.Offset(distance)).ToArray();
        if (!moved.All(curve => curve is Segment))
        {
            return null;
        }

        int count = moved.Length;
        var kept = Enumerable.Repeat((From: 0.0, To: 1.0), count).ToArray();
        var rounds = new Segment?[count];
        for (int i = 0; i < count; i++)
        {
            int next = (i + 1) % count;
            if (
                Fan.Between(
                    Segments[i].End,
                    Segments[i].At(1).Tangent,
                    Segments[next].At(0).Tangent
                ) is
                { } corner
            )
            {
                rounds[i] = corner.Offset(distance) as Segment;
                (kept[i].To, kept[next].From) = rounds[i] is null
                    ? Crossing(moved[i], moved[next])
                    : (1, 0);
            }
        }

        return kept.All(range => range.From >= 0 && range.From < range.To && range.To <= 1)
            ? new(
                moved
                    .SelectMany(
                        (curve, i) => new[] { curve.Trimmed(kept[i].From, kept[i].To), rounds[i] }
                    )
                    .OfType<Segment>()
            )
            : null;
    }

    private static Contour Circle(Vec2 center, double radius, double turn)
    {
        Vec2 east = center + new Vec2(radius, 0);
        Vec2 west = center - new Vec2(radius, 0);
        return new([
            new Arc(east, west, center, radius, turn),
            new Arc(west, east, center, radius, turn),
        ]);
    }

    // Newton's method from the end of one curve and the start of the next; not a number where they
    // do not cross.
    private static (double, double) Crossing(ICurve first, ICurve second)
    {
        double s = 1;
        double t = 0;
        for (int step = 0; step < 50; step++)
        {
            CurvePoint a = first.At(s);
            CurvePoint b = second.At(t);
            var gap = b.Position - a.Position;
            if (gap.Length <= 1e-13 * (a.Speed + a.Position.Length))
            {
                return (Math.Min(s, 1), Math.Max(t, 0));
            }

            double sine = a.Tangent.Cross(b.Tangent);
            (s, t) = (
                s + gap.Cross(b.Tangent) / (sine * a.Speed),
                t + gap.Cross(a.Tangent) / (sine * b.Speed)
            );
        }

        return (double.NaN, double.NaN);
    }
}
