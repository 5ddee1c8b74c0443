namespace GearCad.Kernel;

/// <summary>
/// Turns exact curves into segments within a tolerance. <see cref="SpanSearch"/> divides each curve
/// into spans, and a <see cref="SpanModel"/> stands in for each span. A span never crosses from one
/// curve to the next, so a jump in curvature always falls on a knot.
/// </summary>
internal static class Fitter
{
    // Curvatures that differ by less than this share differ by rounding alone.
    private const double SameCurvature = 1e-6;

    /// <summary>Segments for a connected path of curves that run forward.</summary>
    public static List<Segment> Fit(IEnumerable<ICurve> path, double tolerance, CurveStyle style) =>
        Fit(path, tolerance, SpanModel.For(style));

    /// <summary>Segments for a connected path of curves that run forward.</summary>
    /// <param name="path">The curves, in order.</param>
    /// <param name="tolerance">How far a segment may stray from its curve, in mm.</param>
    /// <param name="model">The kind of segment.</param>
    /// <param name="shortest">A curve shorter than this is fitted with its neighbour.</param>
    public static List<Segment> Fit(
        IEnumerable<ICurve> path,
        double tolerance,
        SpanModel model,
        double shortest = Limits.Shortest
    )
    {
        SegmentList segments = new() { JoinsLines = model.KeepsLines };
        var curves = MergedCurve.AbsorbShort(path, shortest);
        for (int i = 0; i < curves.Count; i++)
        {
            var curve = curves[i];
            var previous = i > 0 ? curves[i - 1] : null;
            var next = i + 1 < curves.Count ? curves[i + 1] : null;
            if (model.BreaksAtCurvatureJumps && CurvatureJumps(previous, curve))
            {
                segments.EndRun();
            }

            if (model.Keeps(curve))
            {
                segments.Add((Segment)curve);
                continue;
            }

            // Curves meet only as well as their crossing was found. A fitted span closes that gap,
            // since an exact arc cannot.
            Vec2? start = previous?.At(1).Position;
            Vec2? end = next is not null && model.Keeps(next) ? next.At(0).Position : null;
            AddSpans(segments, model, curve, Stations(curve, tolerance, model), start, end);
        }

        return segments.ToList();
    }

    /// <summary>The values of t, from 0 to 1, at which the curve's spans begin and end.</summary>
    public static List<double> Stations(ICurve curve, double tolerance, SpanModel model) =>
        new SpanSearch(curve, tolerance, model).Stations();

    // An undefined curvature, as at a cusp, counts as a jump.
    private static bool CurvatureJumps(ICurve? previous, ICurve curve)
    {
        if (previous is null)
        {
            return false;
        }

        double before = previous.At(1).Curvature;
        double after = curve.At(0).Curvature;
        return !(Math.Abs(after - before) <= SameCurvature * Math.Abs(before));
    }

    // The start and the end, where they are given, replace the curve's own.
    private static void AddSpans(
        SegmentList segments,
        SpanModel model,
        ICurve curve,
        List<double> stations,
        Vec2? start,
        Vec2? end
    )
    {
        Span<CurvePoint> samples = stackalloc CurvePoint[SpanSearch.SampleCount];
        int last = stations.Count - 1;
        for (int i = 1; i <= last; i++)
        {
            SpanSearch.Sample(curve, stations[i - 1], stations[i], samples);
            if (i == 1 && start is not null)
            {
                samples[0] = samples[0] with { Position = start.Value };
            }

            if (i == last && end is not null)
            {
                samples[^1] = samples[^1] with { Position = end.Value };
            }

            model.Add(samples, segments);
        }
    }
}
