namespace GearCad.Kernel;

/// <summary>The line or the arc that is nearest to some points, by least squares.</summary>
internal static class ShapeFit
{
    // In radians, up to the middle point. The ends of an arc tell its direction only if it is less
    // than half a circle.
    private const double MostHalfTurn = 1.5;

    /// <summary>Along the points' principal axis.</summary>
    public static Segment BestLine(Vec2[] points)
    {
        Moments moments = new(points);
        double angle = Math.Atan2(2 * moments.Xy, moments.Xx - moments.Yy) / 2;
        Line axis = new(moments.Mean, moments.Mean + Vec2.Polar(1, angle));
        return Spanning(axis, points[0], points[^1]);
    }

    /// <summary>
    /// Kåsa's fit: the least squares of the power of each point with respect to the circle. Null
    /// for points on a line, or on half a circle or more.
    /// </summary>
    public static Segment? BestArc(Vec2[] points)
    {
        Moments m = new(points);
        Vec2 numerator = new(
            m.Third.X * m.Yy - m.Third.Y * m.Xy,
            m.Third.Y * m.Xx - m.Third.X * m.Xy
        );
        Vec2 offset = numerator / (2 * (m.Xx * m.Yy - m.Xy * m.Xy));
        double radius = Math.Sqrt(offset.Dot(offset) + (m.Xx + m.Yy) / points.Length);

        Vec2 toFirst = points[0] - m.Mean - offset;
        Vec2 toMiddle = points[points.Length / 2] - m.Mean - offset;
        return double.IsFinite(radius) && Math.Abs(toFirst.AngleTo(toMiddle)) < MostHalfTurn
            ? ArcBetween(m.Mean + offset, radius, points[0], points[^1])
            : null;
    }

    /// <summary>The distance of a point from a shape's whole line or circle.</summary>
    public static double Distance(Segment shape, Vec2 point) =>
        shape is Arc arc
            ? Math.Abs(point.DistanceTo(arc.Center) - arc.Radius)
            : Math.Abs(shape.At(0).Tangent.Cross(point - shape.Start));

    /// <summary>The part of a shape's line or circle between the feet of two points.</summary>
    public static Segment Spanning(Segment shape, Vec2 first, Vec2 last)
    {
        if (shape is Arc arc)
        {
            return ArcBetween(arc.Center, arc.Radius, first, last);
        }

        Vec2 along = shape.At(0).Tangent;
        Vec2 Foot(Vec2 point) => shape.Start + (point - shape.Start).Dot(along) * along;
        return new Line(Foot(first), Foot(last));
    }

    private static Arc ArcBetween(Vec2 center, double radius, Vec2 first, Vec2 last)
    {
        double turn = (first - center).AngleTo(last - center);
        return Arc.About(center, radius, (first - center).Angle, turn);
    }

    /// <summary>Sums over the offsets d = (x, y) of some points from their mean.</summary>
    private readonly struct Moments
    {
        public Moments(Vec2[] points)
        {
            Mean = points.Aggregate((sum, point) => sum + point) / points.Length;
            foreach (var point in points)
            {
                Vec2 d = point - Mean;
                Xx += d.X * d.X;
                Xy += d.X * d.Y;
                Yy += d.Y * d.Y;
                Third += d.Dot(d) * d;
            }
        }

        public Vec2 Mean { get; }

        public double Xx { get; }

        public double Xy { get; }

        public double Yy { get; }

        /// <summary>Σ |d|² d.</summary>
        public Vec2 Third { get; }
    }
}
