namespace GearCad.Kernel;

/// <summary>
/// A closed boundary of a part, with the material on its left: anticlockwise round the outside,
/// clockwise round a hole. Each segment starts at exactly the numbers at which the one before it
/// ends.
/// </summary>
public sealed class Contour
{
    // A circle's chords sag by at most one part in this many of its radius: ten sides or more.
    private const double RoundnessParts = 20;

    // Enough samples to bracket a segment's nearest or farthest point.
    private const int Intervals = 8;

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

    /// <summary>The lines from each corner to the next, and back to the first.</summary>
    public static Contour Polygon(IReadOnlyList<Vec2> corners) =>
        new(corners.Select((corner, i) => new Line(corner, corners[(i + 1) % corners.Count])));

    /// <summary>The same contour in another place.</summary>
    public Contour Moved(PlaneMotion motion) =>
        motion == PlaneMotion.None ? this : new(Segments.Select(segment => segment.Moved(motion)));

    /// <summary>
    /// The contour as a polygon, within a tolerance in mm. A small hole gets chords fine enough to
    /// leave it round.
    /// </summary>
    public Contour Chords(double tolerance)
    {
        double sag = AsCircle is { } circle
            ? Math.Min(tolerance, circle.Radius / RoundnessParts)
            : tolerance;
        ChordModel model = new();
        return new(Segments.SelectMany(segment => Fitter.Fit([segment], sag, model, shortest: 0)));
    }

    /// <summary>The distance from a point to the nearest point of the contour.</summary>
    internal double DistanceTo(Vec2 point) =>
        Segments.Min(segment => Least(t => segment.PointAt(t).DistanceTo(point)));

    /// <summary>The distance from the origin to the farthest point of the contour.</summary>
    internal double Reach() => Segments.Max(segment => -Least(t => -segment.PointAt(t).Length));

    /// <summary>
    /// For a contour of lines and arcs, the parallel contour at a distance out of the material:
    /// rounded where a corner opens, cut back where it closes. Null when that would swallow a whole
    /// segment.
    /// </summary>
    internal Contour? Offset(double distance) => ContourOffset.Of(Segments, distance);

    private static double Least(Func<double, double> f) => Roots.Least(f, 0, 1, Intervals).Value;

    private static Contour Circle(Vec2 center, double radius, double turn)
    {
        Vec2 east = center + new Vec2(radius, 0);
        Vec2 west = center - new Vec2(radius, 0);
        return new([
            new Arc(east, west, center, radius, turn),
            new Arc(west, east, center, radius, turn),
        ]);
    }
}
