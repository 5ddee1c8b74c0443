namespace GearCad.Kernel;

/// <summary>
/// Recovers curves from points that lie within a tolerance of them. Corners stay corners, straight
/// and circular stretches become lines and arcs, and the rest is as smooth as the tolerance allows,
/// so that rounding does not show in the curvature.
/// </summary>
internal static class PointFit
{
    private const int MostPoints = 1500;

    // A graph over one axis cannot turn much further than this.
    private const double MostTurn = 2.3;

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
            Joints.Append(
                path,
                Run(Thinned(points[from..(to + 1)], MostPoints), tolerance),
                smooth: false,
                tolerance
            );
        }

        return path;
    }

    /// <summary>The distance from a point to the nearest of some curves.</summary>
    public static double Distance(IEnumerable<ICurve> path, Vec2 point) =>
        path.Min(curve =>
        {
            var near = curve.At(
                Roots.Least(t => curve.At(t).Position.DistanceTo(point), 0, 1, 12).At
            );
            return near.Position.DistanceTo(point);
        });

    /// <summary>At most so many of the items, evenly picked, with both ends.</summary>
    public static T[] Thinned<T>(T[] items, int most) =>
        items.Length <= most
            ? items
            :
            [
                .. Enumerable
                    .Range(0, most)
                    .Select(i => items[(int)((long)i * (items.Length - 1) / (most - 1))]),
            ];

    // A stretch without corners. Lines and arcs that cannot be joined to their neighbours within
    // the tolerance were not really there.
    private static List<ICurve> Run(Vec2[] points, double tolerance)
    {
        List<ICurve> path = [];
        int done = 0;
        var found = Primitives.In(points, tolerance);
        foreach (var (from, to, shape) in found)
        {
            if (from > done + 1 || (from > done && done == 0))
            {
                Joints.Append(
                    path,
                    Smooth(points[done..(from + 1)], tolerance),
                    smooth: true,
                    tolerance
                );
            }

            Joints.Append(path, [shape], smooth: true, tolerance);
            done = to;
        }

        if (done < points.Length - 1)
        {
            Joints.Append(path, Smooth(points[done..], tolerance), smooth: true, tolerance);
        }

        return
            found.Count == 0
            || Thinned(points, 120).All(point => Distance(path, point) <= 4 * tolerance)
            ? path
            : Smooth(points, tolerance);
    }

    private static List<ICurve> Smooth(Vec2[] points, double tolerance)
    {
        if (points.Length == 2)
        {
            return [new Line(points[0], points[1])];
        }

        var kept = Corners.Simplified(points, 3 * tolerance) ?? [0, points.Length - 1];
        double first = (points[kept[1]] - points[0]).Angle;
        List<double> angles = [first];
        for (int i = 2; i < kept.Count; i++)
        {
            angles.Add(
                angles[^1]
                    + (points[kept[i - 1]] - points[kept[i - 2]]).AngleTo(
                        points[kept[i]] - points[kept[i - 1]]
                    )
            );
        }

        int? jump = Corners.CurvatureJump(points, tolerance);
        bool bent = angles.Max() - angles.Min() > MostTurn;
        if (bent || jump is not null)
        {
            int middle = jump ?? kept[kept.Count / 2];
            List<ICurve> path = Smooth(points[..(middle + 1)], tolerance);
            List<ICurve> rest = Smooth(points[middle..], tolerance);

            // Sides that disagree on the tangent were not parted at a true joint.
            double kink = Math.Abs(path[^1].At(1).Tangent.AngleTo(rest[0].At(0).Tangent));
            if (
                bent
                || kink
                    < 0.1
                        * Math.Abs(
                            (points[middle] - points[middle - 1]).AngleTo(
                                points[middle + 1] - points[middle]
                            )
                        )
            )
            {
                Joints.Append(path, rest, smooth: true, tolerance);
                return path;
            }
        }

        return [SmoothingSpline.Through(points, (angles.Max() + angles.Min()) / 2, tolerance)];
    }
}
