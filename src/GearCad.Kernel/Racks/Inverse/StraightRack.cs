namespace GearCad.Kernel;

/// <summary>
/// The straight-sided rack for a tooth that is known to be an involute. It gets the round that
/// comes nearest to the drawn fillet, and a root that eases the tips as they were drawn. Its own
/// lengths are in modules, in the normal section.
/// </summary>
internal sealed class StraightRack
{
    // The best round is sought from so many radii, on so many points of each flank.
    private const int RoundIntervals = 6;
    private const int RoundPoints = 40;
    private const int MeasuredPoints = 160;

    // A round stays short of the pitch line by this share, and a smaller one than the least is
    // none.
    private const double MostRoundShare = 0.9;
    private const double LeastRound = 0.005;

    // The tolerance to which a relief is fitted. It starts where it has left the flank by so many
    // of them, and so with a slight corner that no fit of its file can round off.
    private const double ReliefTolerance = 2e-5;
    private const double ReliefStart = 3 * ReliefTolerance;

    // The flank keeps at least this much above the pitch line.
    private const double LeastFlank = 0.05;

    // A figure is taken to be round to so many decimals if it is so within the drawing's error.
    private const int RoundDecimals = 2;

    // That error stays within these, since a few long chords pass for scatter.
    private const double LeastError = 1e-5;
    private const double MostError = 0.002;

    private readonly PlacedTooth placed;
    private readonly GearSpec blank;
    private readonly InvoluteTooth involute;
    private readonly double error;
    private readonly double halfSpace;
    private readonly double turn;
    private readonly double addendum;
    private readonly double dedendum;
    private readonly bool isSymmetric;

    public StraightRack(PlacedTooth placed, InvoluteTooth involute)
    {
        this.placed = placed;
        this.involute = involute;
        blank = placed.Blank;
        error = Math.Clamp(2 * placed.Tooth.Tolerance / blank.Module, LeastError, MostError);

        // The tooth is turned so that the rack's space is centred on its pitch line.
        double right = PitchPoint(involute.Right.Flank);
        double left = PitchPoint(involute.Left.Flank);
        turn = (right - left) / 2 / blank.Radius;
        double drawnHalf = (right + left) / 2 / blank.TransverseModule;
        bool isEven =
            Math.Abs(drawnHalf - Math.PI / 4) <= Math.Max(error, involute.Tolerance / blank.Module);
        halfSpace = isEven ? Math.PI / 4 : drawnHalf;

        double apart = Math.Abs(involute.Right.Flank.BaseRadius - involute.Left.Flank.BaseRadius);
        isSymmetric =
            apart * Math.Tan(Angle(involute.Right))
            <= InverseSolver.NegligibleTolerances * involute.Tolerance;
        addendum = Rounded(placed.Addendum, error);
        double toPoint =
            (Math.PI - 2 * halfSpace)
            / (Math.Tan(Angle(involute.Right)) + Math.Tan(Angle(LeftSide)));
        dedendum = Math.Min(Rounded(placed.Dedendum, error), toPoint);
    }

    /// <summary>Whether the drawn tips are rounded, chamfered or relieved.</summary>
    public bool HasRelief =>
        !blank.Internal
        && involute.Right.Flank.Relief.Length + involute.Left.Flank.Relief.Length > 0;

    private InvoluteTooth.Side LeftSide => isSymmetric ? involute.Right : involute.Left;

    /// <exception cref="InvalidDataException">The rack leaves no tooth.</exception>
    public TrialCut Cut(bool withRelief, double tolerance)
    {
        var rightTop = withRelief ? Relief(involute.Right, turn) : [];
        var leftTop = withRelief && !isSymmetric ? Relief(involute.Left, -turn) : [];
        double negligible = Math.Max(
            Math.Max(InverseSolver.NegligibleStock, tolerance),
            InverseSolver.NegligibleTolerances * involute.Tolerance
        );
        TrialCut With(double round, int points)
        {
            var right = Path(involute.Right, round, rightTop);
            var left = isSymmetric ? right : Path(involute.Left, round, leftTop);
            FittedRack fitted = new(right, left, Math.PI, 2 * ReliefTolerance);
            var spec = blank with { Rack = fitted.ToRack(1, Math.Min(addendum, fitted.Height)) };
            var leftPoints = isSymmetric ? null : Turned(placed.Tooth.LeftPoints, -turn, points);
            return new(spec, Turned(placed.Tooth.RightPoints, turn, points), leftPoints)
            {
                Middle = placed.Tooth.Middle - turn,
                NegligibleStock = negligible,
                MayGouge = true,
            };
        }

        return With(BestRound(round => With(round, RoundPoints), negligible), MeasuredPoints);
    }

