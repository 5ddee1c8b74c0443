namespace GearCad.Kernel;

/// <summary>
/// Turns exact curves into segments within a tolerance. Each span is as long as its measured error
/// allows, and a span never crosses from one curve to the next, so a jump in curvature always falls
/// on a knot.
/// </summary>
internal static class Fitter
{
    private const int Intervals = 16;

    /// <summary>Segments for a connected path of curves that run forward.</summary>
    public static List<Segment> Fit(IEnumerable<ICurve> path, double tolerance, CurveStyle style) =>
        Fit(path, tolerance, SpanModel.For(style));

    /// <summary>Segments for a connected path of curves that run forward.</summary>
    public static List<Segment> Fit(
        IEnumerable<ICurve> path,
        double tolerance,
        SpanModel model,
        double shortest = Limits.Shortest
    )
    {
        SegmentList segments = new() { JoinsLines = model.Keeps(new Line(default, new(1, 0))) };
        Span<CurvePoint> samples = stackalloc CurvePoint[Intervals + 1];
        double bend = 0;
        var curves = Chain.Absorbing(path, shortest);
        for (int k = 0; k < curves.Count; k++)
        {
            var curve = curves[k];
            if (model.BreaksAtBends)
            {
                if (!(Math.Abs(curve.At(0).Curvature - bend) <= 1e-6 * Math.Abs(bend)))
                {
                    segments.EndRun();
                }

                bend = curve.At(1).Curvature;
            }

            if (model.Keeps(curve))
            {
                segments.Add((Segment)curve);
                continue;
            }

            var stations = Stations(curve, tolerance, model);
            for (int i = 1; i < stations.Count; i++)
            {
                // Curves meet only as well as their crossing was found. A fitted span closes that
                // gap, since an exact arc cannot.
                Sample(curve, stations[i - 1], stations[i], samples);
                samples[0] =
                    i == 1 && k > 0
                        ? samples[0] with
                        {
                            Position = curves[k - 1].At(1).Position,
                        }
                        : samples[0];
                if (i == stations.Count - 1 && k + 1 < curves.Count && model.Keeps(curves[k + 1]))
                {
                    samples[^1] = samples[^1] with { Position = curves[k + 1].At(0).Position };
                }

                model.Add(samples, segments);
            }
        }

        return segments.ToList();
    }

    /// <summary>The values of t, from 0 to 1, at which the curve's spans begin and end.</summary>
    public static List<double> Stations(ICurve curve, double tolerance, SpanModel model)
    {
        double goal = tolerance * model.Margin;
        List<double> stations = [0];
        for (double from = 0, step = 1; from < 1; )
        {
            double to = Reach(curve, from, step, goal, model);
            if (curve is Arc)
            {
                int count = (int)Math.Ceiling(1 / to);
                return [.. Enumerable.Range(0, count + 1).Select(i => (double)i / count)];
            }

            // Two even spans are better than a long one and a sliver.
            double half = (from + 1) / 2;
            if (
                to < 1
                && half < to
                && Error(curve, from, half, goal, model) <= goal
                && Error(curve, half, 1, goal, model) <= goal
            )
            {
                stations.AddRange([half, 1]);
                break;
            }

            stations.Add(to);
            (from, step) = (to, to - from);
        }

        return stations;
    }

    // The end of a span that fits and is nearly the longest that does.
    private static double Reach(
        ICurve curve,
        double from,
        double step,
        double goal,
        SpanModel model
    )
    {
        double fits = from;
        double fails = double.PositiveInfinity;
        double to = from + 1.1 * step >= 1 ? 1 : from + step;
        for (int trial = 0; trial < 200 && to > from; trial++)
        {
            double error = Error(curve, from, to, goal, model);
            double growth = error > 0 ? Math.Pow(goal / error, 1 / model.Order) : 3;
            (fits, fails) = error <= goal ? (to, fails) : (fits, to);
            if (fits == 1 || (fits == to && growth < 1.06) || fails - fits < 0.06 * (fits - from))
            {
                return fits;
            }

            // The error at a corner does not fall with the span's length, so after a few guesses
            // the search goes by halves.
            double next =
                trial < 8
                    ? Math.Min(1, from + (to - from) * Math.Clamp(0.98 * growth, 0.25, 3))
                    : from;
            to = next > fits && next < fails ? next : (fits + Math.Min(fails, 1)) / 2;
        }

        return fits > from
            ? fits
            : throw new InvalidOperationException(
                "A curve could not be fitted: it has a gap or an undefined point."
            );
    }

    private static double Error(ICurve curve, double from, double to, double goal, SpanModel model)
    {
        Span<CurvePoint> samples = stackalloc CurvePoint[Intervals + 1];
        Sample(curve, from, to, samples);

        // Where the parameter hurries, one gap between samples is long and could hide a peak: such
        // a span must shrink.
        double length = 0;
        double longest = 0;
        double hidden = 0;
        for (int i = 1; i < samples.Length; i++)
        {
            double gap = samples[i].Position.DistanceTo(samples[i - 1].Position);
            length += gap;
            (longest, hidden) =
                gap > longest
                    ? (gap, gap * (samples[i].Tangent - samples[i - 1].Tangent).Length / 4)
                    : (longest, hidden);
        }

        double error = model.Error(samples);
        return double.IsNaN(error) ? double.PositiveInfinity
            : longest > 0.19 * length && hidden > goal / 30 ? Math.Max(error, 4 * goal)
            : error;
    }

    private static void Sample(ICurve curve, double from, double to, Span<CurvePoint> samples)
    {
        for (int i = 0; i < samples.Length; i++)
        {
            samples[i] = curve.At(i == Intervals ? to : from + (to - from) * i / Intervals);
        }
    }
}
