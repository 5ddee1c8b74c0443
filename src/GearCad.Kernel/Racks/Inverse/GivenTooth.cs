namespace GearCad.Kernel;

/// <summary>
/// The flanks of an external tooth, or of a ring's space, taken from a tracing of one flank, a
/// tooth, a gap or more, whose axis is at the origin.
/// </summary>
/// <param name="rightMarks">From the root up, on a tooth centred on +X.</param>
/// <param name="leftMarks">The other flank, reflected in the X axis; null if one was given.</param>
/// <param name="tolerance">How far the points may be from the true flank.</param>
internal sealed class GivenTooth(Mark[] rightMarks, Mark[]? leftMarks, double tolerance)
{
    // As shares of the tip radius: a shallower outline is a circle, and one with a smaller root
    // passes through the axis.
    private const double LeastDepthShare = 1e-6;
    private const double LeastRootShare = 0.01;

    // About the true axis, the heights of two flanks differ by less than the depth over this.
    private const double HeightErrorDivisor = 100;

    // The flanks are the same if so many points of one are within so many tolerances of the other.
    private const int ComparedPoints = 100;
    private const double SameFlankTolerances = 2.5;

    // In radians. It keeps the count finite where two flanks were drawn in one place.
    private const double LeastSpacing = 1e-6;

    public double Tolerance => tolerance;

    /// <summary>The angle at which the tooth stands in the drawing, in radians.</summary>
    public double Middle { get; private init; }

    /// <summary>
    /// The tooth count that the spacing shows, where there is more than one pitch.
    /// </summary>
    public int? Teeth { get; private init; }

    /// <summary>The points that were drawn of the right flank.</summary>
    public Vec2[] RightPoints => field ??= Drawn(rightMarks);

    /// <summary>Those of the left flank; the same array where only one was given.</summary>
    public Vec2[] LeftPoints => field ??= leftMarks is null ? RightPoints : Drawn(leftMarks);

    /// <summary>The curves through the right flank's points.</summary>
    /// <exception cref="InvalidDataException">The points are ragged.</exception>
    public List<ICurve> Right => field ??= Tracing.Fit(rightMarks, tolerance);

    /// <summary>Those of the left flank; the same list on a symmetric tooth.</summary>
    public List<ICurve> Left =>
        field ??=
            leftMarks is null || IsOnRight(leftMarks) ? Right : Tracing.Fit(leftMarks, tolerance);

    public double RootRadius => Math.Max(Right.Foot().Position.Length, Left.Foot().Position.Length);

    public double TipRadius => Math.Min(Right.Head().Position.Length, Left.Head().Position.Length);

    public bool IsSymmetric => Left == Right;

    /// <exception cref="InvalidDataException">The points are not a tooth.</exception>
    public static GivenTooth Of(Tracing tracing, int teeth)
    {
        double root = tracing.Marks.Min(mark => mark.At.Length);
        double tip = tracing.Marks.Max(mark => mark.At.Length);
        if (tip - root <= LeastDepthShare * tip || root < LeastRootShare * tip)
        {
            throw new InvalidDataException(
                "it is not a tooth's flank about this axis; for less than two teeth, "
                    + "give --center unless the axis is at the origin"
            );
        }

        Blank blank = new(root, tip, Math.Tau / teeth);
        double tolerance = tracing.Tolerance(tip - root);
        var flanks = FlankPoints.All(Anticlockwise(tracing.Marks), Radius, tolerance);
        return flanks.Count == 1
            ? OfOneFlank(flanks[0], blank, tolerance)
            : OfBothFlanks(flanks, blank, tolerance);
    }

    /// <summary>
    /// The tooth without the ends of its flanks that are nearly level, and with a wider tolerance.
    /// </summary>
    public GivenTooth Eased(double loosening) =>
        new(
            WithoutLands(rightMarks),
            leftMarks is null ? null : WithoutLands(leftMarks),
            loosening * tolerance
        )
        {
            Middle = Middle,
        };

    private static double Radius(Vec2 point) => point.Length;

    private static Vec2[] Drawn(Mark[] marks) =>
        [
            .. marks
                .Where((mark, i) => !mark.IsFill || i == 0 || i == marks.Length - 1)
                .Select(mark => mark.At),
        ];

