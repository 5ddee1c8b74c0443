namespace GearCad.Kernel;

/// <summary>The contour of a rack: its teeth, two ends and a back.</summary>
internal static class BarOutline
{
    /// <param name="tooth">The finished tooth.</param>
    /// <param name="teeth">How many there are.</param>
    /// <param name="margin">How far each end lies beyond the middle of its gap.</param>
    /// <param name="back">The y of the back.</param>
    /// <param name="tolerance">In mm.</param>
    /// <param name="model">The kind of segments.</param>
    public static Contour Of(
        Tooth tooth,
        int teeth,
        double margin,
        double back,
        double tolerance,
        SpanModel model
    )
    {
        var (first, middle, last) = Pitches(tooth, margin, path =>
            Fitter.Fit(path, tolerance, model)
        );
        SegmentList joined = new() { JoinsLines = true };
        for (int i = 0; i < teeth; i++)
        {
            var step = tooth.Frame.Step(i);
            (
                i == 0 ? first
                : i == teeth - 1 ? last
                : middle
            ).ForEach(segment => joined.Add(segment.Moved(step)));
        }

        var toothed = joined.ToList();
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
    /// The first pitch, an inner one and the last, each in the first tooth's place and put through
    /// a fit.
    /// </summary>
    public static (T First, T Middle, T Last) Pitches<T>(
        Tooth tooth,
        double margin,
        Func<IEnumerable<ICurve>, T> fit
    )
    {
        var pitch = tooth.Period().ConvertAll(piece => piece.Curve);
        var middle = fit(pitch);
        return margin == 0
            ? (middle, middle, middle)
            : (fit(Led(pitch, margin, 1)), middle, fit(Backward(Led(Backward(pitch), margin, -1))));
    }

    private static List<ICurve> Backward(List<ICurve> path) =>
        [.. path.Select(curve => curve.Reversed()).Reverse()];

    // The path, which runs along +X or −X as the direction says, starting earlier or later by the
    // margin.
    private static List<ICurve> Led(List<ICurve> path, double margin, int direction)
    {
        var start = path[0].At(0).Position;
        var lead = start with { X = start.X - direction * margin };
        if (margin > 0)
        {
            return [new Line(lead, start), .. path];
        }

        double Beyond(ICurve curve, double t) => direction * (curve.At(t).Position.X - lead.X);
        int cut = path.FindIndex(curve => Beyond(curve, 1) > 1e-9 * -margin);
        return
        [
            path[cut].Trimmed(Roots.Between(t => Beyond(path[cut], t), 0, 1), 1),
            .. path.Skip(cut + 1),
        ];
    }
}
