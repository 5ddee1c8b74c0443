namespace GearCad.Commands;

/// <summary><c>gearcad inverse</c>.</summary>
internal static class InverseCommand
{
    private static readonly Parameter Flank = new(
        "flank",
        ValueKind.File,
        "A DXF or a table of points of one flank, a tooth or a whole external gear, "
            + "in the transverse section, with its axis at the origin."
    )
    {
        Main = true,
        Required = true,
    };

    private static readonly Parameter Shift = GearInput.Shift with
    {
        Help = "The profile shift with which the gear was cut. It places the rack's pitch line.",
        Words = [],
    };

    private static readonly Parameter Tolerance = OutputParameters.Tolerance with
    {
        Default = "0.0002",
        Otherwise = null,
        Group = "Output",
    };

    public static Command Command { get; } =
        new(
            "inverse",
            "The rack that cuts a given tooth. Its file works as --profile, "
                + "and so gives the gear's hob and its mate.",
            [
                .. Parameter.Under(
                    "Teeth",
                    [Flank, .. GearInput.Sizes, GearInput.Teeth, Shift, GearInput.HelixAngle]
                ),
                Tolerance,
            ],
            ToolOutcome.Formats,
            Run
        )
        {
            Examples = ["inverse -m 2 -z 20 --flank gear.dxf -o cutter.dxf"],
        };

    private static ToolOutcome Run(Inputs inputs)
    {
        double module = GearInput.ReadModule(inputs);
        int teeth = inputs.Integer(GearInput.Teeth);
        double shift = inputs.Number(Shift);
        double helixAngle = inputs.Number(GearInput.HelixAngle);
        double tolerance = inputs.Number(Tolerance);
        InverseSpec SpecOf(TracedDrawing drawing) =>
            new(drawing)
            {
                Module = module,
                Teeth = teeth,
                Shift = shift,
                HelixAngle = helixAngle,
                Tolerance = tolerance,
            };

        ToolOutcome outcome = new(Invariant($"rack m{module:0.####} for z{teeth}"));
        var found = DrawingFile.Use(inputs, Flank, drawing => Find(SpecOf(drawing), inputs));
        if (found is not null)
        {
            outcome.Sections.Add(new("normal", found.Section));
            Describe(outcome.Report, found);
            outcome.Warn(found.Warnings);
        }

        return outcome;
    }

    // A trial only asks whether the size fits the drawing.
    private static InverseRack? Find(InverseSpec spec, Inputs inputs)
    {
        if (!inputs.Context.IsTrial)
        {
            return InverseRack.Find(spec);
        }

        InverseRack.CheckSize(spec);
        return null;
    }

    private static void Describe(Report report, InverseRack found)
    {
        var gear = found.GearSpec;
        string moduleLabel = gear.HelixAngle == 0 ? "Module" : "Normal module";
        report
            .Add("module", moduleLabel, gear.Module, Units.Millimetres)
            .Add("teeth", "Teeth", gear.Teeth)
            .Add("shift", "Profile shift", gear.Shift, Units.Modules)
            .Add("tipDiameter", "Tip diameter", found.TipDiameter, Units.Millimetres)
            .Add("rootDiameter", "Root diameter", found.RootDiameter, Units.Millimetres);
        report
            .Add("pitch", "Pitch", found.Pitch, Units.Millimetres)
            .AddShape(found.Rack)
            .Add("involute", "Involute", found.IsInvolute);
        report
            .Add("deviation", "Given tooth to the one it cuts", found.Deviation, Units.Millimetres)
            .Add("uncut", "What no rack can cut", [.. found.Uncut.Select(DescribeStretch)]);
    }

    private static Report DescribeStretch(UncutStretch stretch) =>
        new Report()
            .Add("side", "Flank", stretch.Side.ToString().ToLowerInvariant())
            .Add("fromDiameter", "From diameter", stretch.FromDiameter, Units.Millimetres)
            .Add("toDiameter", "To diameter", stretch.ToDiameter, Units.Millimetres)
            .Add("stock", "Stock left", stretch.Stock, Units.Millimetres);
}
