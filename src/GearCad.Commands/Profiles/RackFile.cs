namespace GearCad.Commands;

/// <summary><c>--profile FILE</c>: a rack from a drawing or a table of points.</summary>
internal static class RackFile
{
    public static Rack Read(Inputs inputs, double module) =>
        DrawingFile.Use(inputs, RackInput.Profile, drawing => ToRack(Fit(drawing, module), inputs));

    /// <summary>What was read.</summary>
    public static Report Describe(Inputs inputs)
    {
        double module = GearInput.ReadModule(inputs);
        var drawn = DrawingFile.Use(inputs, RackInput.Profile, drawing => Fit(drawing, module));
        return new Report()
            .Add("extent", "Drawn", ExtentName(drawn.Extent))
            .Add("unit", "Unit", UnitName(drawn.Unit))
            .Add("pitch", "Pitch", drawn.Pitch, Units.Millimetres)
            .Add("depth", "Depth below the pitch line", drawn.Depth, Units.Millimetres)
            .Add("height", "Height above it", drawn.Height, Units.Millimetres)
            .Add("symmetric", "Symmetric", drawn.IsSymmetric)
            .Add("corners", "Corners on a flank", drawn.CornerCount)
            .Add("smoothing", "Smoothed within", drawn.Smoothing, Units.Millimetres);
    }

    private static DrawnRack Fit(TracedDrawing drawing, double module) =>
        DrawnRack.Fit(new DrawnRackSpec(drawing) { Module = module });

    // The parameter's own default is that of the built-in racks, and a drawn one has its own.
    private static Rack ToRack(DrawnRack drawn, Inputs inputs)
    {
        double? given = inputs.Has(RackInput.Addendum) ? inputs.Number(RackInput.Addendum) : null;
        var rack = drawn.ToRack(given);
        inputs.Assume(RackInput.Addendum, rack.Addendum);
        return rack;
    }

    private static string ExtentName(RackExtent extent) =>
        extent switch
        {
            RackExtent.HalfPitch => "half a pitch",
            RackExtent.WholePitch => "a whole pitch",
            _ => "several pitches",
        };

    private static string UnitName(double unit) =>
        unit switch
        {
            1 => "mm",
            Drawing.MmPerInch => "inch",
            _ => Invariant($"{unit:0.####} mm"),
        };
}
