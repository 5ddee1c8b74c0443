namespace GearCad.Commands;

/// <summary><c>--profile FILE</c>: a rack from a drawing or a table of points.</summary>
internal static class RackFile
{
    private const string WithFile = "where --profile is a file";

    private static readonly Parameter PitchLine = Parameter.Number(
        "pitch-line",
        Units.None,
        new(-10_000_000, 10_000_000),
        "The y of the pitch line in the profile's file, in its own coordinates; "
            + "on an upright rack, the x."
    ) with
    {
        Otherwise = "0, or where tooth and gap are equal",
        Only = WithFile,
    };

    private static readonly Parameter TurnOver = Parameter.Switch(
        "turn-over",
        "Takes the teeth in the profile's file to point the other way."
    ) with
    {
        Only = WithFile,
    };

    /// <summary>The parameters that settle what a file leaves in doubt.</summary>
    public static IEnumerable<Parameter> Parameters =>
        [DrawingFile.Unit with { Only = WithFile }, PitchLine, TurnOver];

    public static Rack Read(Inputs inputs, double module) =>
        DrawingFile.Use(inputs, RackInput.Profile, drawing =>
            ToRack(Fit(drawing, module, inputs), inputs)
        );

    /// <summary>What was read.</summary>
    public static Report Describe(Inputs inputs)
    {
        double module = GearInput.ReadModule(inputs);
        var drawn = DrawingFile.Use(inputs, RackInput.Profile, drawing =>
            Fit(drawing, module, inputs)
        );
        return new Report()
            .Add("extent", "Drawn", ExtentName(drawn.Extent))
            .Add("unit", "Unit", DrawingFile.UnitName(drawn.Unit))
            .Add(
                "pitchLine",
                drawn.PitchLine == 0 ? null : "Pitch line at",
                drawn.Unit * drawn.PitchLine,
                Units.Millimetres
            )
            .Add("pitch", "Pitch", drawn.Pitch, Units.Millimetres)
            .Add("depth", "Depth below the pitch line", drawn.Depth, Units.Millimetres)
            .Add("height", "Height above it", drawn.Height, Units.Millimetres)
            .Add("symmetric", "Symmetric", drawn.IsSymmetric)
            .Add("corners", "Corners on a flank", drawn.CornerCount)
            .Add("smoothing", "Smoothed within", drawn.Smoothing, Units.Millimetres);
    }

    private static DrawnRack Fit(TracedDrawing drawing, double module, Inputs inputs) =>
        DrawnRack.Fit(
            new DrawnRackSpec(drawing)
            {
                Module = module,
                Unit = DrawingFile.ReadUnit(inputs),
                PitchLine = inputs.Optional(PitchLine),
                TurnOver = inputs.Switch(TurnOver),
            }
        );

    // The parameter's own default is that of the built-in racks, and a drawn one has its own.
    private static Rack ToRack(DrawnRack drawn, Inputs inputs)
    {
        double? given = inputs.Has(RackInput.Addendum) ? inputs.Number(RackInput.Addendum) : null;
        bool meshes = inputs.Design.Command.Find("mate-teeth") is not null;
        var rack = drawn.ToRack(given ?? (meshes ? drawn.MeshingAddendum : null));
        inputs.FileWarnings.AddRange(drawn.Warnings);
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
}
