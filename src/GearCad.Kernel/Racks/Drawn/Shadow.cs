namespace GearCad.Kernel;

/// <summary>
/// The edge of the room that a flank sweeps in the rack's frame as its gear rolls, in the
/// transverse section. No rack may enter that room, and the rack that fills the rest cuts all that
/// any can. It needs no tangents, so an error in the flank is not amplified.
/// </summary>
/// <param name="flank">A right flank, from the root up, of a tooth on +X.</param>
/// <param name="radius">R, the radius of the circle that rolls.</param>
internal sealed class Shadow(List<ICurve> flank, double radius)
{
    private const int Stretches = 4;

    /// <summary>
    /// The greatest u that the flank reaches at a height v above the line that rolls.
    /// </summary>
    public double At(double height) =>
        flank.Max(curve =>
            Enumerable
                .Range(0, Stretches)
                .Max(i =>
                    -Roots
                        .Least(
                            t => -Reach(curve.At(t).Position, height),
                            (double)i / Stretches,
                            (i + 1.0) / Stretches,
                            6
                        )
                        .Value
                )
        );

    /// <summary>
    /// The height up to which the flank itself, and not the corner at its tip, makes the edge; at
    /// least <paramref name="from"/>.
    /// </summary>
    public double Handover(double from, double to)
    {
        const int Steps = 16;
        var corner = flank.Head().Position;
        double Lead(double height) => At(height) - Reach(corner, height) - 1e-8 * (to - from);
        double step = (to - from) / Steps;
        for (int i = 1; i <= Steps; i++)
        {
            if (Lead(to - i * step) > 0)
            {
                return Roots.Between(Lead, to - i * step, to - (i - 1) * step);
            }
        }

        return from;
    }

    /// <summary>
    /// Points (u, v) from one height up to another, so close that their chords stay within a
    /// distance of the edge.
    /// </summary>
    public List<Vec2> Points(double bottom, double top, double distance)
    {
        const int Steps = 64;
        Vec2 Point(double height) => new(At(height), height);
        List<Vec2> points = [Point(bottom)];
        void Reach(Vec2 to, int splits)
        {
            Vec2 from = points[^1];
            Vec2 middle = Point((from.Y + to.Y) / 2);
            if (splits > 0 && Math.Abs((to - from).Unit.Cross(middle - from)) > distance)
            {
                Reach(middle, splits - 1);
                Reach(to, splits - 1);
                return;
            }

            points.AddRange([middle, to]);
        }

        for (int i = 1; i <= Steps; i++)
        {
            Reach(Point(bottom + (top - bottom) * i / Steps), 14);
        }

        return points;
    }

    // A point passes a height twice, at ±ξ from the pitch point. One that never gets there falls
    // away steeply, to steer the search.
    private double Reach(Vec2 point, double height)
    {
        double radial = radius + height;
        double square = point.Dot(point) - radial * radial;
        double along = Math.Sqrt(Math.Max(square, 0));
        return Math.Abs(along - radius * Math.Atan2(along, radial))
            - radius * point.Angle
            + 1e4 * Math.Min(square, 0) / radial;
    }
}
