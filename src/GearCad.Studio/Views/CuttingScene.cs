namespace GearCad.Studio;

/// <summary>
/// The rack, or a ring's shaper, rolling through one tooth space. What it has not yet swept away is
/// the blank.
/// </summary>
internal static class CuttingScene
{
    private const int CutsPerPitch = 16;
    private const int ToolTeeth = 9;
    private const double Seconds = 7;

    public static Scene Of(Gear gear)
    {
        var (spec, work, frame) = (gear.Spec, gear.Tooth, gear.Tooth.Frame);
        var shaper = spec.Internal ? PinionCutter.OfRing(gear) : null;
        var generating = shaper is null
            ? Generating.WithRack(gear)
            : Generating.WithShaper(gear, shaper);
        var space = frame.Point((work.RootRadial + work.TipRadial) / 2, frame.Pitch / 2);
        var upright = PlaneMotion.Rotation(Math.PI / 2 - space.Angle);
        PlaneMotion[] poses =
        [
            .. generating.Positions(CutsPerPitch).Select(pose => pose.Then(upright)),
        ];
        Run[] edge = [PartScenes.Teeth(generating.Tool, 1, spec.Module)];
        Run[] tool = shaper is null
            ? Rack(generating.Tool, spec.Module)
            : [PartScenes.Teeth(shaper.Tooth, shaper.Spec.Teeth, spec.Module)];
        var part = gear.ToPart(new(spec.Module));
        Shape[] shapes =
        [
            new("stock", [Stock(work)]) { Placement = upright },
            new("swept", [edge]) { Poses = poses, Trail = true },
            PartScenes.Body("part", part) with
            {
                Placement = upright,
            },
            new("reference", [PartScenes.Path(Contour.Disc(default, spec.Radius))]),
            new("tool", [tool]) { Poses = poses },
            new("trace", [edge]) { Poses = poses, Trail = true },
        ];
        return new(
            shapes,
            Scene.Around(
                default,
                (part.Reach + (shaper is null ? 4 * spec.Module : 0)) * new Vec2(1, 1)
            )
        )
        {
            Detail = Scene.Around(upright.Apply(space), spec.Module * new Vec2(3.8, 2.4)),
            Timeline = new(0, poses.Length - 1, poses.Length / Seconds, "restart")
            {
                Captions =
                [
                    .. poses.Select((_, i) => Invariant($"Position {i + 1} of {poses.Length}")),
                ],
            },
            Legend =
            [
                ("tool", shaper is null ? "Rack" : "Shaper"),
                ("stock", "Blank still to cut"),
                ("trace", "Earlier positions"),
            ],
        };
    }

    // The blank from the middle of one tooth to the middle of the next.
    private static Run[] Stock(Tooth work)
    {
        var frame = work.Frame;
        Segment Land(double radial) =>
            frame.Land(
                frame.Point(radial, frame.Pitch),
                frame.Point(radial, 0),
                radial,
                frame.Pitch
            );
        return [new([Land(work.TipRadial)]), new([Land(work.RootRadial).Reversed()])];
    }

    private static Run[] Rack(Tooth tool, double module)
    {
        var teeth = PartScenes.Teeth(tool, ToolTeeth, module);
        var back = tool.Frame.Step(-ToolTeeth / 2);
        double from = back.Shift.X;
        double to = from + ToolTeeth * tool.Frame.Pitch;
        double top = 2 * module - tool.RootRadial;
        return
        [
            teeth with
            {
                Segments = teeth.Segments.Select(segment => segment.Moved(back)),
            },
            Run.Through([new(to, top), new(from, top)]),
        ];
    }
}
