namespace GearCad.Kernel;

/// <summary>Finds where the curvature of points jumps, as where a fillet meets a flank.</summary>
internal sealed class CurvatureJump
{
    // The points that each side needs to show its own trend.
    private const int Margin = 4;

    // A jump counts if it is this many times what the trends and the scatter could explain.
    private const double LeastClearness = 2.5;

    private readonly Vec2[] points;
    private readonly double tolerance;

    private CurvatureJump(Vec2[] points, double tolerance)
    {
        this.points = points;
        this.tolerance = tolerance;
    }

    /// <summary>The index of the point with the clearest jump; null if none is clear.</summary>
    public static int? In(Vec2[] points, double tolerance)
    {
        if (points.Length <= 2 * Margin)
        {
            return null;
        }

        CurvatureJump search = new(points, tolerance);
        int best = Enumerable.Range(Margin, points.Length - 2 * Margin).MaxBy(search.Clearness);
        return search.Clearness(best) > LeastClearness ? best : null;
    }

    // Each side's curvature is carried on to the point, along its own trend.
    private double Clearness(int i)
    {
        double trendBefore = Curvature(i - 1) - Curvature(i - 2);
        double trendAfter = Curvature(i + 1) - Curvature(i + 2);
        double fromAfter = Curvature(i + 1) + trendAfter * Step(i) / Step(i + 1);
        double jump = fromAfter - Curvature(i - 1) - trendBefore * Step(i - 1) / Step(i - 2);
        double scatter = 2 * (CurvatureError(i - 1) + CurvatureError(i + 1));
        return Math.Abs(jump) / (Math.Abs(trendBefore) + Math.Abs(trendAfter) + scatter);
    }

    private double Step(int i) => points[i].DistanceTo(points[i + 1]);

    private double Curvature(int i)
    {
        double turn = (points[i] - points[i - 1]).AngleTo(points[i + 1] - points[i]);
        return 2 * turn / (Step(i - 1) + Step(i));
    }

    // The most that the scatter of three points can change their curvature.
    private double CurvatureError(int i) => 4 * tolerance / (Step(i - 1) * Step(i));
}
