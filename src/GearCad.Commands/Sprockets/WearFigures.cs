namespace GearCad.Commands;

/// <summary>The drawings and charts of a sprocket's wear.</summary>
internal static class WearFigures
{
    private const string HeightLabel = "Height above the pitch circle, mm";
    private const string RelativeLabel = "Life relative to ISO 606";

    private static readonly Layer Worn = new("WORN", 30, "#d55e00", LineType.Continuous);

    /// <summary>
    /// The new sprocket, and on its layer WORN the right flank of the tooth on +X at the wear
    /// limit.
    /// </summary>
    public static Func<Drawing> PlanDrawing(OutputRequest request, DrawingOptions options) =>
        () =>
        {
            var drawing = SectionDrawing.Draw(request.Parts, options);
            drawing.Add(
                new Stroke(
                    Worn,
                    Fitter.Fit(
                        ((WearOutcome)request.Outcome).Steps[^1].Flank.Curves(),
                        options.Tolerance,
                        options.Style
                    ),
                    false
                )
            );
            return drawing;
        };

    public static IEnumerable<Figure> Of(WearOutcome wear)
    {
        (string Name, Sprocket Sprocket, IReadOnlyList<WearStep> Steps)[] teeth =
            wear.Sprocket.Spec == wear.Standard.Spec
                ? [("This tooth", wear.Sprocket, wear.Steps)]
                :
                [
                    ("This tooth", wear.Sprocket, wear.Steps),
                    ("ISO 606", wear.Standard, wear.StandardSteps),
                ];
        double Height(Vec2 point) => point.Length - wear.Sprocket.Spec.PitchRadius;
        double Time(double exposure) => wear.Hours(exposure) ?? wear.Relative(exposure)!.Value;
        Plot Along(string title, string unit, Func<BushContact, double> value) =>
            new(
                title,
                HeightLabel,
                unit,
                [
                    .. teeth.Select(tooth => new Trace(
                        tooth.Name,
                        [
                            .. wear.Contacts(tooth.Sprocket)
                                .Select(contact => new Vec2(
                                    Height(contact.Position),
                                    value(contact)
                                )),
                        ]
                    )),
                ]
            );
        return
        [
            Wearing(wear),
            new Plot(
                "Deepest wear",
                wear.Scale is null ? "Time, in lives of the ISO 606 tooth" : "Time, h",
                "mm",
                [
                    .. teeth.Select(tooth => new Trace(
                        tooth.Name,
                        [.. tooth.Steps.Select(step => new Vec2(Time(step.Exposure), step.Depth))]
                    )),
                ]
            ),
            .. wear.Trials.Any(trial => trial.Exposure is not null)
                ? wear.Axes.Select(axis => Swept(wear, axis))
                : [],
            Along("Sliding speed", "m/s", contact => contact.SlidingSpeed),
            Along("Curvature of the new flank", "1/mm", contact => contact.Curvature),
            Along("Hertz pressure", "MPa", contact => contact.Pressure),
            Along("Friction", "Coefficient", contact => contact.Friction),
        ];
    }

    // One tooth, upright.
    private static Picture Wearing(WearOutcome wear)
    {
        var (spec, tooth) = (wear.Sprocket.Spec, wear.Sprocket.Tooth);
        double pitch = spec.Chain.Pitch;
        double half = spec.HalfPitchAngle;
        Drawing drawing = new() { DashScale = pitch / 150 };
        void Add(Layer layer, IEnumerable<ICurve> curves) =>
            drawing.Add(
                new Stroke(
                    layer,
                    Fitter.Fit(
                        curves.Select(curve => curve.Moved(PlaneMotion.Rotation(Math.PI / 2))),
                        pitch / 5000,
                        CurveStyle.Splines
                    ),
                    false
                )
            );
        Add(Layer.Reference, [Arc.About(default, spec.PitchRadius, -half, 2 * half)]);
        Add(Layer.Outline, tooth.Period().Select(piece => piece.Curve));
        foreach (var (i, color) in new[] { "#56b4e9", "#009e73", "#e69f00", Worn.Color }.Index())
        {
            var step = wear.Steps.MinBy(one =>
                Math.Abs(one.Exposure - wear.Steps[^1].Exposure * (i + 1) / 4)
            )!;
            Add(Worn with { Color = color }, step.Flank.Curves());
        }

        return new("The flank new, and after each quarter of its life", drawing);
    }

    // At each value, the longest life over everything else that was swept.
    private static Plot Swept(WearOutcome wear, SweepAxis axis)
    {
        double Life(double? exposure) =>
            wear.Hours(exposure) ?? wear.Relative(exposure) ?? double.NaN;
        Vec2[] Longest(bool passing) =>
            [
                .. wear
                    .Trials.Where(trial =>
                        trial.Exposure is not null && (trial.Fault is null) == passing
                    )
                    .GroupBy(trial => axis.Of(trial.Spec)!.Value)
                    .Select(group => new Vec2(group.Key, Life(group.Max(trial => trial.Exposure)))),
            ];
        Trace[] traces =
        [
            new("Passes the checks", Longest(true)) { Dots = true },
            new("Lower than ISO 606 allows", Longest(false)) { Dots = true },
        ];
        return new(
            $"Longest life against {axis.Label.ToLowerInvariant()}",
            axis.Swept.Unit.Length > 0 ? $"{axis.Label}, {axis.Swept.Unit}" : axis.Label,
            wear.Scale is null ? RelativeLabel : "Life, h",
            traces[1].Points.Count > 0 ? traces : traces[..1]
        );
    }
}
