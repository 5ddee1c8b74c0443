namespace GearCad.Analysis;

/// <summary>
/// A tool that rolls through a blank and cuts the right flank of the tooth on +X, in the transverse
/// section.
/// </summary>
internal sealed class Generating
{
    private readonly Gear gear;
    private readonly CuttingEdge edge;

    private Generating(Gear gear, Rolling rolling, Tooth tool, Tooth work)
    {
        this.gear = gear;
        edge = new(tool, gear.Spec.Module);
        Rolling = rolling;
        Tool = tool;
        Work = work;
    }

    public Rolling Rolling { get; }

    public Tooth Tool { get; }

    /// <summary>The exact envelope of the tool.</summary>
    public Tooth Work { get; }

    /// <summary>The radial coordinate of the gear's reference circle.</summary>
    public double Reference => gear.Spec.Internal ? -gear.Spec.Radius : gear.Spec.Radius;

    /// <summary>
    /// The mirror image, in which the left flank is the right one; null where the two are alike.
    /// </summary>
    public Generating? Mirrored =>
        Work.Left == Work.Right ? null : new(gear, Rolling, Mirror(Tool), Mirror(Work));

    public static Generating WithRack(Gear gear) =>
        new(gear, new(gear, shaper: null), RackSections.Transverse(gear.Spec), gear.Tooth);

    public static Generating WithShaper(Gear gear, PinionCutter shaper) =>
        new(gear, new(gear, shaper), shaper.Tooth, shaper.Shaped);

    /// <summary>
    /// What turns a distance along the section's normal into one along the normal of a helical
    /// flank.
    /// </summary>
    public double ToSurface(CurvePoint point) => Helicoid.Cosine(gear.TwistRate, point);

    /// <summary>
    /// The gap from a point of the blank to the tool at a roll, and its derivatives.
    /// </summary>
    public Approach At(Vec2 point, double roll) =>
        edge.ApproachOf(Rolling.SeenFromTool(point, roll));

    /// <summary>
    /// The places of the tool's tooth, in the gear's frame, at each cut for which it is in the
    /// blank.
    /// </summary>
    public IEnumerable<PlaneMotion> Positions(double cutsPerPitch)
    {
        Vec2[] tipCorners =
        [
            Tool.Right.Head.Position,
            Tool.Frame.Point(Tool.TipRadial, -Tool.Left.Across(Tool.TipRadial)),
        ];
        bool InBlank(PlaneMotion place) =>
            tipCorners.Any(corner => Work.Frame.Radial(place.Apply(corner)) < Work.TipRadial);

        // A large shaper may never leave a ring's blank, so each way ends at half a turn of the
        // shaper, or at a whole turn of the gear under a rack.
        int toolPitches = Rolling.ShaperTeeth ?? 2 * gear.Spec.Teeth;
        int mostCuts = (int)(cutsPerPitch * toolPitches / 2);
        IEnumerable<PlaneMotion> Outward(int first, int step) =>
            Enumerable
                .Range(0, mostCuts)
                .Select(i => Rolling.OfCut(first + i * step, cutsPerPitch))
                .Select(roll => Rolling.ToTool(roll).Inverse)
                .TakeWhile(InBlank);
        return Outward(first: -1, step: -1).Reverse().Concat(Outward(first: 0, step: 1));
    }

    private static Tooth Mirror(Tooth tooth) => Tooth.Of(tooth.Frame, tooth.Left, tooth.Right)!;
}
