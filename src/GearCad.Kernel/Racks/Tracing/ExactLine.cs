namespace GearCad.Kernel;

/// <summary>
/// Finds a long line that was drawn as one. A fit to points can blend it into a curve that leaves
/// it gently, and the rack would then cut no true involute.
/// </summary>
internal static class ExactLine
{
    // Points of a drawn line lie on it to within this share of the whole path's span.
    private const double StraightShare = 2e-8;

    // The line has at least so many points, and covers this share of that span.
    private const int LeastPoints = 8;
    private const double LeastShare = 0.25;

    // A fitted line stands for it if it is this share as long.
    private const double FoundShare = 0.9;

    /// <summary>
    /// The path with that line in it; the same path if it has it, or there is none.
    /// </summary>
    public static List<ICurve> Restored(List<ICurve> path, Vec2[] points, double tolerance)
    {
        double span = points[0].DistanceTo(points[^1]);
        var (first, last) = Longest(points, StraightShare * span);
        double length = points[first].DistanceTo(points[last]);
        bool isFound = path.Exists(curve =>
            curve is Line && curve.RoughLength() >= FoundShare * length
        );
        if (isFound || length < LeastShare * span || last - first + 1 < LeastPoints)
        {
            return path;
        }

        List<ICurve>? Part(Vec2[] some) => some.Length < 2 ? [] : PointFit.Path(some, tolerance);
        if (Part(points[..(first + 1)]) is not { } before || Part(points[last..]) is not { } after)
        {
            return path;
        }

        // The curves are brought to the line, and not the line to them.
        return
        [
            .. Moved(before, before.Count > 0 ? points[first] - before.Head().Position : default),
            new Line(points[first], points[last]),
            .. Moved(after, after.Count > 0 ? points[last] - after.Foot().Position : default),
        ];
    }

    private static IEnumerable<ICurve> Moved(List<ICurve> curves, Vec2 shift) =>
        curves.Select(curve => curve.Moved(PlaneMotion.Translation(shift)));

    private static (int First, int Last) Longest(Vec2[] points, double within)
    {
        (int First, int Last) best = (0, 0);
        int first = 0;
        for (int i = 2; i < points.Length; i++)
        {
            Vec2 along = (points[i] - points[first]).Unit;
            bool IsOn(int index) => Math.Abs(along.Cross(points[index] - points[first])) <= within;
            if (!IsOn(i - 1) || !IsOn((first + i) / 2))
            {
                first = i - 1;
            }
            else if (
                points[i].DistanceTo(points[first])
                > points[best.Last].DistanceTo(points[best.First])
            )
            {
                best = (first, i);
            }
        }

        return best;
    }
}
