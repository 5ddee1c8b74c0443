namespace GearCad.Studio;

/// <summary>
/// The rack, or a ring's shaper, rolling through one tooth space. What it has not yet swept away is
/// the blank.
/// </summary>
internal static class CuttingScene
{
    // Enough for the envelope to show, and few enough for the single cuts to be told apart.
    private const int CutsPerPitch = 16;

    // Enough for the rack to fill the close view at both ends of its travel.
    private const int RackTeeth = 9;

    // The time that one pass takes.
    private const double Seconds = 7;

    // In modules: the rack's body behind its roots, and what the whole view leaves for the rack.
    private const double RackBody = 2;
    private const double RackMargin = 4;

    // In modules: half the close view, which shows the space with a tooth on either side.
    private static readonly Vec2 HalfDetail = new(3.8, 2.4);

    public static Scene Of(Gear gear)
    {
        bool ring = gear.Spec.Internal;
        double module = gear.Spec.Module;
        var space = Simulate(gear);
        var upright = PlaneMotion.Rotation(Math.PI / 2 - space.Center.Angle);
        PlaneMotion[] poses = [.. space.ToolPositions.Select(pose => pose.Then(upright))];
        var part = gear.ToPart(new Body(Width: module));
        Run[] edge = [ToolTeeth(space, 1, module)];
        Shape[] shapes =
        [
            new("stock", [Blank(gear)]),
            new("swept", [edge]) { Poses = poses, Trail = true },
            PartScenes.Body("part", part) with
            {
                Placement = upright,
            },
            new("reference", [PartScenes.Path(Contour.Disc(default, gear.ReferenceDiameter / 2))]),
            new("tool", [Tool(space, module)]) { Poses = poses },
            new("trace", [edge]) { Poses = poses, Trail = true },
        ];
        double reach = ring ? part.Reach : part.Reach + RackMargin * module;
        return new(shapes, Scene.Around(default, new(reach, reach)))
        {
            Detail = Scene.Around(upright.Apply(space.Center), module * HalfDetail),
            Timeline = Stepping(poses.Length),
            Legend =
            [
                ("tool", ring ? "Shaper" : "Rack"),
                ("stock", "Blank still to cut"),
                ("trace", "Earlier positions"),
            ],
        };
    }

    private static CutSpace Simulate(Gear gear)
    {
        CutSpec spec = new(gear)
        {
            Tool = gear.Spec.Internal ? new ShaperCutterSpec() : new RackCutterSpec(),
            Strokes = CutsPerPitch,
        };
        return CutSimulation.Run(spec).Space;
    }

    private static Timeline Stepping(int positions)
    {
        string Caption(int number) => Invariant($"Position {number} of {positions}");
        return new(0, positions - 1, positions / Seconds, "restart")
        {
            Captions = [.. Enumerable.Range(1, positions).Select(Caption)],
        };
    }

    // The blank from the middle of one tooth to the middle of the next, with the space on +Y.
    private static Run[] Blank(Gear gear)
    {
        double pitch = Math.Tau / gear.Spec.Teeth;
        Arc Across(double diameter) =>
            Arc.About(default, diameter / 2, (Math.PI - pitch) / 2, pitch);
        return [new([Across(gear.TipDiameter)]), new([Across(gear.RootDiameter).Reversed()])];
    }

    private static Run ToolTeeth(CutSpace space, int count, double module) =>
        PartScenes.Teeth(space.ToolProfile, space.ToolStep(1), count, module);

    private static Run[] Tool(CutSpace space, double module) =>
        space.ShaperTeeth is { } teeth ? [ToolTeeth(space, teeth, module)] : Rack(space, module);

    // The tooth that cuts stands in the middle.
    private static Run[] Rack(CutSpace space, double module)
    {
        var toFirst = space.ToolStep(-RackTeeth / 2);
        var first = space.ToolProfile.Moved(toFirst);
        double from = toFirst.Shift.X;
        double to = from + space.ToolStep(RackTeeth).Shift.X;
        double back = first.Start.Y + RackBody * module;
        return
        [
            PartScenes.Teeth(first, space.ToolStep(1), RackTeeth, module),
            Run.Through([new(to, back), new(from, back)]),
        ];
    }
}
