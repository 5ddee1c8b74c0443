namespace GearCad.Analysis;

/// <summary>Where the outlines of a pair collide.</summary>
internal enum Collision
{
    /// <summary>
    /// The mate's tip digs into the pinion's root: involute or fillet interference.
    /// </summary>
    PinionRoot,

    /// <summary>The pinion's tip digs into the mate's root.</summary>
    MateRoot,

    /// <summary>
    /// The tips strike each other away from the path of contact: a ring's trochoid interference.
    /// </summary>
    Tips,
}

/// <summary>
/// How two rigid outlines really run together in the transverse section. Lengths are in mm along
/// the reference circles.
/// </summary>
internal sealed class ContactAnalysis
{
    private const int Steps = OutlineContact.Steps;

    private readonly Gearing gearing;
    private readonly OutlineContact drive;
    private readonly OutlineContact coast;
    private readonly Touch driveTightest;
    private readonly Touch coastTightest;
    private readonly Lazy<ContactPath?> path;
    private readonly Lazy<ContactPath?> coastPath;
    private readonly double scale;

    public ContactAnalysis(Gearing gearing)
    {
        var reversed = gearing.Reversed();
        (this.gearing, drive, scale) = (
            gearing,
            new(gearing),
            gearing.Pinion.Spec.Radius / gearing.PinionRadius
        );
        coast = reversed == gearing ? drive : new(reversed);
        (driveTightest, coastTightest) = (drive.Tightest(), coast.Tightest());
        path = new(() => gearing.Conjugate ? ConjugateContact.Path(gearing) : drive.Path());
        coastPath =
            coast == drive
                ? path
                : new(() => gearing.Conjugate ? ConjugateContact.Path(reversed) : coast.Path());
    }

    public Gearing Gearing => gearing;

    /// <summary>The path of the driving flanks; null if they never touch.</summary>
    public ContactPath? Path => path.Value;

    /// <summary>The path of the other flanks, drawn as if they drove.</summary>
    public ContactPath? CoastPath => coastPath.Value;

    /// <summary>
    /// The room that is left to a mate which follows at the exact ratio. Negative if the outlines
    /// must overlap at some turn.
    /// </summary>
    public double BacklashAtExactRatio => scale * (driveTightest.Gap + coastTightest.Gap);

    /// <summary>The room between the working flanks alone.</summary>
    public double FlankBacklash =>
        gearing.Conjugate && Path is not null && CoastPath is not null
            ? scale * (FlankGap(Path) + FlankGap(CoastPath))
            : BacklashAtExactRatio;

    /// <summary>
    /// How far to turn the mate back, on its pitch line, to put it in the middle of its room.
    /// </summary>
    public double CenteringSetback => (driveTightest.Gap - coastTightest.Gap) / 2;

    /// <summary>Whether a tooth of the mate stands in the pinion's way at every turn.</summary>
    public bool Engaged =>
        Enumerable
            .Range(0, Steps)
            .All(step => double.IsFinite(drive.Nearest(step).Gap + coast.Nearest(step).Gap));

    /// <summary>The least free play of the mate at any turn of the pinion.</summary>
    public double Backlash() =>
        Settled(
            Roots
                .Least(
                    step => drive.Nearest(step).Gap + coast.Nearest(Steps - step).Gap,
                    0,
                    Steps,
                    Steps
                )
                .Value
        );

    /// <summary>The transmission error, from peak to peak.</summary>
    public double TransmissionError() =>
        Settled(
            -Roots.Least(step => -drive.Nearest(step).Gap, 0, Steps, Steps).Value
                - driveTightest.Gap
        );

    /// <summary>
    /// How far the mate falls behind the foremost place that it takes, at a roll.
    /// </summary>
    public double ErrorAt(double roll) =>
        Settled(drive.Nearest(roll / gearing.Pitch * Steps).Gap - driveTightest.Gap);

    /// <summary>
    /// Where something other than the flanks of a conjugate pair touches first, and by how much;
    /// null if nothing does.
    /// </summary>
    public (Collision Where, double Depth)? Interference()
    {
        if (!gearing.Conjugate || Path is null || CoastPath is null)
        {
            return null;
        }

        double forward = FlankGap(Path) - driveTightest.Gap;
        double backward = FlankGap(CoastPath) - coastTightest.Gap;
        var (depth, point) =
            forward >= backward
                ? (forward, driveTightest.Pinion.Position)
                : (backward, coastTightest.Pinion.Position);
        return depth < 2e-6 * gearing.Pinion.Spec.Module ? null : (Locate(point), scale * depth);
    }

    /// <summary>
    /// The least distance by which a pinion's tips pass a ring's when it is pushed into mesh along
    /// the line of centres. If that is negative, the pinion must be slid in along its axis, and a
    /// shaper of its size would trim the ring as it feeds in.
    /// </summary>
    public static double RadialClearance(Gearing gearing)
    {
        static double Side(Gearing pair)
        {
            double own = -pair.Pinion.Tooth.Right.Head.Position.Angle;
            double other = pair.Mate.Tooth.Frame.Across(pair.Mate.Tooth.Right.Head.Position);
            double Passing(double angle) =>
                -pair.Mate.TipRadial
                    * Math.Sin(pair.MateRate * (angle - own + pair.Pitch / 2) - other)
                - pair.Pinion.TipRadial * Math.Sin(angle);
            return Roots.Least(Passing, 0, pair.TipCrossing(), Steps).Value;
        }

        return Math.Min(Side(gearing), Side(gearing.Reversed()));
    }

    // Conjugate flanks keep one gap all along their path.
    private static double FlankGap(ContactPath path)
    {
        var contact = path.At(path.Inside);
        return path.Gearing.Gap(
            contact.Roll,
            contact.Position,
            path.Gearing.Mate.Tooth.Right.Across(contact.Mate.Radial)
        );
    }

    private Collision Locate(Vec2 point) =>
        (point + new Vec2(0, gearing.PinionRadius)).Length < gearing.PinionRadius
            ? Collision.PinionRoot
        : gearing.MateRadial(point) < gearing.MatePitchRadial ? Collision.MateRoot
        : Collision.Tips;

    // What is left of an exact zero after rounding is not worth showing.
    private double Settled(double gap) =>
        Math.Abs(gap) < 1e-9 * gearing.Pinion.Spec.Module ? 0 : scale * gap;
}
