namespace GearCad.Kernel;

/// <summary>
/// Finds the rack that fills all that a given tooth does not sweep. Lengths are in mm, and heights
/// are measured from the line that rolls.
/// </summary>
internal sealed class InverseSolver
{
    // Less stock than this is not worth a name; nor is stock within so many tolerances of the fit.
    public const double NegligibleStock = 0.001;
    public const double NegligibleTolerances = 4;

    // A loose tolerance still leaves the rack within the module over this.
    private const double ModuleToleranceDivisor = 20_000;

    // The chords between the rack's points take a quarter of its tolerance.
    private const double ChordToleranceDivisor = 4;

    // The tangent of the least pressure angle that is given to the rack.
    private const double LeastLean = 0.012;

    // A flank that leans by more than this tangent, some 77°, has run out into the cutter's root.
    private const double MostLean = 4.5;

    // The share of the depth over which the lean at the flank's end is measured.
    private const double LeanStepShare = 1e-4;

    // Enough points for the fit to see that the flank goes on in a line.
    private const int StraightPoints = 16;

    // The depth is searched in so many intervals for the point of the cutter's tooth.
    private const int PointIntervals = 16;

    // A standard cutter's side is a round, and a line in two pieces that meet on the pitch line.
    private const int StandardPieces = 3;

    private readonly GearSpec blank;
    private readonly double tolerance;
    private readonly double fitTolerance;
    private readonly double pitchLine;
    private readonly double top;
    private readonly double addendum;
    private readonly double middle;
    private readonly List<ICurve> right;
    private readonly List<ICurve> left;

    // One pitch of the rack, toward +X, in the normal section and with its pitch line on y = 0.
    private readonly Mark[] profile;

    private InverseSolver(GivenTooth tooth, GearSpec blank, double tolerance)
    {
        this.blank = blank;
        this.tolerance = tolerance;
        double wanted = Math.Min(tolerance / 2, blank.Module / ModuleToleranceDivisor);
        fitTolerance = Math.Max(wanted, tooth.Tolerance);
        pitchLine = (blank.Internal ? -blank.Shift : blank.Shift) * blank.Module;
        top = tooth.TipRadius - blank.Radius;

        // The tooth is turned so that the rack's space is centred on its pitch line.
        double excess = Edge(tooth.Right).At(pitchLine) - Edge(tooth.Left).At(pitchLine);
        double turn = excess / 2 / blank.Radius;
        right = Turned(tooth.Right, turn);
        left = Turned(tooth.Left, -turn);

        middle = tooth.Middle - turn;

        // A ring's space is a tooth whose height is the dedendum, and its rack must be as deep.
        double root = tooth.RootRadius - blank.Radius;
        addendum = blank.Internal ? pitchLine - root : top - pitchLine;
        double bottom = DeepestCut(blank.Internal ? 2 * pitchLine - top : root);
        var falling = FlankOfRack(Edge(right), new(bottom, top), fitTolerance);
        var rising = tooth.IsSymmetric
            ? falling
            : FlankOfRack(Edge(left), new(bottom, top), fitTolerance);
        profile = OnePitch(rising, falling, bottom);
    }

    private double TransversePitch => Math.PI * blank.TransverseModule;

    /// <summary>The rack, with the check of cutting with it.</summary>
    /// <param name="tooth">The tooth.</param>
    /// <param name="blank">Its module, teeth, shift and helix angle; its rack is not used.</param>
    /// <param name="tolerance">How far the rack may be smoothed.</param>
    /// <exception cref="InvalidDataException">No rack comes near the tooth.</exception>
    public static TrialCut Solve(GivenTooth tooth, GearSpec blank, double tolerance) =>
        new InverseSolver(tooth, blank, tolerance).BestCut();

    /// <summary>
    /// Points of a rack's flank between two heights, from the lower up. Where the tooth's tip
    /// corner would take over, the flank goes straight on instead, clear of its path.
    /// </summary>
    public static List<Vec2> FlankOfRack(SweptEdge edge, Interval heights, double fitTolerance)
    {
        var (bottom, top) = heights;
        double end = edge.EndOfFlank((bottom + top) / 2, top);
        var points = edge.Points(bottom, end, fitTolerance / ChordToleranceDivisor);
        Vec2 last = points[^1];

        // A backward difference of the second order.
        double step = LeanStepShare * (top - bottom);
        double measured =
            (4 * edge.At(end - step) - 3 * last.X - edge.At(end - 2 * step)) / (2 * step);
        double lean = Math.Max(LeastLean, measured);
        double rise = top - end;
        if (lean < MostLean && rise > step)
        {
            for (int i = 1; i <= StraightPoints; i++)
            {
                points.Add(last + rise * i / StraightPoints * new Vec2(-lean, 1));
            }
        }

        RemoveOverhangs(points);
        return points;
    }

