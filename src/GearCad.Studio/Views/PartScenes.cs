namespace GearCad.Studio;

/// <summary>The section of an outcome's parts, running if they are in mesh.</summary>
internal static class PartScenes
{
    private const double SecondsPerTooth = 1.5;

    public static Scene Of(Outcome outcome)
    {
        var parts = outcome.Parts;

        var bodies = parts.Select(
            (placed, i) =>
                Body(StyleOf(outcome, i), placed.Part) with
                {
                    Placement = placed.Placement,
                    Ratio = RatioOf(outcome, i),
                }
        );

        // Marks go with their part, but do not turn with it.
        var marks = parts.SelectMany(
            (placed, i) =>
                Marks(placed)
                    .Select(shape =>
                        shape with
                        {
                            Placement = PlaneMotion.Translation(placed.Placement.Shift),
                            Ratio = RatioOf(outcome, i) with { Spin = 0 },
                        }
                    )
        );
        var first = parts[0].Part;
        var paths = (outcome.Drive?.Contacts ?? []).Select(track => track.Points).ToList();
        var focus =
            paths.Count > 0
                ? paths[0][0].Toward(paths[0][^1], 0.5)
                : first
                    .Tooth.Frame.Step(first.Kind == PartKind.Bar ? first.Teeth / 2 : 0)
                    .Apply(Middle(first.Tooth));
        (string, string)[] contact = paths.Count > 0 ? [("contact", "Path of contact")] : [];
        return new([.. bodies, .. marks], Extent(outcome))
        {
            Detail = Scene.Around(focus, first.Module * new Vec2(3.6, 3.6)),
            Contacts =
            [
                .. (outcome.Drive?.Contacts ?? []).Select(track => new Touching(
                    track.Points,
                    [.. track.Times.Select(t => Math.Tau * t)],
                    Math.Tau * track.Period,
                    track.Orbit
                )),
            ],
            Timeline = TimelineOf(outcome),
            Legend =
            [
                ("reference", first.Kind == PartKind.Bar ? "Pitch line" : "Reference circle"),
                .. contact,
            ],
        };
    }

    /// <summary>One of several pairs to compare, close up and with its pitch line level.</summary>
    public static Scene OneOfMany(string name, PairOutcome pair)
    {
        var (gearing, scene) = (pair.Mesh.Gearing, Of(pair));
        scene = gearing.Mate.ReferenceCurvature == 0 ? scene : scene.Upright();
        return scene with
        {
            Title = name,
            Detail = Scene.Around(
                new(0, gearing.PinionRadius),
                gearing.Pinion.Spec.Module * new Vec2(3.4, 1.6)
            ),
        };
    }

    /// <summary>
    /// The driving gear, the parts that it drives and a set's ring each have their colour.
    /// </summary>
    public static string StyleOf(Outcome outcome, int i) =>
        i == 0 ? "part"
        : i > 1 && outcome.Parts[i].Part.Kind == PartKind.Ring ? "third"
        : "mate";

    public static SpeedRatio RatioOf(Outcome outcome, int i) =>
        outcome.Parts[i].InDrive.Motion is var law
            ? new(law.Turns, law.Travel.X / Math.Tau, law.Orbit)
            : default;

    /// <summary>
    /// The driving gear turns clockwise, as the paths of contact assume. With a rack it turns back
    /// before it runs off the end.
    /// </summary>
    public static Timeline? TimelineOf(Outcome outcome)
    {
        if (outcome is not MeshOutcome mesh)
        {
            return null;
        }

        double pitch = mesh.Parts[0].Part.Tooth.Frame.Pitch;
        double pace = -pitch / SecondsPerTooth;
        return
            mesh.Parts.Find(placed => placed.Part.Kind == PartKind.Bar) is { } bar
            && Math.Max(0.5, bar.Part.Teeth / 2.0 - 2) * pitch is var swing
            ? new(swing, -swing, pace, "reverse")
            : new(0, -Math.Tau, pace, "continue");
    }

