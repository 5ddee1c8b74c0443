namespace GearCad.Commands;

/// <summary>A rack from a drawing or a table of points.</summary>
/// <param name="Drawn">In the file's units.</param>
/// <param name="Unit">The file's unit in mm.</param>
internal sealed record RackFile(DrawnRack Drawn, double Unit)
{
    // The share by which the drawn pitch may differ from the gear's. The lands take it up.
    private const double PitchSlack = 3e-4;

    // In mm: flanks that were exported to this tolerance still count as symmetric.
    private const double Exported = 0.001;

    public static Rack Read(Inputs inputs, double module) =>
        OutlineFile.Use(inputs, RackInput.Profile, file =>
        {
            var (drawn, unit) = Of(file, module);
            double? addendum = inputs.Has(RackInput.Addendum)
                ? inputs.Number(RackInput.Addendum)
                : null;
            var rack = file.Once((module, addendum), () => drawn.ToRack(module / unit, addendum));
            inputs.Assume(RackInput.Addendum, rack.Addendum);
            return rack;
        });

    /// <summary>What was read.</summary>
    public static Report Describe(Inputs inputs) =>
        OutlineFile.Use(inputs, RackInput.Profile, file =>
        {
            var (drawn, unit) = Of(file, GearInput.ReadModule(inputs));
            return new Report()
                .Add("extent", "Drawn", drawn.Extent)
                .Add(
                    "unit",
                    "Unit",
                    unit switch
                    {
                        1 => "mm",
                        Drawing.MmPerInch => "inch",
                        _ => Invariant($"{unit:0.####} mm"),
                    }
                )
                .Add("pitch", "Pitch", unit * drawn.Pitch, Units.Millimetres)
                .Add("depth", "Depth below the pitch line", unit * drawn.Depth, Units.Millimetres)
                .Add("height", "Height above it", unit * drawn.Height, Units.Millimetres)
                .Add("symmetric", "Symmetric", drawn.IsSymmetric)
                .Add("corners", "Corners on a flank", drawn.CornerCount)
                .Add("smoothing", "Smoothed within", unit * drawn.Tolerance, Units.Millimetres);
        });

    // A file that states no unit is in mm or in inches, whichever gives the gear's pitch.
    private static RackFile Of(OutlineFile file, double module)
    {
        var tracing = file.Once("points", () => file.Outline.Scaled(1));
        var layout = file.Once("layout", () => RackLayout.Of(tracing));
        double slack =
            PitchSlack * layout.Pitch + Math.Min(2 * tracing.Scatter, layout.Pitch / 300);
        double[] units = file.Outline.Unit is { } stated ? [stated] : [1, Drawing.MmPerInch];
        if (
            Array.FindIndex(units, one => Math.Abs(layout.Pitch - Math.PI * module / one) <= slack)
            is >= 0
                and var fitting
        )
        {
            double unit = units[fitting];
            return file.Once(unit, () =>
                new RackFile(new(layout, Math.Min(Exported / unit, layout.Pitch / 5000)), unit)
            );
        }

        double pitch = units[0] * layout.Pitch;
        throw new DesignException(
            "module",
            $"the rack's file, read as {layout.Extent}, has a pitch of {pitch:0.####} mm, and this gear needs {Math.PI * module:0.####} mm"
        )
        {
            Near = Math.Round(pitch / Math.PI, 4),
        };
    }
}
