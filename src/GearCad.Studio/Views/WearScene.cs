namespace GearCad.Studio;

/// <summary>A sprocket's flanks receding, at true scale, in even steps of its life.</summary>
internal static class WearScene
{
    // How long a life plays, and in how many pictures.
    private const double Seconds = 6;
    private const int Moments = 40;

    /// <summary>How far the close-up is off the tooth's middle toward the worn flank.</summary>
    private const double DetailOffsetInPitches = 0.125;

    /// <summary>Half the close-up's width and height, in pitches: one tooth and its seat.</summary>
    private static readonly Vec2 DetailReach = new(0.55, 0.42);

    private static readonly PlaneMotion Upright = PlaneMotion.Rotation(Math.PI / 2);

    public static Scene Of(WearOutcome outcome)
    {
        var life = outcome.Wear.Life;
        var sprocket = life.Sprocket;
        var part = outcome.Parts[0].Part;
        double pitchRadius = sprocket.PitchDiameter / 2;
        var steps = EvenSteps(life);
        Shape[] shapes =
        [
            PartScenes.Body("part", part) with
            {
                Placement = Upright,
            },
            OnEachTooth(part, "roller", SeatedRoller(sprocket)),
            new("reference", [PartScenes.Path(Contour.Disc(default, pitchRadius))]),
            .. steps.Select((step, time) => WornAway(part, life.Steps[0], step, time)),
        ];
        double reach = pitchRadius + sprocket.Spec.Chain.RollerDiameter;
        return new(shapes, Scene.Around(default, new Vec2(reach, reach)))
        {
            Detail = Scene.Around(DetailCenter(sprocket), sprocket.Spec.Chain.Pitch * DetailReach),
            Timeline = new(0, steps.Length - 1, steps.Length / Seconds, "restart")
            {
                Captions = [.. steps.Select(Caption)],
            },
            Legend = [("worn", "Worn away"), ("roller", "Roller"), ("reference", "Pitch circle")],
        };
    }

    private static WearStep[] EvenSteps(SprocketLife life)
    {
        var shares = Enumerable.Range(0, Moments + 1).Select(moment => (double)moment / Moments);
        return [.. shares.Select(life.StepNearest).Distinct()];
    }

    private static Shape OnEachTooth(Part part, string style, Run run)
    {
        Run[] path = [run with { Count = part.Teeth, Step = part.ToothStep(1) }];
        return new(style, [path]) { Placement = Upright };
    }

    // The area between the new flank and a worn one: up the worn flank, and down the new.
    private static Shape WornAway(Part part, WearStep first, WearStep step, int time)
    {
        Vec2[] downNewFlank = [.. first.Points.Reverse()];
        var edge = Run.Through([downNewFlank[^1], .. step.Points, .. downNewFlank]);
        return OnEachTooth(part, "worn", edge) with { Seen = new(time, time + 1) };
    }

    private static Run SeatedRoller(Sprocket sprocket)
    {
        double radius = sprocket.Spec.Chain.RollerDiameter / 2;
        var center = Vec2.Polar(sprocket.RootDiameter / 2 + radius, -PitchAngle(sprocket) / 2);
        return new(Contour.Disc(center, radius).Segments);
    }

    private static Vec2 DetailCenter(Sprocket sprocket)
    {
        double meanDiameter = (sprocket.RootDiameter + sprocket.TipDiameter) / 2;
        double angle = -DetailOffsetInPitches * PitchAngle(sprocket);
        return Upright.Apply(Vec2.Polar(meanDiameter / 2, angle));
    }

    private static double PitchAngle(Sprocket sprocket) => Math.Tau / sprocket.Spec.Teeth;

    private static string Caption(WearStep step) =>
        step.Hours is { } hours
            ? Invariant($"{step.Depth:0.000} mm after {hours:0} h")
            : Invariant($"{step.Depth:0.000} mm at {100 * step.LifeUsed:0} % of its life");
}