    /// <summary>The box round all parts as they are placed.</summary>
    public static (Vec2 Least, Vec2 Most) Extent(Outcome outcome) =>
        Scene.Box(
            outcome.Parts.SelectMany(placed =>
            {
                var (part, at) = (placed.Part, placed.Placement.Shift);
                return part.Kind == PartKind.Bar
                    ? new[]
                    {
                        at + new Vec2(0, -part.Tooth.TipRadial),
                        at + new Vec2(part.Teeth * part.Tooth.Frame.Pitch, part.Core.Back),
                    }
                    :
                    [
                        at - new Vec2(part.Reach, part.Reach),
                        at + new Vec2(part.Reach, part.Reach),
                    ];
            })
        );

    /// <summary>One pitch of a tooth, a number of times.</summary>
    public static Run Teeth(Tooth tooth, int count, double module) =>
        new(Fit(tooth.Period().Select(piece => piece.Curve), module))
        {
            Count = count,
            Step = tooth.Frame.Step(1),
        };

    /// <summary>One pitch of a profile, a number of times.</summary>
    public static Run Teeth(ExactProfile pitch, PlaneMotion step, int count, double module) =>
        new(pitch.Fit(Scene.Fineness * module, CurveStyle.Splines)) { Count = count, Step = step };

    public static List<Segment> Fit(IEnumerable<ICurve> path, double module) =>
        Fitter.Fit(
            path,
            Scene.Fineness * module,
            SpanModel.For(CurveStyle.Splines),
            Scene.Fineness * module
        );

    public static Shape Body(string style, Part part) =>
        new(style, [Outline(part), .. part.Holes.Append(part.Rim).OfType<Contour>().Select(Path)]);

    public static Run[] Path(Contour contour) => [new(contour.Segments)];

    private static Vec2 Middle(Tooth tooth) =>
        tooth.Frame.Point((tooth.RootRadial + tooth.TipRadial) / 2, 0);

    private static Run[] Outline(Part part)
    {
        if (part.Kind != PartKind.Bar)
        {
            return [Teeth(part.Tooth, part.Teeth, part.Module)];
        }

        var (first, middle, last) = BarOutline.Pitches(part.Tooth, part.Body.Allowance, path =>
            Fit(path, part.Module)
        );
        var frame = part.Tooth.Frame;
        Vec2 start = first[0].Start;
        Vec2 end = frame.Step(part.Teeth - 1).Apply(last[^1].End);
        return
        [
            new(first),
            new(middle.Select(segment => segment.Moved(frame.Step(1))))
            {
                Count = part.Teeth - 2,
                Step = frame.Step(1),
            },
            new(last.Select(segment => segment.Moved(frame.Step(part.Teeth - 1)))),
            Run.Through([
                end,
                end with
                {
                    Y = part.Core.Back,
                },
                start with
                {
                    Y = part.Core.Back,
                },
                start,
            ]),
        ];
    }

    private static IEnumerable<Shape> Marks(PlacedPart placed)
    {
        var part = placed.Part;
        if (part.Kind == PartKind.Bar)
        {
            return
            [
                new(
                    "reference",
                    [
                        [Run.Through([default, new(part.Teeth * part.Tooth.Frame.Pitch, 0)])],
                    ]
                ),
            ];
        }

        double arm = Math.Min(placed.Part.ReferenceRadius!.Value / 8, 1.5 * part.Module);
        Run[][] cross =
            part.Kind == PartKind.Ring
                ? []
                :
                [
                    [Run.Through([new(-arm, 0), new(arm, 0)])],
                    [Run.Through([new(0, -arm), new(0, arm)])],
                ];
        return
        [
            new("reference", [Path(Contour.Disc(default, placed.Part.ReferenceRadius!.Value))]),
            new("thin", part.Hub is { } hub ? [.. cross, Path(hub)] : cross),
        ];
    }
}