    private static double Angle(InvoluteTooth.Side side) => Angles.Radians(side.PressureAngle);

    private static double Rounded(double value, double within)
    {
        double round = Math.Round(value, RoundDecimals);
        return Math.Abs(round - value) <= within ? round : value;
    }

    private static Vec2[] Turned(Vec2[] points, double angle, int most) =>
        Array.ConvertAll(PointFit.Thinned(points, most), point => point.Rotated(angle));

    // In mm, in the transverse section: from the tooth's middle to the rack, on its pitch line.
    private double PitchPoint(InvoluteFlank flank) =>
        flank.HalfThicknessAt(blank.Radius)
        - placed.PitchLine * Math.Tan(flank.AngleAt(blank.Radius));

    private Vec2 OnFlank(double angle, double height) =>
        new(halfSpace - height * Math.Tan(angle), height);

    // A fillet that no round cuts exactly was not made by one. The round then stays within the
    // clearance, so that a mate's tips meet only the involute.
    private double BestRound(Func<double, TrialCut> cutWith, double negligible)
    {
        double Misfit(double round) => cutWith(round).SquaredDistances;
        double[] angles = [Angle(involute.Right), Angle(LeftSide)];
        double sharpLand = Math.PI - angles.Sum(angle => OnFlank(angle, -dedendum).X);
        double fills = sharpLand / angles.Sum(angle => (1 - Math.Sin(angle)) / Math.Cos(angle));
        double perDepth = 1 / (1 - Math.Sin(angles.Min()));
        double most = Math.Min(fills, MostRoundShare * dedendum * perDepth);
        if (most < LeastRound)
        {
            return 0;
        }

        double best = Roots.Least(Misfit, 0, most, RoundIntervals).At;
        double clear = Math.Max(0, dedendum - Math.Min(1, addendum)) * perDepth;
        double round = Math.Round(best, RoundDecimals);
        if (round <= most && cutWith(round).Deviation <= negligible / 2)
        {
            return round;
        }

        return cutWith(best).Deviation <= negligible ? best : Math.Min(best, clear);
    }

    private List<ICurve> Path(InvoluteTooth.Side side, double round, List<ICurve> relief)
    {
        double angle = Angle(side);
        double radius = round < LeastRound ? 0 : round;
        Vec2 foot = OnFlank(angle, radius * (1 - Math.Sin(angle)) - dedendum);
        Line flank = new(
            foot,
            relief.Count > 0 ? relief.Foot().Position : OnFlank(angle, addendum)
        );
        return radius > 0
            ? [RackFlank.Round(flank.At(0), radius).Curve, flank, .. relief]
            : [flank, .. relief];
    }

    // What the drawn tip sweeps, above the height at which the rack cuts the involute's end.
    private List<ICurve> Relief(InvoluteTooth.Side side, double angle)
    {
        var drawn = Turned(side.Flank.Relief, angle, int.MaxValue);
        if (drawn.Length == 0 || PointFit.Path(drawn, involute.Tolerance) is not { } curves)
        {
            return [];
        }

        double start = side.Flank.RackHeightFor(drawn[0].Length, blank.Radius);
        Interval heights = new(
            Math.Max(start, placed.PitchLine + LeastFlank * blank.Module),
            drawn[^1].Length - blank.Radius
        );
        var swept = InverseSolver.FlankOfRack(
            new(curves, blank.Radius),
            heights,
            ReliefTolerance * blank.Module
        );
        Vec2[] points =
        [
            .. swept
                .Select(point => new Vec2(
                    point.X / blank.TransverseModule,
                    (point.Y - placed.PitchLine) / blank.Module
                ))
                .Distinct(),
        ];
        points = points[
            (
                Array.FindLastIndex(points, point =>
                    OnFlank(Angle(side), point.Y).X - point.X < ReliefStart
                ) + 1
            )..
        ];
        if (points.Length < 2 || PointFit.Path(points, ReliefTolerance) is not { } path)
        {
            return [];
        }

        // The fit may start a little off the flank.
        Vec2 foot = path.Foot().Position;
        var onto = PlaneMotion.Translation(OnFlank(Angle(side), foot.Y) - foot);
        return path.ConvertAll(curve => curve.Moved(onto));
    }
}
