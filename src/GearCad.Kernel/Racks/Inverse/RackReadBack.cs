namespace GearCad.Kernel;

/// <summary>Draws a rack as a file would, and reads it again as a cutter for a pair.</summary>
internal static class RackReadBack
{
    // As a DXF is read: an arc in steps of 2° and a span of a spline in so many, with a least for
    // each.
    private const double ArcStep = Math.PI / 90;
    private const int LeastArcSteps = 8;
    private const int SpanSteps = 12;
    private const int LeastSplineSteps = 48;

    /// <summary>The rack that is read; null if it or its mate's is refused.</summary>
    public static Rack? Of(GearSpec spec, double tolerance)
    {
        try
        {
            var segments = new ExactProfile(RackSections.Normal(spec, 0).Period()).Fit(
                tolerance,
                CurveStyle.Splines
            );
            TracedPath path = new(
                segments.SelectMany(PointsAfterStart).Prepend(new(segments[0].Start))
            );
            var drawn = DrawnRack.Fit(new(new([path]) { Unit = 1 }) { Module = spec.Module });
            var rack = drawn.ToRack(drawn.MeshingAddendum);
            rack.ForMate();
            Gear.Generate(spec with { Rack = rack });
            return rack;
        }
        catch (DesignException)
        {
            return null;
        }
    }

    private static IEnumerable<TracedPoint> PointsAfterStart(Segment segment)
    {
        int steps = segment switch
        {
            Arc arc => Math.Max(LeastArcSteps, (int)Math.Ceiling(Math.Abs(arc.Turn) / ArcStep)),
            Spline spline => Math.Max(LeastSplineSteps, SpanSteps * spline.SpanCount),
            _ => 1,
        };
        return Enumerable
            .Range(1, steps)
            .Select(i => new TracedPoint(segment.PointAt((double)i / steps))
            {
                EndsLine = segment is Line,
            });
    }
}
