namespace GearCad.Studio;

/// <summary>A sprocket's flanks receding, at true scale, in even steps of its life.</summary>
internal static class WearScene
{
    private const double Seconds = 6;
    private const int Moments = 40;

    public static Scene Of(WearOutcome wear)
    {
        var (spec, tooth, part) = (wear.Sprocket.Spec, wear.Sprocket.Tooth, wear.Parts[0].Part);
        var upright = PlaneMotion.Rotation(Math.PI / 2);
        double life = wear.Steps[^1].Exposure;
        double roller = spec.Chain.RollerDiameter / 2;
        WearStep Nearest(int moment) =>
            wear.Steps.MinBy(step => Math.Abs(step.Exposure - life * moment / Moments))!;
        WearStep[] steps = [.. Enumerable.Range(0, Moments + 1).Select(Nearest).Distinct()];
        Vec2[] fresh = [.. wear.Steps[0].Flank.Points.Reverse()];
        Shape OnEachTooth(string style, Run run) =>
            new(
                style,
                [
                    [run with { Count = spec.Teeth, Step = tooth.Frame.Step(1) }],
                ]
            )
            {
                Placement = upright,
            };
        Shape Lost(WearStep step, int time) =>
            OnEachTooth("worn", Run.Through([fresh[^1], .. step.Flank.Points, .. fresh])) with
            {
                Seen = new(time, time + 1),
            };
        var seated = Contour.Disc(
            tooth.Frame.Point(tooth.RootRadial + roller, tooth.Frame.Pitch / 2),
            roller
        );
        Shape[] shapes =
        [
            PartScenes.Body("part", part) with
            {
                Placement = upright,
            },
            OnEachTooth("roller", new(seated.Segments)),
            new("reference", [PartScenes.Path(Contour.Disc(default, spec.PitchRadius))]),
            .. steps.Select(Lost),
        ];
        var middle = upright.Apply(
            tooth.Frame.Point((tooth.RootRadial + tooth.TipRadial) / 2, tooth.Frame.Pitch / 8)
        );
        return new(shapes, Scene.Around(default, (spec.PitchRadius + 2 * roller) * new Vec2(1, 1)))
        {
            Detail = Scene.Around(middle, spec.Chain.Pitch * new Vec2(0.55, 0.42)),
            Timeline = new(0, steps.Length - 1, steps.Length / Seconds, "restart")
            {
                Captions = [.. steps.Select(step => Caption(wear, step, life))],
            },
            Legend = [("worn", "Worn away"), ("roller", "Roller"), ("reference", "Pitch circle")],
        };
    }

    private static string Caption(WearOutcome wear, WearStep step, double life) =>
        wear.Hours(step.Exposure) is { } hours
            ? Invariant($"{step.Depth:0.000} mm after {hours:0} h")
            : Invariant($"{step.Depth:0.000} mm at {100 * step.Exposure / life:0} % of its life");
}
