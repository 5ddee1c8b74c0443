namespace GearCad.Kernel;

/// <summary>
/// Chooses between the rack that a drawn tooth sweeps, which follows every fault of the drawing,
/// and the straight one for its involutes. A rack that cannot be read back from its file, as
/// the cutter of a pair, is the last resort.
/// </summary>
internal static class RackChoice
{
    // In degrees: pressure angles that are the same, and those that the drawing's scatter explains.
    private const double SameAngle = 0.005;
    private const double NearAngle = 0.1;

    // In modules.
    private const double SameDepth = 0.002;
    private const double SameHeight = 0.05;

    // Each attempt at a tooth that gives no rack as it stands has a tolerance so many times its
    // own.
    private static readonly double[] Loosenings = [1, 10, 100, 1000];

    // In modules. No attempt is looser than this.
    private const double MostTolerance = 0.02;

    /// <exception cref="InvalidDataException">No rack comes near the tooth.</exception>
    public static (TrialCut Cut, bool IsReadable) For(PlacedTooth placed, double tolerance)
    {
        var blank = placed.Blank;
        var tooth = placed.Tooth;
        TrialCut Swept(GivenTooth given) =>
            Readable(InverseSolver.Solve(given, blank, tolerance), tolerance);

        var involute = InvoluteTooth.Of(tooth, blank.Radius, blank.HelixAngle, blank.Internal);
        var straight = involute is null
            ? null
            : OrNull(() => Straight(new(placed, involute), tolerance));
        if (straight is null)
        {
            var eased = Loosenings
                .Select(tooth.Eased)
                .Where(one => one.Tolerance <= MostTolerance * blank.Module);
            var readable = OrNull(() => TracedDrawing.FirstThatWorks(eased.Prepend(tooth), Swept));
            return (readable ?? InverseSolver.Solve(tooth, blank, tolerance), readable is not null);
        }

        var swept = blank.Internal ? null : OrNull(() => Swept(tooth));
        return (swept is not null && IsAsGood(swept, straight, involute!) ? swept : straight, true);
    }

    /// <summary>The result of an attempt, or null if it is refused.</summary>
    public static T? OrNull<T>(Func<T> attempt)
        where T : class
    {
        try
        {
            return attempt();
        }
        catch (Exception fault) when (fault is InvalidDataException or DesignException)
        {
            return null;
        }
    }

    private static TrialCut Straight(StraightRack rack, double tolerance) =>
        TracedDrawing.FirstThatWorks<bool, TrialCut>(
            rack.HasRelief ? [true, false] : [false],
            withRelief => Readable(rack.Cut(withRelief, tolerance), tolerance)
        );

    private static TrialCut Readable(TrialCut cut, double tolerance)
    {
        var read = RackReadBack.Of(cut.Spec, tolerance);
        return read is not null && (read.IsInvolute || !cut.Spec.Rack.IsInvolute)
            ? cut
            : throw new InvalidDataException("its rack cannot be read back");
    }

    // The swept rack never gouges, and has any protuberance or odd fillet that was drawn.
    private static bool IsAsGood(TrialCut swept, TrialCut straight, InvoluteTooth involute)
    {
        Rack one = swept.Spec.Rack;
        Rack other = straight.Spec.Rack;
        bool cutsAll = swept.Uncut.Count == 0;
        bool isAlike =
            one.IsInvolute
            && one.IsSymmetric == other.IsSymmetric
            && Math.Abs(one.Dedendum - other.Dedendum) <= SameDepth
            && StraightTop(one) >= StraightTop(other) - SameHeight;
        if (!isAlike)
        {
            return involute.IsRough && cutsAll;
        }

        double apart = Math.Max(
            Math.Abs(one.PressureAngle - other.PressureAngle),
            Math.Abs(one.CoastPressureAngle - other.CoastPressureAngle)
        );
        if (cutsAll && straight.Deviation > 2 * swept.Deviation + straight.NegligibleStock)
        {
            return apart <= NearAngle;
        }

        // Where the straight rack cuts every drawn point, anything more in the swept one is noise.
        bool isExact = straight.Deviation <= straight.NegligibleStock;
        return apart <= SameAngle
            && involute.HasSharpTips
            && (!isExact || InverseSolver.IsStandard(one));
    }

    // In modules: the height up to which the working flanks go.
    private static double StraightTop(Rack rack)
    {
        var (right, left) = rack.Sides(side =>
            side.Pieces.Last(piece => piece.Zone == Zone.Flank).Curve.At(1).Position.Y
        );
        return Math.Min(rack.Addendum, Math.Min(right, left));
    }
}
