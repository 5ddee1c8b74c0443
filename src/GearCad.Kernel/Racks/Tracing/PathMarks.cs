namespace GearCad.Kernel;

/// <summary>
/// The points of a path to fit curves to: its own, and those that its lines and normals imply.
/// </summary>
internal static class PathMarks
{
    // The steps into which a true line is divided.
    private const int LineSteps = 8;

    // A path with more points than this is dense enough without its normals.
    private const int MostToFill = 50_000;

    // In radians. A tangent further than this from the chord belongs to a corner, or is wrong.
    private const double MostTangentAngle = 0.2;

    /// <exception cref="InvalidDataException">A coordinate is not a number.</exception>
    public static Mark[] Of(TracedPath path)
    {
        var points = path.Points;
        List<Mark> marks = new(points.Count);
        bool[] endsTrueLine = TrueLineEnds(points);
        for (int i = 0; i < points.Count; i++)
        {
            Mark mark = new(points[i].Position, points[i].SourceLine ?? i + 1)
            {
                EndsLine = points[i].EndsLine,
            };
            if (!double.IsFinite(mark.At.X) || !double.IsFinite(mark.At.Y))
            {
                throw mark.Fault("x and y must be numbers");
            }

            if (endsTrueLine[i])
            {
                marks.AddRange(Fill(points[i - 1].Position, mark));
            }
            else if (
                i > 0
                && points.Count <= MostToFill
                && Span(points[i - 1], points[i]) is { } span
            )
            {
                marks.Add(mark with { At = span.At(1 / 3.0) });
                marks.Add(mark with { At = span.At(2 / 3.0) });
            }

            marks.Add(mark);
        }

        return [.. marks];
    }

    // The lines that are too few in a row to be chords.
    private static bool[] TrueLineEnds(IReadOnlyList<TracedPoint> points)
    {
        bool[] ends = new bool[points.Count];
        int first = 1;
        for (int i = 1; i <= points.Count; i++)
        {
            if (i == points.Count || !points[i].EndsLine)
            {
                Array.Fill(ends, i - first < TracedPath.LeastChords, first, i - first);
                first = i + 1;
            }
        }

        return ends;
    }

    private static IEnumerable<Mark> Fill(Vec2 start, Mark end) =>
        Enumerable
            .Range(1, LineSteps - 1)
            .Select(i =>
                end with
                {
                    At = start.Toward(end.At, (double)i / LineSteps),
                    IsFill = true,
                }
            );

    // The cubic with the two points' normals that is nearest to an arc; null if they tell nothing.
    private static Bezier? Span(TracedPoint from, TracedPoint to)
    {
        Vec2 chord = to.Position - from.Position;
        if (from.Normal is not { } firstNormal || to.Normal is not { } lastNormal)
        {
            return null;
        }

        Vec2 first = Handle(firstNormal, chord);
        Vec2 last = Handle(lastNormal, chord);
        bool followsChord =
            chord != default
            && Math.Abs(first.AngleTo(chord)) < MostTangentAngle
            && Math.Abs(last.AngleTo(chord)) < MostTangentAngle;
        if (!followsChord)
        {
            return null;
        }

        // An arc that turns by θ has handles of a third of its chord, over cos²(θ/4).
        double gain = 1 / Math.Pow(Math.Cos(first.AngleTo(last) / 4), 2);
        return new Bezier(
            from.Position,
            from.Position + gain * first,
            to.Position - gain * last,
            to.Position
        );
    }

    // The tangent that points along the chord, and is a third as long.
    private static Vec2 Handle(Vec2 normal, Vec2 chord) =>
        Math.CopySign(chord.Length / 3, normal.Left.Dot(chord)) * normal.Unit.Left;
}
