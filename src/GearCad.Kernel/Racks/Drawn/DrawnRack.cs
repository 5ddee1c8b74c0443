namespace GearCad.Kernel;

/// <summary>
/// A rack fitted to a drawing or a table of points, with the figures that were read from it, in mm.
/// </summary>
public sealed class DrawnRack
{
    private const string Parameter = "profile";

    // The share by which the drawn pitch may differ from the gear's. The lands take it up.
    private const double PitchErrorShare = 3e-4;

    // The scatter of the points may add to that, up to the pitch over this.
    private const double PitchScatterDivisor = 300;

    // In mm: flanks that were exported to this tolerance still count as symmetric. On a fine pitch
    // it is the pitch over the divisor instead.
    private const double ExportTolerance = 0.001;
    private const double ExportToleranceDivisor = 5000;

    private const int ModuleDecimals = 4;

    // A sheet of lettering repeats in thousands of places, and the longest runs are tried first.
    private const int MostRuns = 30;

    private readonly TracedDrawing drawing;
    private readonly RackLayout layout;
    private readonly FittedRack fitted;

    private DrawnRack(DrawnRackSpec spec, DrawnPath path)
    {
        drawing = spec.Drawing;
        var upright = drawing.Once((path, spec.TurnOver), () =>
            UprightRack.Of(path, spec.TurnOver)
        );
        layout = upright.Layout;
        double[] units = DrawingUnits.ToTry(spec.Unit, drawing.Unit);
        Module = spec.Module ?? Limits.Module.Check("module", units[0] * layout.Pitch / Math.PI);
        Unit = UnitThatFits(units, upright.Scatter);

        var line = Kernel.PitchLine.Of(upright, spec.PitchLine);
        PitchLine = upright.Sense * line.Height + 0.0;
        double resolution = Math.Min(ExportTolerance / Unit, layout.Pitch / ExportToleranceDivisor);
        fitted = drawing.Once((path, spec.TurnOver, line.Height, Unit), () =>
            new FittedRack(layout.WithPitchLineAt(line.Height), resolution)
        );
        Warnings =
        [
            .. DrawingUnits.Overruled(Unit, spec.Unit, drawing.Unit),
            .. Doubts(upright, line),
        ];
    }

    /// <summary>m, the normal module.</summary>
    public double Module { get; }

    /// <summary>The length of the unit in which the drawing was read.</summary>
    public double Unit { get; }

    /// <summary>The <see cref="DrawnRackSpec.PitchLine"/> in effect.</summary>
    public double PitchLine { get; }

    /// <summary>
    /// What the drawing left in doubt: its unit, its pitch line, or the side of its tips.
    /// </summary>
    public IReadOnlyList<DesignWarning> Warnings { get; }

    /// <summary>How much was drawn.</summary>
    public RackExtent Extent => layout.Extent;

    /// <summary>p as it was drawn, which may differ a little from π m.</summary>
    public double Pitch => Unit * layout.Pitch;

    /// <summary>From the pitch line to the cutter's tip.</summary>
    public double Depth => Unit * fitted.Depth;

    /// <summary>From the pitch line to the cutter's root.</summary>
    public double Height => Unit * fitted.Height;

    /// <summary>
    /// In modules: the addendum for gears that mesh. It is the usual one of <see cref="ToRack"/>,
    /// or the depth if that is less, since a higher tip would strike its mate's root.
    /// </summary>
    public double MeshingAddendum =>
        Math.Clamp(
            Math.Min(fitted.Height, fitted.Depth) / (Module / Unit),
            Limits.ToothDepth.Least,
            1
        );

    /// <summary>Whether both flanks are the same.</summary>
    public bool IsSymmetric => fitted.IsSymmetric;

    /// <summary>
    /// The corners between the tip land and the root land of the side that cuts the right flanks,
    /// those with the lands included.
    /// </summary>
    public int CornerCount => fitted.CornerCount;

    /// <summary>The distance within which the points were smoothed.</summary>
    public double Smoothing => Unit * fitted.Tolerance;

