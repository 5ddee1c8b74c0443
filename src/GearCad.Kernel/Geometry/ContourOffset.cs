namespace GearCad.Kernel;

/// <summary>The parallel of a contour of lines and arcs.</summary>
internal static class ContourOffset
{
    // Two curves have crossed when they are this close, as a share of their size and place.
    private const double CrossingRounding = 1e-13;

    // Newton's method needs a handful of steps, and more only where the curves nearly touch.
    private const int MostNewtonSteps = 50;

    /// <summary>See <see cref="Contour.Offset"/>.</summary>
    public static Contour? Of(IReadOnlyList<Segment> segments, double distance)
    {
        ICurve[] parallels = [.. segments.Select(segment => segment.Offset(distance))];
        if (!parallels.All(curve => curve is Segment))
        {
            return null;
        }

        int count = segments.Count;
        var joints = new Joint[count];
        for (int i = 0; i < count; i++)
        {
            int next = (i + 1) % count;
            var corner = CornerBetween(segments[i], segments[next]);
            joints[i] = Join(parallels[i], corner?.Offset(distance), parallels[next]);
        }

        List<Segment> pieces = [];
        for (int i = 0; i < count; i++)
        {
            double from = joints[(i + count - 1) % count].SecondStarts;
            double to = joints[i].FirstEnds;
            if (!(from >= 0 && from < to && to <= 1))
            {
                return null;
            }

            pieces.Add((Segment)parallels[i].Trimmed(from, to));
            if (joints[i].Round is { } round)
            {
                pieces.Add(round);
            }
        }

        return new(pieces);
    }

    private static Fan? CornerBetween(Segment first, Segment second) =>
        Fan.Between(first.End, first.At(1).Tangent, second.At(0).Tangent);

    // A corner's parallel is an arc where the corner opens, and runs backward where it closes.
    private static Joint Join(ICurve first, ICurve? cornerParallel, ICurve second) =>
        cornerParallel switch
        {
            null => new(1, 0),
            Segment round => new(1, 0, round),
            _ => Crossing(first, second),
        };

    // Newton's method from the end of one curve and the start of the next; not a number where they
    // do not cross.
    private static Joint Crossing(ICurve first, ICurve second)
    {
        double s = 1;
        double t = 0;
        for (int step = 0; step < MostNewtonSteps; step++)
        {
            CurvePoint a = first.At(s);
            CurvePoint b = second.At(t);
            Vec2 gap = b.Position - a.Position;
            if (gap.Length <= CrossingRounding * (a.Speed + a.Position.Length))
            {
                return new(Math.Min(s, 1), Math.Max(t, 0));
            }

            double sine = a.Tangent.Cross(b.Tangent);
            s += gap.Cross(b.Tangent) / (sine * a.Speed);
            t += gap.Cross(a.Tangent) / (sine * b.Speed);
        }

        return new(double.NaN, double.NaN);
    }

    // The values of t at which one parallel hands over to the next, and the arc between them.
    private readonly record struct Joint(
        double FirstEnds,
        double SecondStarts,
        Segment? Round = null
    );
}