    /// <summary>Whether a rack has nothing but a round and a straight flank on each side.</summary>
    public static bool IsStandard(Rack rack) => IsStandard(rack.Right) && IsStandard(rack.Left);

    private static List<ICurve> Turned(List<ICurve> flank, double angle) =>
        flank.ConvertAll(curve => curve.Moved(PlaneMotion.Rotation(angle)));

    private static bool IsStandard(RackFlank side) =>
        side.Straight && side.Pieces.Count == StandardPieces;

    // A rack with an overhang could not be fed in.
    private static void RemoveOverhangs(List<Vec2> points)
    {
        for (int i = points.Count - 2; i >= 0; i--)
        {
            Vec2 above = points[i + 1];
            double least = above.X + LeastLean * (above.Y - points[i].Y);
            points[i] = points[i] with { X = Math.Max(points[i].X, least) };
        }
    }

    private SweptEdge Edge(List<ICurve> flank) => new(flank, blank.Radius);

    // A gap may be too narrow for the rack to reach its bottom. The cutter then ends in a point.
    private double DeepestCut(double root)
    {
        SweptEdge rightEdge = Edge(right);
        SweptEdge leftEdge = Edge(left);
        double CutterThickness(double height) =>
            TransversePitch + 2 * fitTolerance - rightEdge.At(height) - leftEdge.At(height);

        double bottom = Roots.All(CutterThickness, root, top, PointIntervals).LastOrDefault(root);
        if (CutterThickness(top) < 0 || bottom > pitchLine - Limits.ToothDepth.Least * blank.Module)
        {
            throw new InvalidDataException(
                "its gaps are too narrow for any rack to reach below the reference circle"
            );
        }

        return bottom;
    }

    // The space between the flanks, and half of the tip land on either side.
    private Mark[] OnePitch(List<Vec2> rising, List<Vec2> falling, double bottom)
    {
        double halfLand = Math.Max(0, TransversePitch - falling[0].X - rising[0].X) / 2;
        Vec2[] transverse =
        [
            new(-rising[0].X - halfLand, bottom),
            .. rising.Select(point => -point.Mirrored),
            .. Enumerable.Reverse(falling),
            new(falling[0].X + halfLand, bottom),
        ];
        double toNormal = blank.Module / blank.TransverseModule;
        return Array.ConvertAll(transverse, point => new Mark(
            new(point.X * toNormal, point.Y - pitchLine),
            Line: 0
        ));
    }

    // An involute that was itself exported to a micrometre is worth recognising as one.
    private TrialCut BestCut()
    {
        var close = CutWithin(fitTolerance);
        if (IsStandard(close.Spec.Rack) || close.Uncut.Count > 0 || fitTolerance >= NegligibleStock)
        {
            return close;
        }

        var loose = CutWithin(NegligibleStock);
        return loose.Deviation < NegligibleStock && IsStandard(loose.Spec.Rack) ? loose : close;
    }

    private TrialCut CutWithin(double smoothing)
    {
        var fitted = Fit(smoothing);
        double height = Math.Min(addendum, fitted.Height) / blank.Module;
        var spec = blank with { Rack = fitted.ToRack(blank.Module, height) };
        double fromSmoothing = Math.Max(tolerance, NegligibleTolerances * fitted.Tolerance);
        return new(
            spec,
            TrialCut.PointsOf(right),
            fitted.IsSymmetric ? null : TrialCut.PointsOf(left)
        )
        {
            Middle = middle,
            NegligibleStock = Math.Max(NegligibleStock, fromSmoothing),
        };
    }

    // These points are on no line of the user's file, so a fault in them is told in other words.
    private FittedRack Fit(double smoothing)
    {
        try
        {
            return new(RackLayout.Of(new Tracing(profile, smoothing)), resolution: 0);
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException(
                "no rack with a steadily climbing flank comes near this tooth; "
                    + "check the module, the teeth and the shift",
                fault
            );
        }
    }
}
