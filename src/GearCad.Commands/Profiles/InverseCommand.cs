namespace GearCad.Commands;

/// <summary><c>gearcad inverse</c>.</summary>
internal static class InverseCommand
{
    private static readonly Parameter Flank = new(
        "flank",
        ValueKind.File,
        "A DXF or a table of points of one flank, a tooth or a whole external gear, in the transverse section, with its axis at the origin."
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
            "The rack that cuts a given tooth. Its file works as --profile, and so gives the gear's hob and its mate.",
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
        GearSpec blank = new(
            Rack.Involute(),
            GearInput.ReadModule(inputs),
            inputs.Integer(GearInput.Teeth)
        )
        {
            Shift = inputs.Number(Shift),
            HelixAngle = inputs.Number(GearInput.HelixAngle),
        };
        double tolerance = inputs.Number(Tolerance);
        var found = OutlineFile.Use(inputs, Flank, file =>
            Place(file, blank) is var tooth && inputs.Context.IsTrial
                ? null
                : InverseRack.Of(tooth, blank, tolerance)
        );
        ToolOutcome outcome = new(Invariant($"rack m{blank.Module:0.####} for z{blank.Teeth}"));
        if (found is not null)
        {
            outcome.Sections.Add(new("normal", new(RackSections.Normal(found.Spec, 0).Period())));
            Describe(outcome, found);
        }

        return outcome;
    }

    // The tooth in mm, once it is known to belong to a gear of this size.
    private static GivenTooth Place(OutlineFile file, GearSpec blank)
    {
        var radii = file.Outline.Marks.Select(mark => mark.At.Length);
        double root = radii.Min();
        double tip = radii.Max();
        double pitchLine = blank.Radius + blank.Shift * blank.Module;
        double unit = file.Outline.Unit
            ?? (
                Math.Abs(tip * Drawing.MmPerInch - pitchLine)
                    < Limits.ToothDepth.Most * blank.Module
                && tip < pitchLine / 10
                    ? Drawing.MmPerInch
                    : 1
            );
        var tooth = file.Once((unit, blank.Teeth), () =>
            GivenTooth.Of(file.Outline.Scaled(unit), blank.Teeth)
        );
        if (tooth.Teeth is { } counted && counted != blank.Teeth)
        {
            throw new DesignException(
                "teeth",
                $"the teeth in the file are spaced for {counted} around the origin"
            )
            {
                Near = counted,
            };
        }

        double below = (pitchLine - unit * root) / blank.Module;
        double above = (unit * tip - pitchLine) / blank.Module;
        double least = 2 * Limits.ToothDepth.Least;
        return Math.Min(below, above) >= least && Math.Max(below, above) <= Limits.ToothDepth.Most
            ? tooth
            : throw new DesignException(
                "module",
                $"the flank runs from a diameter of {2 * unit * root:0.####} to {2 * unit * tip:0.####} mm, and must cross {2 * pitchLine:0.####}",
                "shift",
                "teeth"
            )
            {
                Near = unit * (4 * root + 5 * tip) / 9 / (pitchLine / blank.Module),
            };
    }

    private static void Describe(Outcome outcome, InverseRack found)
    {
        var (spec, rack) = (found.Spec, found.Spec.Rack);
        outcome
            .Report.Add(
                "module",
                spec.HelixAngle == 0 ? "Module" : "Normal module",
                spec.Module,
                Units.Millimetres
            )
            .Add("teeth", "Teeth", spec.Teeth)
            .Add("shift", "Profile shift", spec.Shift, Units.Modules)
            .Add("tipDiameter", "Tip diameter", 2 * spec.TipRadius, Units.Millimetres)
            .Add("rootDiameter", "Root diameter", 2 * Hobbing.RootRadius(spec), Units.Millimetres)
            .Add("pitch", "Pitch", Math.PI * spec.Module, Units.Millimetres)
            .AddShape(rack)
            .Add("involute", "Involute", rack.Right.Straight && rack.Left.Straight)
            .Add("deviation", "Given tooth to the one it cuts", found.Deviation, Units.Millimetres)
            .Add(
                "uncut",
                "What no rack can cut",
                [
                    .. found.Uncut.Select(stretch =>
                        new Report()
                            .Add("side", "Flank", stretch.Side)
                            .Add(
                                "fromDiameter",
                                "From diameter",
                                stretch.FromDiameter,
                                Units.Millimetres
                            )
                            .Add("toDiameter", "To diameter", stretch.ToDiameter, Units.Millimetres)
                            .Add("stock", "Stock left", stretch.Stock, Units.Millimetres)
                    ),
                ]
            );
        foreach (var (side, from, to, stock) in found.Uncut)
        {
            string flanks = side == "both" ? "the flanks" : $"the {side} flank";
            outcome.Warn(
                $"No rack can cut {flanks} between the diameters {from:0.###} and {to:0.###} mm. This one leaves up to {stock:0.####} mm there."
            );
        }

        if (Math.Abs(rack.Addendum - 1) * spec.Module > 0.001)
        {
            outcome.Warn(
                $"The tooth's addendum is not 1 module. To cut it with this rack, give --addendum {rack.Addendum:0.#####}."
            );
        }
    }
}
