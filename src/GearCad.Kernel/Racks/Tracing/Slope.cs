namespace GearCad.Kernel;

/// <summary>
/// One flank among the points of a toothed outline, without the lands at its ends.
/// </summary>
/// <param name="Marks">From the bottom up.</param>
/// <param name="Rises">Whether the outline's own order is from the bottom up.</param>
/// <param name="Height">From its lowest point to its highest.</param>
internal sealed record Slope(Mark[] Marks, bool Rises, double Height)
{
    /// <summary>
    /// Every passage between the lower and the upper part of an outline, in order.
    /// </summary>
    /// <param name="marks">The outline.</param>
    /// <param name="radial">The height of a point.</param>
    /// <param name="tolerance">Points that are level to within this make a land.</param>
    public static List<Slope> All(Mark[] marks, Func<Vec2, double> radial, double tolerance)
    {
        double[] radials = Array.ConvertAll(marks, mark => radial(mark.At));
        double middle = (radials.Min() + radials.Max()) / 2;
        double band = (radials.Max() - radials.Min()) / 5;
        List<(int Index, int Side)> extremes = [];
        foreach (
            int i in Enumerable
                .Range(0, marks.Length)
                .Where(i => Math.Abs(radials[i] - middle) > band)
        )
        {
            int side = Math.Sign(radials[i] - middle);
            if (extremes.Count == 0 || extremes[^1].Side != side)
            {
                extremes.Add((i, side));
            }
            else if (side * (radials[i] - radials[extremes[^1].Index]) > 0)
            {
                extremes[^1] = (i, side);
            }
        }

        // The last point, on the way from one extreme to the other, that is still on the first
        // one's land.
        int Edge(int[] way)
        {
            double[] land =
            [
                .. way.Select(i => Math.Abs(radials[i] - radials[way[0]]))
                    .Where(off => off <= 2 * tolerance)
                    .Order(),
            ];
            return way.Last(i =>
                Math.Abs(radials[i] - radials[way[0]])
                <= land[(land.Length - 1) / 2] + tolerance / 2
            );
        }

        return [.. extremes.Zip(extremes.Skip(1), (from, to) =>
            {
                int[] way = [.. Enumerable.Range(from.Index, to.Index - from.Index + 1)];
                var flank = marks[Edge(way)..(Edge([.. Enumerable.Reverse(way)]) + 1)];
                return new Slope(
                    to.Side > 0 ? flank : [.. Enumerable.Reverse(flank)],
                    to.Side > 0,
                    Math.Abs(radials[to.Index] - radials[from.Index])
                );
            })];
    }

    /// <summary>
    /// The first slope in one direction that is as high as any: one that the ends of the outline
    /// have not cut short.
    /// </summary>
    public static Slope? Whole(List<Slope> slopes, bool rises, double tolerance)
    {
        double height = slopes
            .Where(slope => slope.Rises == rises)
            .Select(slope => slope.Height)
            .DefaultIfEmpty()
            .Max();
        return slopes.Find(slope => slope.Rises == rises && slope.Height >= height - 4 * tolerance);
    }

    /// <summary>Where the polygon through the points first reaches a level.</summary>
    public Vec2 Crossing(Func<Vec2, double> radial, double at)
    {
        int above = Math.Max(1, Array.FindIndex(Marks, mark => radial(mark.At) >= at));
        Vec2 from = Marks[above - 1].At;
        Vec2 to = Marks[above].At;
        return from.Toward(to, (at - radial(from)) / (radial(to) - radial(from)));
    }

    public Mark[] Moved(Func<Vec2, Vec2> move) =>
        Array.ConvertAll(Marks, mark => mark with { At = move(mark.At) });
}
