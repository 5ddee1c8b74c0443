namespace GearCad.Kernel;

/// <summary>The contour of a rack: its teeth, two ends and a back.</summary>
internal static class BarOutline
{
    // A curve that passes a rack's end by less than this share of the margin only touches it.
    private const double RoundingShare = 1e-9;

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
        var pitches = Pitches(tooth, margin, path => Fitter.Fit(path, tolerance, model));
        SegmentList joined = new() { JoinsLines = true };
        for (int i = 0; i < teeth; i++)
        {
            var step = tooth.Frame.Step(i);
            foreach (var segment in pitches.At(i, teeth))
            {
                joined.Add(segment.Moved(step));
            }
        }

        var toothed = joined.ToList();
        return new([.. toothed, .. EndsAndBack(toothed[0].Start, toothed[^1].End, back)]);
    }

    /// <summary>The three lines that lead from the end of the teeth back to their start.</summary>
    public static Line[] EndsAndBack(Vec2 start, Vec2 end, double back)
    {
        Vec2 farCorner = end with { Y = back };
        Vec2 nearCorner = start with { Y = back };
        return [new(end, farCorner), new(farCorner, nearCorner), new(nearCorner, start)];
    }

    /// <summary>
    /// The three different pitches, each in the first tooth's place and put through a fit.
    /// </summary>
    public static BarPitches<T> Pitches<T>(
        Tooth tooth,
        double margin,
        Func<IEnumerable<ICurve>, T> fit
    )
    {
        var pitch = tooth.Period().ConvertAll(piece => piece.Curve);
        var middle = fit(pitch);
        if (margin == 0)
        {
            return new(middle, middle, middle);
        }

        var first = WithMargin(pitch, margin, direction: 1);
        var last = Backward(WithMargin(Backward(pitch), margin, direction: -1));
        return new(fit(first), middle, fit(last));
    }

    private static List<ICurve> Backward(List<ICurve> path) =>
        [.. path.Select(curve => curve.Reversed()).Reverse()];

    // The path, which runs along +X or −X as the direction says, starting earlier by the margin, or
    // later if that is negative.
    private static List<ICurve> WithMargin(List<ICurve> path, double margin, int direction)
    {
        var start = path[0].At(0).Position;
        var newStart = start with { X = start.X - direction * margin };
        if (margin > 0)
        {
            return [new Line(newStart, start), .. path];
        }

        double Beyond(ICurve curve, double t) => direction * (curve.At(t).Position.X - newStart.X);
        int cut = path.FindIndex(curve => Beyond(curve, 1) > RoundingShare * -margin);
        double from = Roots.Between(t => Beyond(path[cut], t), 0, 1);
        return [path[cut].Trimmed(from, 1), .. path.Skip(cut + 1)];
    }
}
