namespace GearCad.Kernel;

/// <summary>
/// Operations on one side of a rack, as connected curves that climb from the cutter's tip.
/// </summary>
internal static class RackPath
{
    // A cut this near to the end of a curve, as a share of its rise, is not made. Nor is a curve
    // continued by less than this.
    private const double Negligible = 1e-9;

    // The sine of the angle to the pitch line within which a curve runs out into a land.
    private const double NearlyLevel = 0.2;

    // A round turns, in radians, by more than a curve that merely runs out into a land.
    private const double LeastRoundTurn = 1.5 * NearlyLevel;

    // The share by which rounded points can make the curvature of a round vary, and the steps in
    // which that is checked.
    private const double RoundUnevenness = 0.08;
    private const int RoundSteps = 8;

    // A radius is rounded so that a drawn 0.38 does not come back as 0.37999999999.
    private const int RadiusDecimals = 9;

    /// <summary>The lowest point.</summary>
    public static CurvePoint Foot(this IReadOnlyList<ICurve> path) => path[0].At(0);

    /// <summary>The highest point.</summary>
    public static CurvePoint Head(this IReadOnlyList<ICurve> path) => path[^1].At(1);

    /// <summary>
    /// Whether an end runs out into its land, rather than meeting it in a corner.
    /// </summary>
    public static bool RunsOut(this CurvePoint end) => end.Tangent.Y < NearlyLevel;

    /// <summary>The point at a height; the nearer end for a height beyond the path.</summary>
    public static CurvePoint AtHeight(this IReadOnlyList<ICurve> path, double height)
    {
        var curve = path.FirstOrDefault(one => one.At(1).Position.Y >= height, path[^1]);
        return curve.At(ParameterAt(curve, height));
    }

    /// <summary>The part between two heights.</summary>
    public static List<ICurve> Between(this IEnumerable<ICurve> path, double bottom, double top)
    {
        List<ICurve> kept = [];
        foreach (var curve in path)
        {
            double low = curve.At(0).Position.Y;
            double high = curve.At(1).Position.Y;
            double margin = Negligible * (high - low);
            if (high > bottom + margin && low < top - margin)
            {
                double from = low < bottom - margin ? ParameterAt(curve, bottom) : 0;
                double to = high > top + margin ? ParameterAt(curve, top) : 1;
                kept.Add(curve.Trimmed(from, to));
            }
        }

        return kept;
    }

    public static List<ICurve> Below(this IEnumerable<ICurve> path, double top) =>
        path.Between(double.NegativeInfinity, top);

    public static List<ICurve> Above(this IEnumerable<ICurve> path, double bottom) =>
        path.Between(bottom, double.PositiveInfinity);

    /// <summary>
    /// The path continued along its tangents, where it falls short of two heights and does not run
    /// out into a land.
    /// </summary>
    public static List<ICurve> Continued(this IEnumerable<ICurve> path, double bottom, double top)
    {
        List<ICurve> longer = [.. path];
        CurvePoint foot = longer.Foot();
        CurvePoint head = longer.Head();
        if (top > head.Position.Y + Negligible && !head.RunsOut())
        {
            Vec2 end = AlongTangent(head, top);
            longer = longer[^1] is Line last
                ? [.. longer[..^1], new Line(last.Start, end)]
                : [.. longer, new Line(head.Position, end)];
        }

        if (bottom < foot.Position.Y - Negligible && !foot.RunsOut())
        {
            Vec2 start = AlongTangent(foot, bottom);
            longer = longer[0] is Line first
                ? [new Line(start, first.End), .. longer[1..]]
                : [new Line(start, foot.Position), .. longer];
        }

        return longer;
    }

    /// <summary>
    /// The radius of a curve that is a round of one radius, to within what rounding does to it;
    /// otherwise null.
    /// </summary>
    public static double? RoundRadius(this ICurve curve)
    {
        double middle = curve.At(0.5).Curvature;
        bool isEven = Enumerable
            .Range(1, RoundSteps - 1)
            .Select(i => curve.At((double)i / RoundSteps).Curvature)
            .All(curvature => Math.Abs(curvature / middle - 1) < RoundUnevenness);
        double turn = Math.Abs(curve.At(0).Tangent.AngleTo(curve.At(1).Tangent));
        return isEven && turn > LeastRoundTurn
            ? Math.Round(1 / Math.Abs(middle), RadiusDecimals)
            : null;
    }

    /// <summary>The points that divide each curve into so many steps, with its ends.</summary>
    public static IEnumerable<Vec2> Samples(this IEnumerable<ICurve> path, int steps) =>
        path.SelectMany(curve =>
            Enumerable.Range(0, steps + 1).Select(i => curve.At((double)i / steps).Position)
        );

    private static Vec2 AlongTangent(CurvePoint from, double height) =>
        from.Position + (height - from.Position.Y) / from.Tangent.Y * from.Tangent;

    private static double ParameterAt(ICurve curve, double height) =>
        Roots.Between(t => curve.At(t).Position.Y - height, 0, 1);
}
