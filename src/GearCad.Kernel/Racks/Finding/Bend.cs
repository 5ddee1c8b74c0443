namespace GearCad.Kernel;

/// <summary>
/// A stretch over which a path swings from one heading to another, as it does over a tip or through
/// a root. Bends to the left and to the right alternate, whatever the size and place of the teeth.
/// </summary>
/// <param name="Center">Its Steiner point: the mean of its points, weighted by their turns.</param>
/// <param name="Turn">In radians, anticlockwise.</param>
/// <param name="Heading">The direction halfway through, counted on through whole turns.</param>
/// <param name="From">The index of its first point.</param>
/// <param name="Apex">That of the point at which half of the turn is done.</param>
/// <param name="To">That of its last point.</param>
internal readonly record struct Bend(
    Vec2 Center,
    double Turn,
    double Heading,
    int From,
    int Apex,
    int To
)
{
    // In radians, 40°. The flanks of a 45° spline differ by 90°, and no land turns by half of that.
    private const double LeastTurn = 0.7;

    /// <summary>The bends that are followed and preceded by a swing back.</summary>
    /// <param name="points">The path.</param>
    /// <param name="leastStep">A shorter step has no heading to speak of, for the scatter.</param>
    public static List<Bend> All(Vec2[] points, double leastStep)
    {
        List<int> kept = [0];
        List<double> headings = [];
        for (int i = 1; i < points.Length; i++)
        {
            Vec2 step = points[i] - points[kept[^1]];
            if (step.Length > leastStep)
            {
                double before = headings.Count > 0 ? headings[^1] : 0;
                headings.Add(before + Math.IEEERemainder(step.Angle - before, Math.Tau));
                kept.Add(i);
            }
        }

        var extremes = Extremes(headings);
        return
        [
            .. extremes.Zip(extremes.Skip(1), (from, to) =>
                Between(from, to, points, kept, headings)
            ),
        ];
    }

    // The steps at which the heading turns back by more than the least turn. The first such step
    // is only where the path happens to start.
    private static List<int> Extremes(List<double> headings)
    {
        List<int> extremes = [];
        int lowest = 0;
        int highest = 0;
        int sense = 0;
        for (int i = 1; i < headings.Count; i++)
        {
            lowest = headings[i] < headings[lowest] ? i : lowest;
            highest = headings[i] > headings[highest] ? i : highest;
            if (sense <= 0 && headings[i] - headings[lowest] > LeastTurn)
            {
                extremes.Add(lowest);
                highest = i;
                sense = 1;
            }
            else if (sense >= 0 && headings[highest] - headings[i] > LeastTurn)
            {
                extremes.Add(highest);
                lowest = i;
                sense = -1;
            }
        }

        return [.. extremes.Skip(1)];
    }

    private static Bend Between(
        int first,
        int last,
        Vec2[] points,
        List<int> kept,
        List<double> headings
    )
    {
        double turn = headings[last] - headings[first];
        Vec2 sum = default;
        int? apex = null;
        for (int i = first + 1; i <= last; i++)
        {
            sum += (headings[i] - headings[i - 1]) * points[kept[i]];
            if ((headings[i] - headings[first]) / turn >= 0.5)
            {
                apex ??= kept[i];
            }
        }

        return new(
            sum / turn,
            turn,
            headings[first] + turn / 2,
            kept[first],
            apex ?? kept[last],
            kept[last + 1]
        );
    }
}
