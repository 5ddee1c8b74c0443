namespace GearCad.Kernel;

/// <summary>
/// A part with teeth along one side: a rack. Its pitch line runs along +X from the origin, and its
/// teeth point toward −Y.
/// </summary>
internal sealed class BarPart : SweptPart
{
    public BarPart(Tooth tooth, int teeth, double module, double twistRate, Body body)
        : base(tooth, teeth, module, twistRate, body)
    {
        double usualHeight = UsualSizes.PitchHeight(-tooth.RootRadial, module);
        Core = new BarCore(body, usualHeight, DeepestRadial);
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

    internal override double TurnRate => 0;

    internal override double SlideRate => Sweep.Rate;

    internal override PartKind Kind => PartKind.Bar;

    internal override Core Core { get; }

    /// <summary>The length along the pitch line, without the allowance.</summary>
    internal double Length => Teeth * Tooth.Frame.Pitch;

    public override PartBlank ToBlank() => new PrismaticBlank(this);

    internal override Contour Outline(
        Tooth tooth,
        double further,
        double tolerance,
        SpanModel model
    ) =>
        BarOutline.Of(
            tooth,
            Teeth,
            Body.Allowance + further,
            Core.Back + further,
            tolerance,
            model
        );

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
