namespace GearCad.Analysis;

/// <summary>
/// An unloaded tooth contact analysis: how two rigid outlines really run together in the transverse
/// section. Lengths are in mm along the reference circles.
/// </summary>
internal sealed class ContactAnalysis
{
    private const int Steps = OutlineContact.Steps;

    // In modules. It allows each of the two flanks its slack.
    private const double LeastInterference = 2 * Gearing.Slack;

    // In modules. What rounding leaves of an exact zero is less than this, and not worth showing.
    private const double LeastShown = 1e-9;

    private readonly OutlineContact drive;
    private readonly OutlineContact coast;
    private readonly Touch driveTightest;
    private readonly Touch coastTightest;
    private readonly Lazy<ContactPath?> path;
    private readonly Lazy<ContactPath?> coastPath;

    // From lengths on the working pitch circle to lengths on the reference circle.
    private readonly double toReference;

    public ContactAnalysis(Gearing gearing)
    {
        Gearing = gearing;
        toReference = gearing.Pinion.Spec.Radius / gearing.PinionRadius;
        drive = new(gearing);
        driveTightest = drive.Tightest();
        path = new(() => PathOf(gearing, drive));

        var reversed = gearing.Reversed();
        bool symmetric = reversed == gearing;
        coast = symmetric ? drive : new(reversed);
        coastTightest = symmetric ? driveTightest : coast.Tightest();
        coastPath = symmetric ? path : new(() => PathOf(reversed, coast));
    }

    public Gearing Gearing { get; }

    /// <summary>The path of the driving flanks; null if they never touch.</summary>
    public ContactPath? Path => path.Value;

    /// <summary>The path of the other flanks, drawn as if they drove.</summary>
    public ContactPath? CoastPath => coastPath.Value;

    /// <summary>
    /// The backlash that is left to a mate which follows at the exact ratio. Negative if the
    /// outlines must overlap at some turn.
    /// </summary>
    public double BacklashAtExactRatio => toReference * (driveTightest.Gap + coastTightest.Gap);

    /// <summary>The same between the working flanks alone.</summary>
    public double FlankBacklash =>
        Gearing.Conjugate && Path is not null && CoastPath is not null
            ? toReference * (FlankGap(Path) + FlankGap(CoastPath))
            : BacklashAtExactRatio;

    /// <summary>
    /// How far to turn the mate back, on its pitch line, to put it in the middle of its backlash.
    /// </summary>
    public double CenteringSetback => (driveTightest.Gap - coastTightest.Gap) / 2;

    /// <summary>Whether a tooth of the mate stands in the pinion's way at every turn.</summary>
    public bool Engaged =>
        Enumerable
            .Range(0, Steps)
            .All(step => double.IsFinite(drive.Nearest(step).Gap + coast.Nearest(step).Gap));

    private double Module => Gearing.Pinion.Spec.Module;

    /// <summary>The least backlash at any turn of the pinion.</summary>
    public double Backlash()
    {
        // The coast side is drawn mirrored, so its roll runs the other way.
        double BothGaps(double step) => drive.Nearest(step).Gap + coast.Nearest(Steps - step).Gap;
        return Shown(Roots.Least(BothGaps, 0, Steps, Steps).Value);
    }

    /// <summary>The transmission error, from peak to peak.</summary>
    public double TransmissionError()
    {
        double widest = -Roots.Least(step => -drive.Nearest(step).Gap, 0, Steps, Steps).Value;
        return Shown(widest - driveTightest.Gap);
    }

    /// <summary>
    /// How far the mate falls behind the foremost place that it takes, at a roll.
    /// </summary>
    public double ErrorAt(double roll) =>
        Shown(drive.Nearest(roll / Gearing.Pitch * Steps).Gap - driveTightest.Gap);

    /// <summary>The interference of a conjugate pair; null if it has none.</summary>
    public Interference? Interference()
    {
        if (!Gearing.Conjugate || Path is null || CoastPath is null)
        {
            return null;
        }

        double onDrive = FlankGap(Path) - driveTightest.Gap;
        double onCoast = FlankGap(CoastPath) - coastTightest.Gap;
        bool driveIsWorse = onDrive >= onCoast;
        double depth = driveIsWorse ? onDrive : onCoast;
        if (depth < LeastInterference * Module)
        {
            return null;
        }

        var tightest = driveIsWorse ? driveTightest : coastTightest;
        return new(SiteOf(tightest.Pinion.Position), toReference * depth);
    }

    // Conjugate flanks keep one gap all along their path.
    private static double FlankGap(ContactPath path)
    {
        var contact = path.At(path.Inside);
        double across = path.Gearing.Mate.Tooth.Right.Across(contact.Mate.Radial);
        return path.Gearing.Gap(contact.Roll, contact.Position, across);
    }

    private ContactPath? PathOf(Gearing side, OutlineContact outlines) =>
        Gearing.Conjugate ? ConjugateContact.Path(side) : outlines.Path();

    private InterferenceSite SiteOf(Vec2 point)
    {
        double onPinion = (point + new Vec2(0, Gearing.PinionRadius)).Length;
        if (onPinion < Gearing.PinionRadius)
        {
            return InterferenceSite.PinionRoot;
        }

        bool inMateRoot = Gearing.MateRadial(point) < Gearing.MatePitchRadial;
        return inMateRoot ? InterferenceSite.MateRoot : InterferenceSite.Tips;
    }

    private double Shown(double gap) => Math.Abs(gap) < LeastShown * Module ? 0 : toReference * gap;
}
