namespace GearCad.Studio;

/// <summary>The section of an outcome's parts, running if they are a drive.</summary>
internal static class PartScenes
{
    // Half the size of a close-up, in modules: two teeth each way, and a strip of them where pairs
    // stand side by side.
    private static readonly Vec2 CloseUp = new(3.6, 3.6);
    private static readonly Vec2 Strip = new(3.4, 1.6);

    // The arms of the cross on an axis: a share of the reference radius, up to so many modules.
    private const double ArmShare = 1.0 / 8;
    private const double LongestArm = 1.5;

    public static Scene Of(Outcome outcome)
    {
        DrivePart[] parts = [.. outcome.Parts.Select(placed => placed.InDrive)];
        var first = parts[0].Part;
        var contacts = outcome.Drive?.Contacts ?? [];
        var bodies = outcome.Parts.Select(
            (placed, i) =>
                Body(DriveView.StyleOf(placed.InDrive, i), placed.Part) with
                {
                    Placement = placed.Placement,
                    Motion = placed.InDrive.Motion,
                }
        );

        List<(string, string)> legend =
        [
            ("reference", first.ReferenceRadius is null ? "Pitch line" : "Reference circle"),
        ];
        var focus = first.ToothCenter;
        if (contacts is [var track, ..])
        {
            legend.Add(("contact", "Path of contact"));
            focus = track.Points[0].Toward(track.Points[^1], 0.5);
        }

        var (least, most) = DriveView.Bounds(parts);
        return new([.. bodies, .. parts.SelectMany(Marks)], (least.Plan, most.Plan))
        {
            Detail = Scene.Around(focus, first.Module * CloseUp),
            Contacts = [.. contacts.Select(TimedPath.Of)],
            Timeline = DriveView.TimelineOf(outcome.Drive),
            Legend = legend,
        };
    }

    /// <summary>One of several pairs to compare, close up and with its pitch line level.</summary>
    public static Scene OneOfMany(string name, PairOutcome pair)
    {
        var scene = Of(pair);
        bool hasRack = pair.Parts[1].InDrive.Motion.Travel != default;
        Vec2 pitchPoint = new(0, pair.Pair.PitchPoint.Length);
        return (hasRack ? scene : scene.Upright()) with
        {
            Title = name,
            Detail = Scene.Around(pitchPoint, pair.Parts[0].Part.Module * Strip),
        };
    }

    /// <summary>One pitch of a profile, a number of times.</summary>
    public static Run Teeth(ExactProfile pitch, PlaneMotion step, int count, double module) =>
        new(pitch.Fit(Scene.Fineness * module, CurveStyle.Splines)) { Count = count, Step = step };

    /// <summary>A part's section: its teeth, holes and rim.</summary>
    public static Shape Body(string style, Part part)
    {
        var teeth = part.OutlineRuns(Scene.Fineness * part.Module, CurveStyle.Splines)
            .Select(run => new Run(run.Segments) { Count = run.Count, Step = run.Step });
        var others = part.Holes.Append(part.Rim).OfType<Contour>();
        return new(
            style,
            [
                [.. teeth],
                .. others.Select(Path),
            ]
        );
    }

    public static Run[] Path(Contour contour) => [new(contour.Segments)];

    // Marks go with their part, but do not turn with it.
    private static IEnumerable<Shape> Marks(DrivePart placed)
    {
        var part = placed.Part;
        List<Run[]> thin = [];
        if (part is { ReferenceRadius: { } radius, Rim: null })
        {
            double arm = Math.Min(ArmShare * radius, LongestArm * part.Module);
            thin.Add([Run.Through([new(-arm, 0), new(arm, 0)])]);
            thin.Add([Run.Through([new(0, -arm), new(0, arm)])]);
        }

        if (part.Hub is { } hub)
        {
            thin.Add(Path(hub));
        }

        Shape[] marks =
        [
            new(
                "reference",
                [
                    [new Run(part.ReferenceLine)],
                ]
            ),
            new("thin", thin),
        ];
        return marks.Select(mark =>
            mark with
            {
                Placement = PlaneMotion.Translation(placed.Placement.Origin.Plan),
                Motion = placed.Motion with { Turns = 0 },
            }
        );
    }
}
