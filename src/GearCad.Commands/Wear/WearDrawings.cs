namespace GearCad.Commands;

/// <summary>The drawings of a sprocket's worn flanks.</summary>
internal static class WearDrawings
{
    // A picture of one tooth is about a pitch wide. These suit it to a page.
    private const double DashScalesPerPitch = 150;
    private const double TolerancesPerPitch = 5000;

    private static readonly Layer Worn = new("WORN", 30, "#d55e00", LineType.Continuous);

    // From cool to hot, as the life runs out.
    private static readonly string[] QuarterColors = ["#56b4e9", "#009e73", "#e69f00", Worn.Color];

    /// <summary>
    /// The new sprocket, and on its layer WORN the right flank of the tooth on +X at the wear
    /// limit.
    /// </summary>
    public static Func<Drawing> PlanDrawing(OutputRequest request, DrawingOptions options) =>
        () =>
        {
            var worn = ((WearOutcome)request.Outcome).Wear.Life.Steps[^1].Profile;
            var drawing = SectionDrawing.Draw(request.Parts, options);
            drawing.Add(new Stroke(Worn, worn.Fit(options.Tolerance, options.Style), false));
            return drawing;
        };

    /// <summary>One tooth, upright, with its flank after each quarter of its life.</summary>
    public static Picture Quarters(SprocketLife life)
    {
        var sprocket = life.Sprocket;
        double pitch = sprocket.Spec.Chain.Pitch;
        var upright = PlaneMotion.Rotation(Math.PI / 2);
        Stroke Draw(Layer layer, ExactProfile profile)
        {
            double tolerance = pitch / TolerancesPerPitch;
            return new(layer, profile.Moved(upright).Fit(tolerance, CurveStyle.Splines), false);
        }

        double halfPitch = Math.PI / sprocket.Spec.Teeth;
        var pitchArc = Arc.About(default, sprocket.PitchDiameter / 2, -halfPitch, 2 * halfPitch);
        Drawing drawing = new() { DashScale = pitch / DashScalesPerPitch };
        drawing.Add(new Stroke(Layer.Reference, [pitchArc.Moved(upright)], false));
        drawing.Add(Draw(Layer.Outline, sprocket.ToothProfile));
        foreach (var (i, color) in QuarterColors.Index())
        {
            var step = life.StepNearest((i + 1.0) / QuarterColors.Length);
            drawing.Add(Draw(Worn with { Color = color }, step.Profile));
        }

        return new("The flank new, and after each quarter of its life", drawing);
    }
}
