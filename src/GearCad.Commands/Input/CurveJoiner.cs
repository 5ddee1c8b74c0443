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
        ends = new CurveEnd[2 * curves.Count];
        for (int i = 0; i < curves.Count; i++)
        {
            ends[2 * i] = new(curves[i].Start, i, IsStart: true);
            ends[2 * i + 1] = new(curves[i].End, i, IsStart: false);
        }

        places = Array.ConvertAll(ends, end => end.At.Dot(Slant));
        Array.Sort(places, ends);
        widestGap = MeetingShare * Diagonal(curves);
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

    private static double Diagonal(List<DxfCurve> curves)
    {
        Vec2 least = curves[0].Start;
        Vec2 most = least;
        foreach (var curve in curves)
        {
            foreach (var (x, y) in curve.Points)
            {
                least = new(Math.Min(least.X, x), Math.Min(least.Y, y));
                most = new(Math.Max(most.X, x), Math.Max(most.Y, y));
            }
        }

        return least.DistanceTo(most);
    }

    private static void Reverse(List<DxfCurve> path)
    {
        path.Reverse();
        path.ForEach(curve => curve.Reverse());
    }

    // It is followed forward, and then backward.
    private List<DxfCurve> PathThrough(int index)
    {
        isUsed[index] = true;
        List<DxfCurve> path = [curves[index]];
        Extend(path, index);
        Reverse(path);
        Extend(path, index);
        Reverse(path);
        return path;
    }

    // A path ends where its own start is as near as any other curve.
    private void Extend(List<DxfCurve> path, int last)
    {
        double Within() =>
            path is [{ IsStraight: true }]
                ? widestGap
                : Math.Min(widestGap, path[^1].End.DistanceTo(path[0].Start));

        while (NearestFreeEnd(path[^1].End, Within(), last) is { } end)
        {
            last = end.Curve;
            isUsed[last] = true;
            path.Add(end.IsStart ? curves[last] : curves[last].Reverse());
        }
    }

    // Outward along the slant, as far as a nearer end could still be. Where several curves meet,
    // the path goes on with the one that the file has nearest to the last.
    private CurveEnd? NearestFreeEnd(Vec2 point, double within, int last)
    {
        double place = point.Dot(Slant);
        if (within == 0)
        {
            return null;
        }

        CurveEnd? nearest = null;
        double least = within;
        bool IsNextInFile(CurveEnd end) =>
            nearest is { } other
            && (Math.Abs(end.Curve - last), other.Curve).CompareTo(
                (Math.Abs(other.Curve - last), end.Curve)
            ) < 0;

        bool CouldBeNearer(int i) =>
            i >= 0 && i < ends.Length && Math.Abs(places[i] - place) <= least;

        void Search(int start, int step)
        {
            for (int i = start; CouldBeNearer(i); i += step)
            {
                double distance = ends[i].At.DistanceTo(point);
                bool isBetter = distance < least || (distance == least && IsNextInFile(ends[i]));
                if (!isUsed[ends[i].Curve] && isBetter)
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
