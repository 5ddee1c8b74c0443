namespace GearCad.Kernel;

/// <summary>
/// Recovers curves from points that lie within a tolerance of them. Corners stay corners, straight
/// and circular stretches become lines and arcs, and the rest is as smooth as the tolerance allows,
/// so that rounding does not show in the curvature.
/// </summary>
internal static class PointFit
{
    // More points between two corners add time, and no accuracy.
    private const int MostPoints = 1500;

    // In radians. A graph over one axis cannot turn much further than this.
    private const double MostTurn = 2.3;

    // A path with lines and arcs in it is checked at so many points, and may miss one by so many
    // tolerances, since joining has moved its curves.
    private const int CheckedPoints = 120;
    private const double JoinedTolerances = 4;

    // At a true joint, the fits of its two sides agree on the tangent to within this share of the
    // angle by which the points turn there.
    private const double MostKinkShare = 0.1;

    // Enough to find the nearest stretch of a curve that turns by less than half a circle.
    private const int DistanceIntervals = 12;

    /// <summary>
    /// A connected path from the first point to the last; null where the points are too ragged to
    /// be a flank.
    /// </summary>
    /// <param name="points">At least two, in order, with no point repeating the one before.</param>
    /// <param name="tolerance">How far a point may lie from the curve.</param>
    public static List<ICurve>? Path(Vec2[] points, double tolerance)
    {
        if (Corners.Of(points, tolerance) is not { } corners)
        {
            return null;
        }

        List<ICurve> path = [];
        foreach (var (from, to) in corners.Zip(corners.Skip(1)))
        {
            var stretch = BetweenCorners(Thinned(points[from..(to + 1)], MostPoints), tolerance);
            Joints.Append(path, stretch, smooth: false, tolerance);
        }

        return path;
    }

    /// <summary>The distance from a point to the nearest of some curves.</summary>
    public static double Distance(IEnumerable<ICurve> path, Vec2 point) =>
        path.Min(curve =>
            Roots.Least(t => curve.At(t).Position.DistanceTo(point), 0, 1, DistanceIntervals).Value
        );

    /// <summary>At most so many of the items, evenly picked, with both ends.</summary>
    public static T[] Thinned<T>(T[] items, int most)
    {
        if (items.Length <= most)
        {
            return items;
        }

        long last = items.Length - 1;
        return [.. Enumerable.Range(0, most).Select(i => items[i * last / (most - 1)])];
    }

    // Lines and arcs that cannot be joined to their neighbours within the tolerance were not really
    // there.
    private static List<ICurve> BetweenCorners(Vec2[] points, double tolerance)
    {
        var primitives = Primitives.In(points, tolerance);
        var path = WithPrimitives(points, primitives, tolerance);
        bool IsNear(Vec2 point) => Distance(path, point) <= JoinedTolerances * tolerance;

        bool fits = primitives.Count == 0 || Thinned(points, CheckedPoints).All(IsNear);
        return fits ? path : FreeCurves(points, tolerance);
    }

    // The lines and arcs, with free curves through the points that they leave over.
    private static List<ICurve> WithPrimitives(
        Vec2[] points,
        List<Primitive> primitives,
        double tolerance
    )
    {
        List<ICurve> path = [];
        void Append(List<ICurve> curves) => Joints.Append(path, curves, smooth: true, tolerance);

        int done = 0;
        foreach (var primitive in primitives)
        {
            // A single step between two primitives is closed by their joint.
            int mostSkipped = done == 0 ? 0 : 1;
            if (primitive.From > done + mostSkipped)
            {
                Append(FreeCurves(points[done..(primitive.From + 1)], tolerance));
            }

            Append([primitive.Shape]);
            done = primitive.To;
        }

        if (done < points.Length - 1)
        {
            Append(FreeCurves(points[done..], tolerance));
        }

        return path;
    }

    // One spline, or several where the curvature jumps or the points turn too far for one.
    private static List<ICurve> FreeCurves(Vec2[] points, double tolerance)
    {
        if (points.Length == 2)
        {
            return [new Line(points[0], points[1])];
        }

        var vertices = DouglasPeucker.Vertices(points, tolerance) ?? [0, points.Length - 1];
        var headings = Headings(vertices.ConvertAll(index => points[index]));
        bool turnsTooFar = headings.Max() - headings.Min() > MostTurn;
        int? jump = CurvatureJump.In(points, tolerance);
        if (turnsTooFar || jump is not null)
        {
            int joint = jump ?? vertices[vertices.Count / 2];
            var path = FreeCurves(points[..(joint + 1)], tolerance);
            var rest = FreeCurves(points[joint..], tolerance);
            if (turnsTooFar || IsTrueJoint(path[^1], rest[0], points, joint))
            {
                Joints.Append(path, rest, smooth: true, tolerance);
                return path;
            }
        }

        double middleHeading = (headings.Max() + headings.Min()) / 2;
        return [SmoothingSpline.Through(points, middleHeading, tolerance)];
    }

    // The angle of each side of a polygon, counted on through whole turns.
    private static List<double> Headings(List<Vec2> polygon)
    {
        List<double> headings = [(polygon[1] - polygon[0]).Angle];
        for (int i = 1; i < polygon.Count - 1; i++)
        {
            headings.Add(headings[^1] + TurnAt(polygon, i));
        }

        return headings;
    }

    private static bool IsTrueJoint(ICurve before, ICurve after, Vec2[] points, int joint)
    {
        double kink = before.At(1).Tangent.AngleTo(after.At(0).Tangent);
        return Math.Abs(kink) < MostKinkShare * Math.Abs(TurnAt(points, joint));
    }

    private static double TurnAt(IReadOnlyList<Vec2> points, int i) =>
        (points[i] - points[i - 1]).AngleTo(points[i + 1] - points[i]);
}
