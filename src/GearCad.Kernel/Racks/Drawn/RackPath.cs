namespace GearCad.Kernel;

/// <summary>
/// Operations on one side of a rack, as connected curves that climb from the cutter's tip.
/// </summary>
internal static class RackPath
{
    // A cut this near to the end of a curve, as a share of its rise, would leave only a speck.
    private const double Speck = 1e-9;

    // A tangent within this angle of the pitch line's direction runs out into a land.
    private const double NearlyLevel = 0.2;

    public static CurvePoint Foot(this IReadOnlyList<ICurve> path) => path[0].At(0);

    public static CurvePoint Head(this IReadOnlyList<ICurve> path) => path[^1].At(1);

    public static bool IsLevel(this CurvePoint point) => point.Tangent.Y < NearlyLevel;

    /// <summary>The point at a height; the nearer end for a height beyond the path.</summary>
    public static CurvePoint AtHeight(this IReadOnlyList<ICurve> path, double height)
    {
        var curve = path.FirstOrDefault(one => one.At(1).Position.Y >= height, path[^1]);
        return curve.At(Place(curve, height));
    }

    /// <summary>The part between two heights.</summary>
    public static List<ICurve> Between(this IEnumerable<ICurve> path, double bottom, double top)
    {
        List<ICurve> kept = [];
        foreach (var curve in path)
        {
            double low = curve.At(0).Position.Y;
            double high = curve.At(1).Position.Y;
            double speck = Speck * (high - low);
            if (high > bottom + speck && low < top - speck)
            {
                kept.Add(
                    curve.Trimmed(
                        low < bottom - speck ? Place(curve, bottom) : 0,
                        high > top + speck ? Place(curve, top) : 1
                    )
                );
            }
        }

        return kept;
    }

    /// <summary>
    /// The path continued along its tangents, where it falls short of two heights and does not end
    /// level.
    /// </summary>
    public static List<ICurve> Continued(this IEnumerable<ICurve> path, double bottom, double top)
    {
        static Vec2 Along(CurvePoint from, double height) =>
            from.Position + (height - from.Position.Y) / from.Tangent.Y * from.Tangent;
        List<ICurve> longer = [.. path];
        CurvePoint foot = longer.Foot();
        CurvePoint head = longer.Head();
        if (top > head.Position.Y + Speck && !head.IsLevel())
        {
            var end = Along(head, top);
            longer = longer[^1] is Line last
                ? [.. longer[..^1], new Line(last.Start, end)]
                : [.. longer, new Line(head.Position, end)];
        }

        return !(bottom < foot.Position.Y - Speck) || foot.IsLevel() ? longer
            : longer[0] is Line first ? [new Line(Along(foot, bottom), first.End), .. longer[1..]]
            : [new Line(Along(foot, bottom), foot.Position), .. longer];
    }

    /// <summary>
    /// The radius of a curve that is a round of one radius, to within what rounding does to it;
    /// otherwise null.
    /// </summary>
    public static double? RoundRadius(this ICurve curve)
    {
        double middle = curve.At(0.5).Curvature;
        bool even = Enumerable
            .Range(1, 7)
            .All(i => Math.Abs(curve.At(i / 8.0).Curvature / middle - 1) < 0.08);
        return
            even && Math.Abs(curve.At(0).Tangent.AngleTo(curve.At(1).Tangent)) > 1.5 * NearlyLevel
            ? Math.Round(1 / Math.Abs(middle), 9)
            : null;
    }

    private static double Place(ICurve curve, double height) =>
        Roots.Between(t => curve.At(t).Position.Y - height, 0, 1);
}
