namespace GearCad.Analysis;

/// <summary>
/// Contact between the real outlines of the driving side, fillets and edges included. It does not
/// use the equation of meshing, so it holds for flanks that are not conjugate and finds every
/// overlap. Rolls are counted in <em>steps</em>, of which a pitch has <see cref="Steps"/>.
/// </summary>
internal sealed class OutlineContact
{
    /// <summary>The number of positions tried in one pitch of roll.</summary>
    public const int Steps = 24;

    // A dip must be this many times deeper than rounding to be worth a closer look. Conjugate
    // flanks keep one gap, and would otherwise show a dip at every step.
    private const double LeastDip = 1000;

    // The closer look samples the two steps about a dip in quarters.
    private const int DipSamples = 8;

    // Rigid teeth would touch one pair at a time. A load bends them by more than a module divided
    // by this, so a pair that is within that of the one which carries counts as touching.
    private const double ModulesPerDeflection = 1000;

    private readonly Gearing gearing;
    private readonly ToothGap gaps;
    private readonly double tipCrossing;
    private readonly Dictionary<double, Touch> known = [];

    // The steps to either side of the line of centres within which a tooth can meet the mate.
    private readonly double reach;

    public OutlineContact(Gearing gearing)
    {
        this.gearing = gearing;
        gaps = new(gearing);
        tipCrossing = gearing.TipCrossing();
        double pitchesToTipCrossing = tipCrossing / gearing.Pitch + 0.5;
        double pitchesInHalfTurn = gearing.Pinion.Spec.Teeth / 2.0;
        reach = Steps * Math.Min(pitchesToTipCrossing, pitchesInHalfTurn);
    }

    /// <summary>The nearest of all the pairs of teeth, at a roll in steps.</summary>
    public Touch Nearest(double step)
    {
        var nearest = Touch.None;
        double firstTooth = step + Steps * Math.Ceiling((-reach - step) / Steps);
        for (double tooth = firstTooth; tooth <= reach; tooth += Steps)
        {
            nearest = Touch.Nearer(nearest, OnePair(tooth));
        }

        return nearest;
    }

    /// <summary>
    /// The least gap at any roll. That includes the instants at which the tips pass each other,
    /// which are too short to be found by trying.
    /// </summary>
    public Touch Tightest()
    {
        var tightest = Touch.None;
        for (int step = -(int)reach; step <= reach; step++)
        {
            double lowest = Dips(step) ? BottomOfDip(step) : step;
            tightest = Touch.Nearer(tightest, OnePair(lowest));
        }

        if (tipCrossing < Math.PI)
        {
            double corner = gearing.Pinion.Tooth.Right.Head.Position.Angle;
            tightest = Touch.Nearer(tightest, gaps.AtTip(-tipCrossing + corner));
            tightest = Touch.Nearer(tightest, gaps.AtTip(tipCrossing + corner));
        }

        return tightest;
    }

    /// <summary>
    /// The path along which the flanks of one pair of teeth touch, or null if only edges do.
    /// </summary>
    public ContactPath? Path()
    {
        int limit = (int)reach + 1;
        var touching = Stretches.Where(FlanksTouch, -limit, limit, 2 * limit);
        if (touching.Count == 0)
        {
            return null;
        }

        return new(gearing, step => OnePair(step).ToContact(gearing), touching);
    }

    private bool FlanksTouch(double step)
    {
        var touch = OnePair(step);
        double deflection = gearing.Pinion.Spec.Module / ModulesPerDeflection;
        return touch.OnFlanks && touch.Gap < Nearest(step).Gap + deflection;
    }

    private bool Dips(int step)
    {
        double gap = OnePair(step).Gap;
        double before = OnePair(step - 1).Gap;
        double after = OnePair(step + 1).Gap;
        bool lowest = gap <= Math.Min(before, after) + gaps.Noise;
        return lowest && Math.Max(before, after) > gap + LeastDip * gaps.Noise;
    }

    private double BottomOfDip(int step) =>
        Roots.Least(near => OnePair(near).Gap, step - 1, step + 1, DipSamples).At;

    // One pair of teeth at a roll in steps. Results are shared between threads, hence the lock.
    private Touch OnePair(double step)
    {
        lock (known)
        {
            if (!known.TryGetValue(step, out var touch))
            {
                touch = gaps.At(step * gearing.Pitch / Steps);
                known[step] = touch;
            }

            return touch;
        }
    }
}
