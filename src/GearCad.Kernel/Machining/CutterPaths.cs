namespace GearCad.Kernel;

/// <summary>
/// The closed paths on which the centre of an end mill, a wire or a beam goes round a part, as
/// lines and arcs.
/// </summary>
internal static class CutterPaths
{
    // The share of the tolerance that the fit takes. Rounding and short chords take the rest.
    private const double FitShare = 0.7;

    // On each line or arc of a path, to see that it keeps its distance from the other sides.
    private const int Intervals = 8;

    // In mm: the path keeps exactly a radius from its own side, but for rounding.
    private const double Rounding = 1e-7;

    /// <summary>
    /// The exact path round one tooth, or null for a cutter that does not enter the gaps.
    /// </summary>
    public static Tooth? RoundTooth(Tooth tooth, double radius)
    {
        double pitchAtTips = tooth.Frame.Pitch * tooth.Frame.Scale(tooth.TipRadial);
        return 2 * radius < pitchAtTips ? tooth.Offset(radius) : null;
    }

    /// <summary>
    /// The path round all the teeth, or null for a cutter that does not enter their gaps.
    /// </summary>
    public static Contour? RoundTeeth(SweptPart part, double radius, double tolerance)
    {
        if (RoundTooth(part.Tooth, radius) is not { } tooth)
        {
            return null;
        }

        double fit = FitShare * part.SafeTolerance(tolerance);
        return part.ParallelOutline(tooth, radius, fit, new BiarcModel());
    }

    /// <summary>
    /// The path inside a hole or round a rim, or null where the cutter cannot follow every side of
    /// it.
    /// </summary>
    public static Contour? Beside(Contour contour, double radius)
    {
        PathGauge gauge = new(contour.Segments);
        bool Clears(Segment segment) =>
            Enumerable
                .Range(0, Intervals + 1)
                .Select(i => segment.PointAt((double)i / Intervals))
                .All(point => gauge.Distance(point) > radius - Rounding);
        var path = contour.Offset(radius);
        return path is not null && path.Segments.All(Clears) ? path : null;
    }

    /// <summary>
    /// The greatest distance from some segments' starts and middles to a contour.
    /// </summary>
    public static double GreatestDistance(IEnumerable<Segment> from, Contour to)
    {
        PathGauge gauge = new(to.Segments);
        return from.Max(segment =>
            Math.Max(gauge.Distance(segment.Start), gauge.Distance(segment.PointAt(0.5)))
        );
    }
}
