namespace GearCad.Kernel;

/// <summary>
/// One flank among the points of a toothed outline, without the lands at its ends.
/// </summary>
/// <param name="Marks">From the bottom up.</param>
/// <param name="Rises">Whether the outline's own order is from the bottom up.</param>
/// <param name="Height">From its lowest point to its highest.</param>
internal sealed record FlankPoints(Mark[] Marks, bool Rises, double Height)
{
    // A step at the end of a flank is part of a land if it climbs by less than this share of its
    // length, and stays within this share of the depth.
    private const double LandSlope = 0.2;
    private const double LandDepthShare = 0.03;

    // A tip or a root lies more than a fifth of the outline's depth from its middle, so that a
    // ripple on a flank is neither.
    private const double MiddleBandDivisor = 5;

    // Scatter at both ends of two whole flanks can make their heights differ by so many tolerances.
    private const double HeightTolerances = 4;

    /// <summary>
    /// Every passage between the lower and the upper part of an outline, in order.
    /// </summary>
    /// <param name="marks">The outline.</param>
    /// <param name="heightOf">A point's height: its y on a rack, and its radius on a gear.</param>
    /// <param name="tolerance">Points at one height to within this make a land.</param>
    public static List<FlankPoints> All(Mark[] marks, Func<Vec2, double> heightOf, double tolerance)
    {
        double[] heights = Array.ConvertAll(marks, mark => heightOf(mark.At));
        var extremes = Extremes(heights);
        List<FlankPoints> flanks = [];
        foreach (var (from, to) in extremes.Zip(extremes.Skip(1)))
        {
            double[] way = heights[from..(to + 1)];
            int first = from + StepsOnLand(way, tolerance);
            int last = to - StepsOnLand([.. Enumerable.Reverse(way)], tolerance);
            var flank = marks[first..(last + 1)];
            bool rises = heights[to] > heights[from];
            if (!rises)
            {
                Array.Reverse(flank);
            }

            flanks.Add(new(flank, rises, Math.Abs(heights[to] - heights[from])));
        }

        return flanks;
    }

    /// <summary>
    /// The first flank in one direction that is as high as any: one that the ends of the outline
    /// have not cut short. There must be one in that direction.
    /// </summary>
    public static FlankPoints FirstWhole(List<FlankPoints> flanks, bool rises, double tolerance)
    {
        var alike = flanks.FindAll(flank => flank.Rises == rises);
        double least = alike.Max(flank => flank.Height) - HeightTolerances * tolerance;
        return alike.First(flank => flank.Height >= least);
    }

    /// <summary>A flank's points without the steps at its ends that are nearly level.</summary>
    public static Mark[] WithoutSlopedLands(Mark[] marks, Func<Vec2, double> heightOf)
    {
        double Rise(Mark from, Mark to) => Math.Abs(heightOf(to.At) - heightOf(from.At));
        double near = LandDepthShare * Rise(marks[0], marks[^1]);
        int LevelSteps(Mark[] way) =>
            way.Zip(way.Skip(1), (from, to) =>
                    Rise(from, to) < LandSlope * from.At.DistanceTo(to.At)
                    && Rise(way[0], to) < near
                )
                .TakeWhile(isLevel => isLevel)
                .Count();

        return marks[LevelSteps(marks)..^LevelSteps([.. Enumerable.Reverse(marks)])];
    }

    /// <summary>Where the polygon through the points first reaches a height.</summary>
    public Vec2 Crossing(Func<Vec2, double> heightOf, double height)
    {
        int above = Math.Max(1, Array.FindIndex(Marks, mark => heightOf(mark.At) >= height));
        Vec2 from = Marks[above - 1].At;
        Vec2 to = Marks[above].At;
        return from.Toward(to, (height - heightOf(from)) / (heightOf(to) - heightOf(from)));
    }

    public FlankPoints Moved(Func<Vec2, Vec2> move) =>
        this with
        {
            Marks = Array.ConvertAll(Marks, mark => mark with { At = move(mark.At) }),
        };

    // The indices of the highest point of each upper part and the lowest of each lower, in order.
    private static List<int> Extremes(double[] heights)
    {
        double middle = (heights.Min() + heights.Max()) / 2;
        double band = (heights.Max() - heights.Min()) / MiddleBandDivisor;
        int Side(int index) => Math.Sign(heights[index] - middle);

        List<int> extremes = [];
        for (int i = 0; i < heights.Length; i++)
        {
            if (Math.Abs(heights[i] - middle) <= band)
            {
                continue;
            }

            if (extremes.Count == 0 || Side(extremes[^1]) != Side(i))
            {
                extremes.Add(i);
            }
            else if (Side(i) * (heights[i] - heights[extremes[^1]]) > 0)
            {
                extremes[^1] = i;
            }
        }

        return extremes;
    }

    // The steps, on the way from one extreme to the other, to the last point of the first one's
    // land. An extreme is the worst of the scatter, so the land is at the median of those near it.
    private static int StepsOnLand(double[] way, double tolerance)
    {
        double[] offsets = Array.ConvertAll(way, height => Math.Abs(height - way[0]));
        double[] near = [.. offsets.Where(offset => offset <= 2 * tolerance).Order()];
        double median = near[(near.Length - 1) / 2];
        return Array.FindLastIndex(offsets, offset => offset <= median + tolerance / 2);
    }
}
