namespace GearCad.Kernel;

/// <summary>
/// Finds the nearest point of a long polygon quickly, after Ballard: each run of points lies in a
/// strip about its chord, and is searched only if that strip is near enough.
/// </summary>
internal sealed class StripTree
{
    private readonly Vec2[] points;

    // The half width of the strip of each run, at the index of the point that halves it.
    private readonly double[] widths;

    /// <param name="points">At least two.</param>
    public StripTree(Vec2[] points)
    {
        this.points = points;
        widths = new double[points.Length];
        Measure(0, points.Length - 1);
    }

    public Foot Nearest(Vec2 point)
    {
        Foot best = new(default, default, double.PositiveInfinity, IsEnd: true);
        Search(point, 0, points.Length - 1, ref best);
        return best;
    }

    private void Measure(int from, int to)
    {
        if (to - from < 2)
        {
            return;
        }

        int middle = (from + to) / 2;
        for (int i = from + 1; i < to; i++)
        {
            widths[middle] = Math.Max(
                widths[middle],
                OnChord(points[i], from, to).DistanceTo(points[i])
            );
        }

        Measure(from, middle);
        Measure(middle, to);
    }

    private Vec2 OnChord(Vec2 point, int from, int to)
    {
        Vec2 chord = points[to] - points[from];
        double along = (point - points[from]).Dot(chord);
        if (along <= 0)
        {
            return points[from];
        }

        return along >= chord.Dot(chord)
            ? points[to]
            : points[from] + along / chord.Dot(chord) * chord;
    }

    private double LeastDistance(Vec2 point, int from, int to) =>
        OnChord(point, from, to).DistanceTo(point) - (to - from < 2 ? 0 : widths[(from + to) / 2]);

    private void Search(Vec2 point, int from, int to, ref Foot best)
    {
        double least = LeastDistance(point, from, to);
        if (least >= best.Distance)
        {
            return;
        }

        if (to - from < 2)
        {
            Vec2 at = OnChord(point, from, to);
            best = new(at, points[to] - points[from], least, at == points[0] || at == points[^1]);
            return;
        }

        int middle = (from + to) / 2;
        if (LeastDistance(point, from, middle) <= LeastDistance(point, middle, to))
        {
            Search(point, from, middle, ref best);
            Search(point, middle, to, ref best);
        }
        else
        {
            Search(point, middle, to, ref best);
            Search(point, from, middle, ref best);
        }
    }

    /// <summary>The nearest point.</summary>
    /// <param name="At">Where it is.</param>
    /// <param name="Side">The side that it lies on, from end to end.</param>
    /// <param name="Distance">How far it is.</param>
    /// <param name="IsEnd">Whether it is an end of the whole polygon.</param>
    public readonly record struct Foot(Vec2 At, Vec2 Side, double Distance, bool IsEnd);
}