    private static Mark[] WithoutLands(Mark[] marks) =>
        FlankPoints.WithoutSlopedLands(marks, Radius);

    private static Mark[] Anticlockwise(Mark[] marks)
    {
        double sweep = marks.Zip(marks.Skip(1)).Sum(step => step.First.At.AngleTo(step.Second.At));
        return sweep >= 0 ? marks : [.. Enumerable.Reverse(marks)];
    }

    private static GivenTooth OfOneFlank(FlankPoints flank, Blank blank, double tolerance)
    {
        double bearing = blank.Bearing(flank);
        double middle = ToothMiddle(flank, bearing, blank.PitchAngle);
        bool isRight = Math.IEEERemainder(bearing - middle, Math.Tau) < 0;
        return new(AsRightFlank(flank, middle, isRight), null, tolerance) { Middle = middle };
    }

    private static GivenTooth OfBothFlanks(List<FlankPoints> flanks, Blank blank, double tolerance)
    {
        // Anticlockwise, the outline rises on the right flanks.
        var right = FlankPoints.FirstWhole(flanks, rises: true, tolerance);
        var left = FlankPoints.FirstWhole(flanks, rises: false, tolerance);
        if (Math.Abs(right.Height - left.Height) > (blank.Tip - blank.Root) / HeightErrorDivisor)
        {
            throw left.Marks[0]
                .Fault(
                    "the two flanks do not have the same root and tip; "
                        + "give the gear's axis with --center"
                );
        }

        // The two may belong to different teeth.
        double apart = blank.Bearing(left) - blank.Bearing(right);
        double halfTooth = (apart - blank.PitchAngle * Math.Floor(apart / blank.PitchAngle)) / 2;
        var rightMarks = AsRightFlank(right, blank.Bearing(right) + halfTooth, isRight: true);
        var leftMarks = AsRightFlank(left, blank.Bearing(left) - halfTooth, isRight: false);

        return new(rightMarks, leftMarks, tolerance)
        {
            Middle = blank.Bearing(right) + halfTooth,
            Teeth = CountTeeth(flanks, blank),
        };
    }

    // From the angle between the first two flanks of the same side.
    private static int? CountTeeth(List<FlankPoints> flanks, Blank blank)
    {
        if (flanks is not [var first, _, var next, ..])
        {
            return null;
        }

        double spacing = Math.IEEERemainder(blank.Bearing(next) - blank.Bearing(first), Math.Tau);
        return (int)Math.Round(Math.Tau / Math.Max(Math.Abs(spacing), LeastSpacing));
    }

    // Turned so that the middle of its tooth is on +X, and reflected if it is a left flank.
    private static Mark[] AsRightFlank(FlankPoints flank, double middle, bool isRight)
    {
        var turned = flank.Moved(point => point.Rotated(-middle));
        return isRight ? turned.Marks : turned.Moved(point => point.Mirrored).Marks;
    }

    // One flank gives the tooth's thickness only by its place: beside +X or +Y, on which a tooth or
    // a gap is centred.
    private static double ToothMiddle(FlankPoints flank, double bearing, double pitchAngle)
    {
        bool isBesideY = Math.Abs(bearing - Math.PI / 2) < pitchAngle / 2;
        double axis = isBesideY ? Math.PI / 2 : pitchAngle * Math.Round(bearing / pitchAngle);
        double FromAxis(Mark mark) => Math.Abs(mark.At.Rotated(-axis).Angle);

        bool narrowsToAxis = FromAxis(flank.Marks[0]) >= FromAxis(flank.Marks[^1]);
        return narrowsToAxis ? axis : axis + Math.CopySign(pitchAngle / 2, bearing - axis);
    }

    private bool IsOnRight(Mark[] marks) =>
        PointFit
            .Thinned(marks, ComparedPoints)
            .All(mark => PointFit.Distance(Right, mark.At) <= SameFlankTolerances * tolerance);

    /// <summary>The radii between which the outline lies, and the angle of one pitch.</summary>
    private readonly record struct Blank(double Root, double Tip, double PitchAngle)
    {
        /// <summary>The angle at which a flank is halfway up.</summary>
        public double Bearing(FlankPoints flank) => flank.Crossing(Radius, (Root + Tip) / 2).Angle;
    }
}
