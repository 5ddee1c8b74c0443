namespace GearCad.Kernel;

/// <summary>
/// A part with teeth along one side: a rack. Its pitch line runs along +X from the origin, and its
/// teeth point toward −Y.
/// </summary>
internal sealed class BarPart : SweptPart
{
    public BarPart(
        Tooth tooth,
        int teeth,
        double module,
        double twistRate,
        Body body,
        PressureAngles? angles
    )
        : base(tooth, teeth, module, twistRate, body, angles)
    {
        double usualHeight = UsualSizes.PitchHeight(-tooth.RootRadial, module);
        Core = new BarCore(body, usualHeight, DeepestRadial);
        CheckCrownedEnds();
    }

    public override BoundingBox Bounds
    {
        get
        {
            // Between unlike flanks, the middle of the first gap is not at x = 0.
            double start = ToothProfile.Start.X;
            double slant = Sweep.Rate * (Body.Herringbone ? Body.Width / 2 : Body.Width);
            double left = start - Body.Allowance + Math.Min(slant, 0);
            double right = start + Length + Body.Allowance + Math.Max(slant, 0);
            return new(new(left, -Tooth.TipRadial, 0), new(right, Core.Back, Body.Width));
        }
    }

    public override double Reach => Length + Core.Back + Math.Abs(Sweep.Rate) * Body.Width;

    public override IReadOnlyList<Segment> ReferenceLine => [new Line(default, new(Length, 0))];

    public override Vec2 ToothCenter => ToothStep(Teeth / 2).Apply(base.ToothCenter);

    internal override ToothedSection Section => new BarSection(this);

    internal override double TurnRate => 0;

    internal override double SlideRate => Sweep.Rate;

    internal override Core Core { get; }

    // A sharp cutter takes the flank down to the root, but a mate reaches only as deep as the tips
    // are high.
    internal override double LowestWorkingRadial => 2 * Body.Allowance - Tooth.TipRadial;

    internal override string Datum => "X0 at the first gap, Y0 on the pitch line";

    internal override bool OutlineHasBack => true;

    /// <summary>The length along the pitch line, without the allowance.</summary>
    internal double Length => Teeth * Tooth.Frame.Pitch;

    public override PartBlank ToBlank() => new PrismaticBlank(this);

    internal override Contour Outline(
        Tooth tooth,
        double distance,
        double tolerance,
        SpanModel model
    ) =>
        BarOutline.Of(
            tooth,
            Teeth,
            Body.Allowance + distance,
            Core.Back + distance,
            tolerance,
            model
        );

    // A rack ends at the middle of a gap. Between unlike flanks that middle drifts with the
    // distance, and the ends must not follow it. So each half comes from an outline whose margin
    // makes up for the drift at its own end.
    internal override Contour ParallelOutline(
        Tooth offsetTooth,
        double distance,
        double tolerance,
        SpanModel model
    )
    {
        const int EndsAndBack = 3;
        Segment[] Toothed(double margin) =>
            [.. Outline(offsetTooth, margin, tolerance, model).Segments.SkipLast(EndsAndBack)];
        double drift = offsetTooth.Period()[0].Curve.At(0).Position.X - ToothProfile.Start.X;
        var near = Toothed(distance + drift);
        var far = Toothed(distance - drift);
        double middle = offsetTooth.Frame.Pitch * (Teeth / 2 + 0.5);
        var joint = near.MinBy(segment => Math.Abs(segment.Start.X - middle))!.Start;
        Segment[] toothed =
        [
            .. near.TakeWhile(segment => segment.Start != joint),
            .. far.SkipWhile(segment => segment.Start != joint),
        ];
        var back = BarOutline.EndsAndBack(toothed[0].Start, toothed[^1].End, Core.Back + distance);
        return new([.. toothed, .. back]);
    }

    // A crowned fillet would slide through the flat end.
    private void CheckCrownedEnds()
    {
        double endLand = Tooth.RootGap / 2 + Body.Allowance;
        if (Crowning is not null && endLand < Limits.Shortest)
        {
            throw new DesignException(
                "allowance",
                $"a crowned rack must end on a root land, and this takes its ends into the fillets",
                "crowning",
                "tool-radius"
            );
        }
    }

    private protected override Func<Mesh> PlanMesh(double tolerance, Placement placement) =>
        new BarMesher(this, tolerance, placement).Build;

    private protected override SegmentRun[] OutlineRuns(
        Func<IEnumerable<ICurve>, List<Segment>> fit
    )
    {
        var (first, middle, last) = BarOutline.Pitches(Tooth, Body.Allowance, fit);
        var inner = middle.ConvertAll(segment => segment.Moved(ToothStep(1)));
        var final = last.ConvertAll(segment => segment.Moved(ToothStep(Teeth - 1)));
        return
        [
            new(first),
            new(inner) { Count = Teeth - 2, Step = ToothStep(1) },
            new(final),
            new(BarOutline.EndsAndBack(first[0].Start, final[^1].End, Core.Back)),
        ];
    }
}
