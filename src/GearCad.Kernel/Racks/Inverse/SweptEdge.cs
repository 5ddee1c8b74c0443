namespace GearCad.Kernel;

/// <summary>
/// The edge of the region that a flank sweeps in the rack's frame as its gear rolls, in the
/// transverse section. No rack may enter that region, and the rack that fills the rest cuts all
/// that any can. It needs no tangents, so an error in the flank is not amplified.
/// </summary>
/// <remarks>The height v is measured from the line that rolls, and u along it.</remarks>
/// <param name="flank">A right flank, from the root up, of a tooth on +X.</param>
/// <param name="radius">R, the radius of the circle that rolls.</param>
internal sealed class SweptEdge(List<ICurve> flank, double radius)
{
    // Several places on one curve may reach nearly as far, so it is searched in stretches, each
    // from so many intervals.
    private const int Stretches = 4;
    private const int StretchIntervals = 6;

    // The search for the height at which the tip's corner takes over. The flank must lead the
    // corner by more than rounding, as a share of the heights searched.
    private const int CornerSteps = 16;
    private const double LeastLeadShare = 1e-8;

    // The edge is sampled at even steps, and each is halved until it is fine enough. At a corner
    // it never is.
    private const int EvenSteps = 64;
    private const int MostHalvings = 14;

    // A point that never gets to a height falls away this steeply, to steer the search.
    private const double Penalty = 1e4;

    /// <summary>The greatest u that the flank reaches at a height.</summary>
    public double At(double height) => flank.Max(curve => ReachOf(curve, height));

    /// <summary>
    /// The height up to which the flank itself, and not the corner at its tip, makes the edge; at
    /// least <paramref name="from"/>.
    /// </summary>
    public double EndOfFlank(double from, double to)
    {
        Vec2 corner = flank.Head().Position;
        double leastLead = LeastLeadShare * (to - from);
        double Lead(double height) => At(height) - ReachOf(corner, height) - leastLead;

        double step = (to - from) / CornerSteps;
        for (int i = 1; i <= CornerSteps; i++)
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
        List<Vec2> points = [PointAt(bottom)];
        for (int i = 1; i <= EvenSteps; i++)
        {
            var next = PointAt(bottom + (top - bottom) * i / EvenSteps);
            Extend(points, next, distance, MostHalvings);
        }

        return points;
    }

    private Vec2 PointAt(double height) => new(At(height), height);

    private void Extend(List<Vec2> points, Vec2 to, double distance, int halvings)
    {
        Vec2 from = points[^1];
        Vec2 middle = PointAt((from.Y + to.Y) / 2);
        double sag = Math.Abs((to - from).Unit.Cross(middle - from));
        if (halvings > 0 && sag > distance)
        {
            Extend(points, middle, distance, halvings - 1);
            Extend(points, to, distance, halvings - 1);
        }
        else
        {
            points.AddRange([middle, to]);
        }
    }

    private double ReachOf(ICurve curve, double height)
    {
        double Negated(double t) => -ReachOf(curve.At(t).Position, height);
        double ReachOfStretch(int index)
        {
            double from = (double)index / Stretches;
            double to = (index + 1.0) / Stretches;
            return -Roots.Least(Negated, from, to, StretchIntervals).Value;
        }

        return Enumerable.Range(0, Stretches).Max(ReachOfStretch);
    }

    // A point passes a height twice, at ±ξ from the pitch point.
    private double ReachOf(Vec2 point, double height)
    {
        double fromAxis = radius + height;
        double xiSquared = point.Dot(point) - fromAxis * fromAxis;
        double xi = Math.Sqrt(Math.Max(xiSquared, 0));
        double rolled = radius * Math.Atan2(xi, fromAxis);
        double penalty = Penalty * Math.Min(xiSquared, 0) / fromAxis;
        return Math.Abs(xi - rolled) - radius * point.Angle + penalty;
    }
}
