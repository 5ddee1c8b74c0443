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

    private readonly TracedDrawing drawing;
    private readonly RackLayout layout;
    private readonly FittedRack fitted;

    private DrawnRack(TracedDrawing drawing, double? module)
    {
        this.drawing = drawing;
        var tracing = drawing.Once(Parameter, () => drawing.Trace(default, 1));
        layout = drawing.Once(Parameter, () => RackLayout.Of(tracing));
        double[] units = drawing.Unit is { } stated ? [stated] : [1, TracedDrawing.MmPerInch];
        Module = module ?? Limits.Module.Check("module", units[0] * layout.Pitch / Math.PI);
        Unit = UnitThatFits(units, tracing.Scatter);

        double resolution = Math.Min(ExportTolerance / Unit, layout.Pitch / ExportToleranceDivisor);
        fitted = drawing.Once(Unit, () => new FittedRack(layout, resolution));
    }

    /// <summary>m, the normal module.</summary>
    public double Module { get; }

    /// <summary>The length of the drawing's unit: the stated one, or else 1 or 25.4.</summary>
    public double Unit { get; }

    /// <summary>How much was drawn.</summary>
    public RackExtent Extent => layout.Extent;

    /// <summary>p as it was drawn, which may differ a little from π m.</summary>
    public double Pitch => Unit * layout.Pitch;

    /// <summary>From the pitch line to the cutter's tip.</summary>
    public double Depth => Unit * fitted.Depth;

    /// <summary>From the pitch line to the cutter's root.</summary>
    public double Height => Unit * fitted.Height;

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
        return TracedDrawing.Blaming(Parameter, () => new DrawnRack(spec.Drawing, spec.Module));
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
        return TracedDrawing.Blaming(Parameter, () => drawing.Once((Module, Unit, addendum), Make));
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