    /// <summary>Fits lines, arcs and splines to a drawn rack, and keeps its corners.</summary>
    /// <exception cref="DesignException">
    /// The drawing is not a rack, or has another pitch than the module gives.
    /// </exception>
    public static DrawnRack Fit(DrawnRackSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        ArgumentNullException.ThrowIfNull(spec.Drawing);
        Limits.Module.Check("module", spec.Module);
        DrawnRack Read() =>
            TracedDrawing.FirstThatWorks(Candidates(spec.Drawing), path => new DrawnRack(
                spec,
                path
            ));
        return TracedDrawing.Blaming(Parameter, Read);
    }

    /// <summary>The cutter, for a <see cref="GearSpec"/>.</summary>
    /// <param name="addendum">
    /// See <see cref="Rack.Addendum"/>; null for 1, or the drawn height if that is less.
    /// </param>
    /// <exception cref="DesignException">
    /// The rack is too deep or too shallow, or its root would cut the gear's tips.
    /// </exception>
    public Rack ToRack(double? addendum = null)
    {
        Rack Make() => fitted.ToRack(Module / Unit, addendum);
        return TracedDrawing.Blaming(Parameter, () =>
            drawing.Once((fitted, Module, addendum), Make)
        );
    }

    private static List<DrawnPath> Candidates(TracedDrawing drawing)
    {
        var straight = drawing.Runs.Take(MostRuns).Where(run => run.IsStraight).ToList();
        if (straight.Exists(run => run.IsSure))
        {
            return
            [
                .. straight.Select(run => run.Path),
                .. drawing
                    .Drawn.Where(path => path.Run is null && !path.IsClosed && !path.IsLoneLine)
                    .Take(MostRuns),
            ];
        }

        var lone = drawing.LoneProfiles.FindAll(path => path.Run is not { IsWhole: true });
        return lone.Count > 0
            ? [.. lone.Union(straight.Select(run => run.Path))]
            : throw new InvalidDataException(
                "it shows a gear and no rack; gearcad inverse finds the rack that cuts it"
            );
    }

    private IEnumerable<DesignWarning> Doubts(UprightRack upright, PitchLine line)
    {
        if (upright.Sense * line.Rival + 0.0 is { } rival)
        {
            string even =
                line.Height == 0
                    ? "but tooth and gap are equal at"
                    : "where tooth and gap are equal, and not at";
            yield return new(
                WarningKind.DoubtfulPitchLine,
                $"The rack's pitch line is taken at {PitchLine:0.####}, {even} {rival:0.####}. "
                    + $"--pitch-line {PitchLine:0.####} or --pitch-line {rival:0.####} settles it."
            )
            {
                Value = PitchLine,
            };
        }

        if (upright.IsSideGuessed)
        {
            Vec2 tips = default(Vec2) - upright.Up;
            yield return new(
                WarningKind.DoubtfulSide,
                $"The rack has no back to show which way its teeth point. They are taken to point "
                    + $"toward ({tips.X:0.##}, {tips.Y:0.##}); --turn-over takes the other way."
            );
        }
    }

    private static string InWords(RackExtent extent) =>
        extent switch
        {
            RackExtent.HalfPitch => "half a pitch",
            RackExtent.WholePitch => "a whole pitch",
            _ => "several pitches",
        };

    // The first unit in which the drawn pitch is the module's.
    private double UnitThatFits(double[] units, double scatter)
    {
        double fromScatter = Math.Min(2 * scatter, layout.Pitch / PitchScatterDivisor);
        double mostError = PitchErrorShare * layout.Pitch + fromScatter;
        double needed = Math.PI * Module;
        foreach (double unit in units)
        {
            if (Math.Abs(layout.Pitch - needed / unit) <= mostError)
            {
                return unit;
            }
        }

        double drawn = units[0] * layout.Pitch;
        throw new DesignException(
            "module",
            $"the rack's file, read as {InWords(Extent)}, has a pitch of {drawn:0.####} mm, "
                + $"and this gear needs {needed:0.####} mm"
        )
        {
            Near = Math.Round(drawn / Math.PI, ModuleDecimals),
        };
    }
}
