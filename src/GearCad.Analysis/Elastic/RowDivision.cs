namespace GearCad.Analysis;

/// <summary>
/// Divides a <see cref="ToothRow"/> into elements: short in the loaded fillet and at the load, and
/// longer the farther they are from them. Lengths are in modules.
/// </summary>
internal sealed class RowDivision
{
    // The longest element on the loaded tooth, and how much longer it may be for each tooth away.
    private const double LoadedSize = 0.9;
    private const double SizePerTooth = 1.2;

    // In radians, how far an element may turn in the loaded tooth space, and in any other hollow.
    private const double FilletTurn = 0.35;
    private const double HollowTurn = 0.9;

    // A fillet that needs shorter elements than this is a sharp corner.
    private const double LeastFilletSize = 1e-4;

    // The other hollows need only be as stiff as they are: this size for each pitch away will do.
    private const double LeastHollowSize = 0.5;

    // Short enough that the load's ripples die out before the stress is read. They are larger on
    // the edge of the tip.
    private const double SizeAtLoad = 0.2;
    private const double SizeAtLoadedEdge = 0.02;

    // On a flank and tip whose deflection is read close to a load.
    private const double DeflectedSize = 0.35;

    // How much an element may grow for each unit of distance from a short one.
    private const double Growth = 0.8;

    // In radians. Pieces that turn by more than this at their joint meet in a corner.
    private const double LeastCorner = 0.02;

    // As shares of the size there, the shortest stretch that a corner or a smooth joint may cut
    // off. A much shorter element would magnify the error of its neighbours.
    private const double CornerShare = 0.02;
    private const double JointShare = 0.3;

    private readonly ToothRow row;
    private readonly double sizeAtLoad;

    // At each mark: the size that suits it, and the number of elements up to it.
    private readonly double[] sizes;
    private readonly double[] counts;

    private RowDivision(ToothRow row, double? load, double longest)
    {
        this.row = row;
        double belowTip = row.At(load ?? 0).DistanceTo(row.Section.Head.Position);
        sizeAtLoad = Math.Clamp(belowTip, SizeAtLoadedEdge, SizeAtLoad);
        sizes = [.. row.Marks.Select((_, mark) => Math.Min(SizeAt(mark, load), longest))];
        LimitGrowth();
        counts = new double[sizes.Length];
        for (int i = 1; i < sizes.Length; i++)
        {
            counts[i] = counts[i - 1] + 2 * StepBefore(i) / (sizes[i - 1] + sizes[i]);
        }
    }

    /// <summary>The distances at which the elements start and end.</summary>
    /// <param name="row">The outline.</param>
    /// <param name="load">
    /// The distance of the load under which the stress is wanted; null if only deflections are.
    /// </param>
    /// <param name="longest">The longest element.</param>
    public static double[] Of(ToothRow row, double? load, double longest)
    {
        RowDivision division = new(row, load, longest);
        var breaks = division.FindBreaks();
        return [0, .. breaks.Zip(breaks.Skip(1), division.Divide).SelectMany(ends => ends)];
    }

    private double StepBefore(int mark) => row.DistanceOf(mark) - row.DistanceOf(mark - 1);

    private double SizeAt(int mark, double? load)
    {
        var (point, zone, tooth) = row.Marks[mark];
        double size = LoadedSize + SizePerTooth * Math.Abs(tooth);
        double pitches = row.Section.AlongOf(point.Position) / row.Section.Pitch;
        double radius = HollowRadius(mark);
        if (load is not { } place)
        {
            bool isDeflected =
                tooth == 0 && zone >= Zone.Flank && (pitches > 0 || zone == Zone.Tip);
            return Math.Min(isDeflected ? DeflectedSize : size, HollowSize(radius, pitches));
        }

        double inHollow = pitches is > 0 and < 1
            ? Math.Max(FilletTurn * radius, LeastFilletSize)
            : HollowSize(radius, pitches);
        double nearLoad = sizeAtLoad + Growth * Math.Abs(row.DistanceOf(mark) - place);
        return Math.Min(size, Math.Min(inHollow, nearLoad));
    }

    private static double HollowSize(double radius, double pitches) =>
        Math.Max(HollowTurn * radius, LeastHollowSize * Math.Abs(pitches));

    // The radius of a concave outline just before a mark; infinite where it is not concave.
    private double HollowRadius(int mark)
    {
        double turn = -row.TurnBefore(mark);
        bool isHollow = turn > (row.IsJoint(mark) ? LeastCorner : 0);
        return isHollow ? StepBefore(mark) / turn : double.PositiveInfinity;
    }

    private void LimitGrowth()
    {
        for (int i = 1; i < sizes.Length; i++)
        {
            sizes[i] = Math.Min(sizes[i], sizes[i - 1] + Growth * StepBefore(i));
        }

        for (int i = sizes.Length - 1; i > 0; i--)
        {
            sizes[i - 1] = Math.Min(sizes[i - 1], sizes[i] + Growth * StepBefore(i));
        }
    }

    // The marks at which elements must end: corners first, then joints where the curvature jumps.
    private List<int> FindBreaks()
    {
        List<int> breaks = [0, sizes.Length - 1];
        void Add(int mark, double share)
        {
            if (breaks.All(other => Math.Abs(counts[other] - counts[mark]) > share))
            {
                breaks.Add(mark);
            }
        }

        int[] joints = [.. Enumerable.Range(0, sizes.Length).Where(row.IsJoint)];
        foreach (int mark in joints.Where(mark => Math.Abs(row.TurnBefore(mark)) > LeastCorner))
        {
            Add(mark, CornerShare);
        }

        foreach (int mark in joints.Where(ChangesZone))
        {
            Add(mark, JointShare);
        }

        foreach (int mark in joints.Where(IsInLoadedSpace))
        {
            Add(mark, JointShare);
        }

        breaks.Sort();
        return breaks;
    }

    private bool ChangesZone(int mark) => row.Marks[mark].Zone != row.Marks[mark - 1].Zone;

    private bool IsInLoadedSpace(int mark) =>
        row.Marks[mark] is { Tooth: 0, Point.Position.X: > 0, Zone: not Zone.Tip };

    // The ends of the elements between two marks, but for the first start.
    private IEnumerable<double> Divide(int from, int to)
    {
        double span = counts[to] - counts[from];
        int elements = Math.Max((int)Math.Ceiling(span - JointShare), 1);
        int mark = from;
        for (int i = 1; i < elements; i++)
        {
            double count = counts[from] + span * i / elements;
            while (counts[mark] < count)
            {
                mark++;
            }

            double beyond = (counts[mark] - count) / (counts[mark] - counts[mark - 1]);
            yield return row.DistanceOf(mark) - beyond * StepBefore(mark);
        }

        yield return row.DistanceOf(to);
    }
}
