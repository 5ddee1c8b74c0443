namespace GearCad.Commands;

/// <summary>
/// Joins a drawing's curves end to end, in whatever order and direction they come.
/// </summary>
internal sealed class CurveJoiner
{
    // Ends this near, as a share of the drawing's diagonal, meet.
    private const double MeetingShare = 3e-4;

    // The ends are sorted along a slant, so that those of neither upright nor level lines crowd
    // together.
    private static readonly Vec2 Slant = Vec2.Polar(1, 0.5);

    private readonly List<DxfCurve> curves;
    private readonly bool[] isUsed;
    private readonly CurveEnd[] ends;
    private readonly double[] places;
    private readonly double widestGap;

    private CurveJoiner(List<DxfCurve> curves)
    {
        this.curves = curves;
        isUsed = new bool[curves.Count];
        ends = [.. curves.SelectMany(EndsOf).OrderBy(end => end.At.Dot(Slant))];
        places = Array.ConvertAll(ends, end => end.At.Dot(Slant));
        widestGap = MeetingShare * Diagonal(curves.SelectMany(curve => curve.Points));
    }

    /// <summary>The connected paths, each with its curves in order and in one direction.</summary>
    public static List<List<DxfCurve>> Paths(List<DxfCurve> curves)
    {
        CurveJoiner joiner = new(curves);
        List<List<DxfCurve>> paths = [];
        for (int i = 0; i < curves.Count; i++)
        {
            if (!joiner.isUsed[i])
            {
                paths.Add(joiner.PathThrough(i));
            }
        }

        return paths;
    }

    private static CurveEnd[] EndsOf(DxfCurve curve, int index) =>
        [new(curve.Start, index, IsStart: true), new(curve.End, index, IsStart: false)];

    private static double Diagonal(IEnumerable<Vec2> points)
    {
        double width = points.Max(point => point.X) - points.Min(point => point.X);
        double height = points.Max(point => point.Y) - points.Min(point => point.Y);
        return new Vec2(width, height).Length;
    }

    private static List<DxfCurve> Reversed(List<DxfCurve> path) =>
        [.. Enumerable.Reverse(path).Select(curve => curve.Reversed())];

    // It is followed forward, and then backward.
    private List<DxfCurve> PathThrough(int index)
    {
        isUsed[index] = true;
        List<DxfCurve> forward = [curves[index]];
        Extend(forward);
        var backward = Reversed(forward);
        Extend(backward);
        return Reversed(backward);
    }

    private void Extend(List<DxfCurve> path)
    {
        while (NearestFreeEnd(path[^1].End) is { } end)
        {
            isUsed[end.Curve] = true;
            path.Add(end.IsStart ? curves[end.Curve] : curves[end.Curve].Reversed());
        }
    }

    // Outward along the slant, as far as a nearer end could still be.
    private CurveEnd? NearestFreeEnd(Vec2 point)
    {
        double place = point.Dot(Slant);
        CurveEnd? nearest = null;
        double least = widestGap;
        bool CouldBeNearer(int i) =>
            i >= 0 && i < ends.Length && Math.Abs(places[i] - place) <= least;

        void Search(int start, int step)
        {
            for (int i = start; CouldBeNearer(i); i += step)
            {
                double distance = ends[i].At.DistanceTo(point);
                if (!isUsed[ends[i].Curve] && distance <= least)
                {
                    nearest = ends[i];
                    least = distance;
                }
            }
        }

        int found = Array.BinarySearch(places, place);
        int next = found < 0 ? ~found : found;
        Search(next, 1);
        Search(next - 1, -1);
        return nearest;
    }

    private readonly record struct CurveEnd(Vec2 At, int Curve, bool IsStart);
}
