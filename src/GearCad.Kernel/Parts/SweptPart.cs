namespace GearCad.Kernel;

/// <summary>
/// A part whose teeth are one section, swept across the face: straight, along a helix or on a
/// slant.
/// </summary>
internal abstract class SweptPart : Part
{
    // Both sides of a wall may stray toward each other, and half of it must still be left.
    private const double TolerancesPerWall = 4;

    // A coarser fit would no longer look like a tooth.
    private const double TolerancesPerModule = 10;

    private const double UsualHerringboneHelixAngle = 20;

    /// <param name="tooth">The generated tooth.</param>
    /// <param name="teeth">How many there are.</param>
    /// <param name="module">The size of the teeth: the module, or a pitch over π.</param>
    /// <param name="twistRate">
    /// How far the section advances (<see cref="ToothFrame.Advance"/>) per mm of width.
    /// </param>
    /// <param name="body">Everything else.</param>
    /// <param name="angles">The pressure angles, without which teeth cannot be crowned.</param>
    private protected SweptPart(
        Tooth tooth,
        int teeth,
        double module,
        double twistRate,
        Body body,
        PressureAngles? angles
    )
        : base(teeth, module, body)
    {
        Limits.Size.Check("width", body.Width);
        if (body.Herringbone && twistRate == 0)
        {
            throw new DesignException("helix-angle", $"a herringbone needs a helix angle")
            {
                Near = UsualHerringboneHelixAngle,
            };
        }

        var finished = ToothFinish.Apply(tooth, body);
        Crowning = Crowning.Of(finished, module, angles, body);
        Tooth = Crowning?.Tooth ?? finished;
        Sweep = new(tooth.Frame, body.Width, twistRate, body.Herringbone);
    }

    public override bool HasConstantSection => Sweep.Rate == 0;

    private protected override IReadOnlyList<Contour> HoleContours =>
        [.. Core.Holes.Select(hole => hole.Contour)];

    public override double? ReferenceRadius => Tooth.Frame.ReferenceRadius;

    public override double ToothDepth => Tooth.TipRadial - Tooth.RootRadial;

    public override Vec2 ToothCenter =>
        Tooth.Frame.Point((Tooth.RootRadial + Tooth.TipRadial) / 2, 0);

    public override ExactProfile ToothProfile => new(Tooth.Period());

    /// <summary>The finished tooth: with its tip round or chamfer and the allowance.</summary>
    internal Tooth Tooth { get; }

    /// <summary>How the flanks draw back toward the faces; null where they do not.</summary>
    internal Crowning? Crowning { get; }

    /// <summary>What lies behind the teeth.</summary>
    internal abstract Core Core { get; }

    /// <summary>How the section moves across the face.</summary>
    internal Sweep Sweep { get; }

    /// <summary>The toothed contour, as the solid takes it.</summary>
    internal abstract ToothedSection Section { get; }

    /// <summary>The length along the axis, with the hub.</summary>
    internal double OverallWidth => Body.Width + Core.HubLength;

    /// <summary>The lowest radial that the teeth reach: the root, less the end chamfer.</summary>
    internal double DeepestRadial => Tooth.RootRadial - Body.EndChamfer;

    /// <summary>The radial below which no mate touches a flank, where that is known.</summary>
    internal virtual double LowestWorkingRadial => double.NegativeInfinity;

    /// <summary>Where the origin lies, in a machinist's words.</summary>
    internal virtual string Datum => "X0 Y0 on the axis";

    /// <summary>Whether the toothed contour also runs along a plain back.</summary>
    internal virtual bool OutlineHasBack => false;

    public override PlaneMotion ToothStep(int teeth) => Tooth.Frame.Step(teeth);

    private protected override Contour FitOutline(double tolerance, CurveStyle style) =>
        Outline(Tooth, 0, SafeTolerance(tolerance), SpanModel.For(style));

    public override IReadOnlyList<SegmentRun> OutlineRuns(double tolerance, CurveStyle style)
    {
        if (!(tolerance > 0))
        {
            throw new ArgumentOutOfRangeException(nameof(tolerance), "It must be positive.");
        }

        // A picture may show pieces that are too short for a CAD program.
        double shortest = Math.Min(tolerance, Limits.Shortest);
        return OutlineRuns(path => Fitter.Fit(path, tolerance, SpanModel.For(style), shortest));
    }

    public override double SafeTolerance(double tolerance)
    {
        Limits.Tolerance.Check("tolerance", tolerance);
        double thinnestWall = Math.Min(NeckOf(Tooth), Core.Thinnest);
        double coarsest = Math.Min(thinnestWall / TolerancesPerWall, Module / TolerancesPerModule);
        return Math.Min(tolerance, coarsest);
    }

    /// <summary>The neck of the part's tooth, or of its parallel, less any crowning.</summary>
    internal double NeckOf(Tooth tooth) => Crowning?.NeckOf(tooth) ?? tooth.Neck();

    internal override IReadOnlyList<DesignWarning> WarningsAs(string? name, string prefix) =>
        [
            .. Core
                .Walls.Select(wall => wall.Warning(ToothDepth, name, prefix))
                .OfType<DesignWarning>(),
        ];

    /// <summary>The toothed contour, with a parallel of the part's tooth in its place.</summary>
    /// <param name="tooth">The part's tooth, or its parallel.</param>
    /// <param name="distance">
    /// How far that lies out of the material, in mm. A rack's ends and back move as far.
    /// </param>
    /// <param name="tolerance">In mm.</param>
    /// <param name="model">The kind of segments.</param>
    internal abstract Contour Outline(
        Tooth tooth,
        double distance,
        double tolerance,
        SpanModel model
    );

    /// <summary>The toothed contour's parallel, on which a cutter's centre runs.</summary>
    /// <param name="offsetTooth">The tooth's own parallel.</param>
    /// <param name="distance">How far both lie out of the material, in mm.</param>
    /// <param name="tolerance">In mm.</param>
    /// <param name="model">The kind of segments.</param>
    internal virtual Contour ParallelOutline(
        Tooth offsetTooth,
        double distance,
        double tolerance,
        SpanModel model
    ) => Outline(offsetTooth, distance, tolerance, model);

    /// <summary>The outline's runs, with each different pitch put through a fit.</summary>
    private protected abstract SegmentRun[] OutlineRuns(
        Func<IEnumerable<ICurve>, List<Segment>> fit
    );

    private protected override Func<Solid> PlanSolid(double tolerance) =>
        SweptSolid.Plan(this, tolerance);
}
