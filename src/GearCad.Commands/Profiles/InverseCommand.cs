namespace GearCad.Commands;

/// <summary><c>gearcad inverse</c>.</summary>
internal static class InverseCommand
{
    private static readonly Parameter Flank = new(
        "flank",
        ValueKind.File,
        "A DXF or a table of points of a gear or a ring in the transverse section: "
            + "all of it, a sector, a tooth or one flank, among any other lines."
    )
    {
        Main = true,
        Required = true,
    };

    private static readonly Parameter Module = GearInput.Module with
    {
        Required = false,
        Example = null,
        Otherwise = "the likeliest for the drawing",
    };

    private static readonly Parameter Teeth = GearInput.Teeth with
    {
        Help = "The number of teeth. It also picks one of several gears.",
        Required = false,
        Example = null,
        Otherwise = "counted",
    };

    private static readonly Parameter Center = new(
        "center",
        ValueKind.Text,
        "The gear's axis as x,y, in the drawing's own coordinates. "
            + "Two teeth or more show their own, and this then picks the nearest gear."
    )
    {
        Otherwise = "found, or else the origin",
    };

    private static readonly Parameter Internal = GearInput.Internal with
    {
        Help = "Reads the teeth as a ring's, although no rim is drawn round them.",
    };

    private static readonly Parameter External = Parameter.Switch(
        "external",
        "Reads the teeth as an external gear's, although something like a rim is drawn round them."
    );

    private static readonly Parameter Shift = GearInput.Shift with
    {
        Help = "The profile shift with which the gear was cut. It places the rack's pitch line.",
        Words = [],
        Default = null,
        Otherwise = "0, or what the teeth show",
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
                    [
                        Flank,
                        Module,
                        .. GearInput.Sizes.Where(size => size != GearInput.Module),
                        Teeth,
                        Shift,
                        GearInput.HelixAngle,
                    ]
                ),
                .. Parameter.Under("Drawing", Center, Internal, External, DrawingFile.Unit),
                Tolerance,
            ],
            ToolOutcome.Formats,
            Run
        )
        {
            Examples =
            [
                "inverse --flank gear.dxf -o cutter.dxf",
                "inverse -m 2 -z 20 --flank gear.dxf -o cutter.dxf",
            ],
        };

    private static ToolOutcome Run(Inputs inputs)
    {
        InverseSpec given = new(new([]))
        {
            Module = GearInput.Sizes.Any(inputs.Has) ? GearInput.ReadModule(inputs) : null,
            Teeth = (int?)inputs.Optional(Teeth),
            Shift = inputs.Optional(Shift),
            HelixAngle = inputs.Number(GearInput.HelixAngle),
            Center = ReadCenter(inputs),
            Internal = ReadSide(inputs),
            Unit = DrawingFile.ReadUnit(inputs),
            Tolerance = inputs.Number(Tolerance),
        };
        var found = DrawingFile.Use(inputs, Flank, drawing =>
            Find(given with { Drawing = drawing }, inputs)
        );
        if (found is null)
        {
            return new("rack");
        }

        ToolOutcome outcome = new(
            Invariant($"rack m{found.GearSpec.Module:0.####} for z{found.GearSpec.Teeth}")
        );
        outcome.Sections.Add(new("normal", found.Section));
        Describe(outcome.Report, found);
        outcome.Warn(found.Warnings);
        return outcome;
    }

    // With decimal commas, the two numbers are parted by a semicolon or a space.
    private static Vec2? ReadCenter(Inputs inputs)
    {
        if (inputs.Text(Center)?.Trim(' ', '(', ')', '[', ']') is not { } text)
        {
            return null;
        }

        char separator =
            text.Count(letter => letter == ',') == 1 && !text.Contains(';') ? ',' : ' ';
        string[] cells = text.Replace(", ", " ")
            .Split([separator, ';', ' '], StringSplitOptions.RemoveEmptyEntries);
        return cells is [var x, var y]
            ? new(Values.Number(Center, x), Values.Number(Center, y))
            : throw new DesignException(Center.Name, $"it must be two numbers, such as 105,148.5");
    }

    private static bool? ReadSide(Inputs inputs) =>
        (inputs.Switch(Internal), inputs.Switch(External)) switch
        {
            (true, true) => throw new DesignException(
                External.Name,
                $"--internal says otherwise; give only one of them"
            ),
            (false, false) => null,
            var (isRing, _) => isRing,
        };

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
            .Add(
                "diametralPitch",
                IsInchSize(gear) ? "Diametral pitch" : null,
                gear.DiametralPitch,
                Units.PerInch
            )
            .Add("teeth", "Teeth", gear.Teeth)
            .Add("internal", gear.Internal ? "Ring" : null, gear.Internal)
            .Add("shift", "Profile shift", gear.Shift, Units.Modules)
            .Add("tipDiameter", "Tip diameter", found.TipDiameter, Units.Millimetres)
            .Add("rootDiameter", "Root diameter", found.RootDiameter, Units.Millimetres);
        Vec2 center = found.Unit * found.Center;
        string? Label(string name) => center == default ? null : name;
        report
            .Add(new("center", null, center, Units.Millimetres))
            .Add("centerX", Label("Centre, x"), center.X, Units.Millimetres)
            .Add("centerY", Label("Centre, y"), center.Y, Units.Millimetres)
            .Add(
                "unit",
                found.Unit == 1 ? null : "Drawing's unit",
                DrawingFile.UnitName(found.Unit)
            );
        report
            .Add("pitch", "Pitch", found.Pitch, Units.Millimetres)
            .AddShape(found.Rack)
            .Add("involute", "Involute", found.IsInvolute);
        report
            .Add("deviation", "Given tooth to the one it cuts", found.Deviation, Units.Millimetres)
            .Add("uncut", "What no rack can cut", [.. found.Uncut.Select(DescribeStretch)]);
    }

    private static bool IsInchSize(GearSpec gear) =>
        StandardSizes.DiametralPitches.Any(size =>
            ToothSize.FromDiametralPitch(size.Value) == gear.Module
        );

    private static Report DescribeStretch(UncutStretch stretch) =>
        new Report()
            .Add("side", "Flank", stretch.Side.ToString().ToLowerInvariant())
            .Add("fromDiameter", "From diameter", stretch.FromDiameter, Units.Millimetres)
            .Add("toDiameter", "To diameter", stretch.ToDiameter, Units.Millimetres)
            .Add("stock", "Stock left", stretch.Stock, Units.Millimetres);
}
