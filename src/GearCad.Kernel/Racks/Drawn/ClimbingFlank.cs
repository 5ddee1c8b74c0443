namespace GearCad.Kernel;

/// <summary>
/// A rack's flank fitted to points, so that it climbs steadily across the pitch line and leans all
/// the way.
/// </summary>
/// <param name="Path">From the cutter's tip up.</param>
/// <param name="Tolerance">
/// The distance within which the points had to be smoothed for that.
/// </param>
internal sealed record ClimbingFlank(List<ICurve> Path, double Tolerance)
{
    // The sine of the least pressure angle. At an upright tangent the point of contact is at
    // infinity.
    private const double LeastLean = 0.005;

    // The sine of the least angle to the pitch line: anything but level.
    private const double LeastClimb = 1e-9;

    // A curve may run out level within this share of each end.
    private const double EndShare = 0.002;

    // Each new attempt smooths this many times as far. There is always a second one.
    private const double Loosening = 3;
    private const double AlwaysLoosening = 3.5;

    // An upright point, such as the cycloid's, may be smoothed away by this share of the pitch.
    private const double MostEasing = 3e-5;

    // A smoothed crest may bulge past the points by this share of the pitch before it is cut off.
    private const double MostBulge = 1e-6;

    // The tangent of a line or an arc turns one way only, and that of a spline may waver.
    private const int SegmentIntervals = 4;
    private const int SplineIntervals = 200;

    // An end whose tangent has a sine between these is nearly level, and not yet exactly so.
    private const double NearlyLevel = 0.2;
    private const double ExactlyLevel = 1e-10;

    // A curve may be continued to where it is level if that deepens it by so many tolerances.
    private const double RunOutTolerances = 3;

    /// <param name="marks">From the bottom up.</param>
    /// <param name="pitch">The rack's.</param>
    /// <param name="least">The tolerance to try first.</param>
    /// <exception cref="InvalidDataException">No such flank is near the points.</exception>
    public static ClimbingFlank Fit(Mark[] marks, double pitch, double least)
    {
        // A land that is not quite level is taken for part of the flank, where it then fails to
        // climb.
        IEnumerable<Mark[]> Attempts()
        {
            yield return marks;
            yield return FlankPoints.WithoutSlopedLands(marks, point => point.Y);
        }

        return TracedDrawing.FirstThatWorks(Attempts(), points => FitAll(points, pitch, least));
    }

    private static ClimbingFlank FitAll(Mark[] marks, double pitch, double least)
    {
        double most = Math.Max(MostEasing * pitch, AlwaysLoosening * least);
        for (double tolerance = least; ; tolerance *= Loosening)
        {
            var path = Smoothed(marks, pitch, tolerance);
            if (FaultOf(path, marks) is not { } fault)
            {
                return new(path, tolerance);
            }

            if (Loosening * tolerance > most)
            {
                throw fault;
            }
        }
    }

    private static List<ICurve> Smoothed(Mark[] marks, double pitch, double tolerance)
    {
        var points = Array.ConvertAll(marks, mark => mark.At);
        var path = ExactLine.Restored(Tracing.Fit(marks, tolerance), points, tolerance);
        path[0] = WithLevelStart(path[0], tolerance);
        path[^1] = WithLevelStart(path[^1].Reversed(), tolerance).Reversed();

        double bulge = MostBulge * pitch;
        var within = path.Between(marks[0].At.Y - bulge, marks[^1].At.Y + bulge);
        return within.Count > 0 ? within : path;
    }

    private static InvalidDataException? FaultOf(List<ICurve> path, Mark[] marks)
    {
        Mark Nearest(CurvePoint point) => marks.MinBy(mark => mark.At.DistanceTo(point.Position));

        var steepest = Lowest(path, point => -point.Tangent.X);
        double lean = -steepest.Tangent.X;
        if (lean < LeastLean)
        {
            return Nearest(steepest)
                .Fault("the flank is upright or overhangs here, and must lean by at least 0.3°");
        }

        var inner = path.Select(curve => curve.Trimmed(EndShare, 1 - EndShare));
        var flattest = Lowest(inner, point => point.Tangent.Y);
        bool climbs = lean >= LeastLean && flattest.Tangent.Y > LeastClimb;
        bool crossesPitchLine = path.Foot().Position.Y < 0 && path.Head().Position.Y > 0;
        return climbs && crossesPitchLine
            ? null
            : Nearest(flattest).Fault("the flank stops climbing here");
    }

    // The point of some curves at which a value is lowest.
    private static CurvePoint Lowest(IEnumerable<ICurve> path, Func<CurvePoint, double> value)
    {
        CurvePoint LowestOn(ICurve curve)
        {
            int intervals = curve is Segment ? SegmentIntervals : SplineIntervals;
            return curve.At(Roots.Least(t => value(curve.At(t)), 0, 1, intervals).At);
        }

        return path.Select(LowestOn).MinBy(value);
    }

    // The points cannot tell a land from the first bit of the curve that leaves it, so a curve that
    // starts nearly level is cut back or continued to where it is.
    private static ICurve WithLevelStart(ICurve curve, double tolerance)
    {
        var start = curve.At(0);
        if (curve is Line || Math.Abs(start.Tangent.Y) is > NearlyLevel or < ExactlyLevel)
        {
            return curve;
        }

        double t = LevelParameter(curve);
        double deepening = Math.Abs(curve.At(t).Position.Y - start.Position.Y);
        return t > 0 || deepening <= RunOutTolerances * tolerance ? curve.Trimmed(t, 1) : curve;
    }

    // Where a curve is level, within half of its length on either side of its start; otherwise 0.
    private static double LevelParameter(ICurve curve)
    {
        double Rise(double t) => curve.At(t).Tangent.Y * Math.Sign(curve.At(0.5).Tangent.Y);
        if (Rise(0) < 0)
        {
            return Roots.Between(Rise, 0, 0.5);
        }

        // Twice as far back as an arc would need.
        var start = curve.At(0);
        double before = -2 * Math.Abs(start.Tangent.Y / start.Turn);
        return before > -0.5 && Rise(before) < 0 ? Roots.Between(Rise, before, 0) : 0;
    }
}
