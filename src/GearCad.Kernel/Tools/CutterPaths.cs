namespace GearCad.Kernel;

/// <summary>
/// The closed paths on which the centre of an end mill, a wire or a beam goes round a part, as
/// lines and arcs.
/// </summary>
internal static class CutterPaths
{
    /// <summary>
    /// The share of the tolerance that the fit takes. Rounding and short chords take the rest.
    /// </summary>
    private const double FitShare = 0.7;

    /// <summary>
    /// The path round the teeth, or null for a cutter that does not enter their gaps.
    /// </summary>
    public static Contour? Teeth(Part part, double radius, double tolerance)
    {
        if (Offset(part, radius) is not { } tooth)
        {
            return null;
        }

        Contour Path(double further) =>
            part.Outline(tooth, further, FitShare * part.Safe(tolerance), new BiarcModel());
        if (part.Kind != PartKind.Bar)
        {
            return Path(radius);
        }

        // A rack ends at the middle of a gap. Between unlike flanks that middle drifts as the
        // cutter grows, and the ends must not follow it.
        double drift =
            tooth.Period()[0].Curve.At(0).Position.X
            - part.Tooth.Period()[0].Curve.At(0).Position.X;
        IReadOnlyList<Segment> near = Path(radius + drift).Segments;
        IReadOnlyList<Segment> far = Path(radius - drift).Segments;
        double middle = tooth.Frame.Pitch * (part.Teeth / 2 + 0.5);
        double back = part.Core.Back + radius;
        var joint = near.SkipLast(3).MinBy(segment => Math.Abs(segment.Start.X - middle))!.Start;
        Segment[] toothed =
        [
            .. near.TakeWhile(segment => segment.Start != joint),
            .. far.SkipLast(3).SkipWhile(segment => segment.Start != joint),
        ];
        Vec2 start = toothed[0].Start;
        Vec2 end = toothed[^1].End;
        Vec2 farCorner = end with { Y = back };
        Vec2 nearCorner = start with { Y = back };
        return new([
            .. toothed,
            new Line(end, farCorner),
            new Line(farCorner, nearCorner),
            new Line(nearCorner, start),
        ]);
    }

    /// <summary>
    /// What a cutter leaves on the teeth. One that does not enter their gaps leaves their whole
    /// height.
    /// </summary>
    public static Leftover Stock(Part part, double radius, double tolerance)
    {
        var tooth = part.Tooth;
        if (Offset(part, radius) is not { } path)
        {
            return new(tooth.TipRadial - tooth.RootRadial, tooth.TipRadial - tooth.RootRadial, 0);
        }

        // A sharp cutter takes a rack's flank down to its root, but a mate reaches only as deep as
        // the tips are high.
        double lowest =
            part.Kind == PartKind.Bar
                ? 2 * part.Body.Allowance - tooth.TipRadial
                : double.NegativeInfinity;
        var gauge = Gauge.Of(path, tolerance / 20);
        return Leftover.On(tooth, point => gauge.Distance(point) - radius, lowest);
    }

    /// <summary>
    /// The largest diameter, to three digits, that leaves no more than the tolerance on the teeth,
    /// given one that leaves more.
    /// </summary>
    public static double LargestCutter(Part part, double tooLarge, double tolerance)
    {
        double fits = 0;
        for (int step = 0; step < 40 && tooLarge - fits > 5e-4 * tooLarge; step++)
        {
            double middle = (fits + tooLarge) / 2;
            (fits, tooLarge) =
                Stock(part, middle / 2, tolerance).Most <= tolerance
                    ? (middle, tooLarge)
                    : (fits, middle);
        }

        int decimals = Math.Clamp(2 - (int)Math.Floor(Math.Log10(tooLarge)), 0, 9);
        return Math.Round(fits, decimals, MidpointRounding.ToZero);
    }

    /// <summary>
    /// The path inside a hole or round a rim, or null where the cutter cannot follow every side of
    /// it.
    /// </summary>
    public static Contour? Beside(Contour contour, double radius)
    {
        Gauge gauge = new(contour.Segments);
        bool Clears(Segment segment) =>
            Enumerable
                .Range(0, 9)
                .All(i => gauge.Distance(segment.At(i / 8.0).Position) > radius - 1e-7);
        return contour.Offset(radius) is { } path && path.Segments.All(Clears) ? path : null;
    }

    /// <summary>
    /// The greatest distance from the first contour's corners and midpoints to the second contour.
    /// </summary>
    public static double Apart(IEnumerable<Segment> from, Contour to)
    {
        Gauge gauge = new(to.Segments);
        return from.Max(segment =>
            Math.Max(gauge.Distance(segment.Start), gauge.Distance(segment.At(0.5).Position))
        );
    }

    private static Tooth? Offset(Part part, double radius) =>
        2 * radius < part.Tooth.Frame.Pitch * part.Tooth.Frame.Scale(part.Tooth.TipRadial)
            ? part.Tooth.Offset(radius)
            : null;
}
