namespace GearCad.Commands;

/// <summary>The parameters of G-code.</summary>
internal static class MachineInput
{
    private const string PerMinute = "mm/min";
    private const string Milled = "with --process mill";

    public static readonly Parameter CutterDiameter = Parameter.Number(
        "cutter-diameter",
        Units.Millimetres,
        MachiningLimits.CutterDiameter,
        "The end mill's diameter, or the kerf of a wire or a laser. G-code needs it."
    ) with
    {
        Example = "1",
    };

    public static readonly Parameter Process = Parameter.Choice(
        "process",
        ["mill", "wire", "laser"],
        "What does the cutting. A wire or a laser takes one pass."
    );

    public static readonly Parameter CutDepth = Milling(
        "cut-depth",
        Limits.Size,
        "How far below the top of the stock the last pass runs.",
        "the face width"
    );

    public static readonly Parameter StepDown = Milling(
        "step-down",
        MachiningLimits.StepDown,
        "The greatest depth of one pass.",
        "a quarter of the cutter's diameter"
    );

    public static readonly Parameter FinishStock = Milling(
        "finish-stock",
        MachiningLimits.FinishStock,
        "What roughing leaves for a finishing pass. 0 cuts to size at once.",
        "a twentieth of the cutter's diameter, up to 0.2 mm"
    );

    public static readonly Parameter SafeHeight = Milling(
        "safe-height",
        MachiningLimits.SafeHeight,
        "The height of rapid moves above the stock.",
        null
    ) with
    {
        Default = "5",
    };

    public static readonly Parameter Direction = Parameter.Choice(
        "milling",
        ["climb", "conventional"],
        "The way round, for a spindle that turns clockwise."
    ) with
    {
        Only = Milled,
    };

    public static readonly Parameter Feed = Parameter.Number(
        "feed",
        PerMinute,
        MachiningLimits.Feed,
        "The feed along the path."
    ) with
    {
        Otherwise =
            "the spindle speed times the cutter's diameter over 150; "
            + "for a wire 2, for a laser 300",
        Example = "100",
    };

    public static readonly Parameter PlungeFeed = Parameter.Number(
        "plunge-feed",
        PerMinute,
        MachiningLimits.Feed,
        "The feed downward."
    ) with
    {
        Otherwise = "a third of the feed",
        Example = "30",
        Only = Milled,
    };

    public static readonly Parameter SpindleSpeed = Parameter.Integer(
        "spindle-speed",
        MachiningLimits.SpindleSpeed,
        "The spindle's speed."
    ) with
    {
        Unit = "rpm",
        Otherwise = "30 m/min at the cutter's edge, up to 10000 rpm",
        Example = "8000",
        Only = Milled,
    };

    public static readonly Parameter LaserPower = Parameter.Integer(
        "laser-power",
        MachiningLimits.LaserPower,
        "The laser's S word. In grbl, full power is 1000."
    ) with
    {
        Default = "250",
        Only = "with --process laser",
    };

    public static readonly Parameter LeadRadius = Parameter.Number(
        "lead-radius",
        Units.Millimetres,
        MachiningLimits.LeadRadius,
        "The radius of the tangent arcs into and out of each cut. "
            + "It shrinks where there is no room."
    ) with
    {
        Otherwise = "the cutter's diameter, and at least 1 mm",
        Example = "2",
    };

    public static Parameter[] Parameters =>
        [
            CutterDiameter,
            Process,
            CutDepth,
            StepDown,
            FinishStock,
            Direction,
            Feed,
            PlungeFeed,
            SpindleSpeed,
            SafeHeight,
            LeadRadius,
            LaserPower,
        ];

    public static MachiningSpec Read(Inputs inputs, Part part)
    {
        double diameter = inputs.Optional(CutterDiameter)
            ?? throw new DesignException(
                CutterDiameter.Name,
                $"G-code needs the diameter of the end mill, or the kerf of the wire or laser"
            );
        MachiningSpec spec = new(diameter) { Process = ReadProcess(inputs) };
        if (MachiningSettings.For(part, spec).Milling is { } usual)
        {
            return ReadMill(inputs, part, spec, usual);
        }

        spec = ReadPath(inputs, part, spec);
        bool laser = spec.Process == CuttingProcess.Laser;
        return laser ? spec with { LaserPower = inputs.Integer(LaserPower) } : spec;
    }

    private static CuttingProcess ReadProcess(Inputs inputs) =>
        inputs.Choice(Process) switch
        {
            "wire" => CuttingProcess.Wire,
            "laser" => CuttingProcess.Laser,
            _ => CuttingProcess.Mill,
        };

    private static MachiningSpec ReadPath(Inputs inputs, Part part, MachiningSpec spec)
    {
        var usual = MachiningSettings.For(part, spec);
        return spec with
        {
            LeadRadius = Given(inputs, LeadRadius, usual.LeadRadius),
            Feed = Given(inputs, Feed, usual.Feed),
        };
    }

    // The usual feed follows from the spindle's speed, and the usual plunge from the feed.
    private static MachiningSpec ReadMill(
        Inputs inputs,
        Part part,
        MachiningSpec spec,
        MillingSettings usual
    )
    {
        spec = spec with { SpindleSpeed = (int?)Given(inputs, SpindleSpeed, usual.SpindleSpeed) };
        spec = ReadPath(inputs, part, spec);
        double usualPlunge = MachiningSettings.For(part, spec).Milling!.PlungeFeed;
        return spec with
        {
            CutDepth = Given(inputs, CutDepth, usual.CutDepth),
            StepDown = Given(inputs, StepDown, usual.StepDown),
            PlungeFeed = Given(inputs, PlungeFeed, usualPlunge),
            SafeHeight = inputs.Number(SafeHeight),
            FinishStock = Given(inputs, FinishStock, usual.FinishStock),
            Direction =
                inputs.Choice(Direction) == "climb"
                    ? MillingDirection.Climb
                    : MillingDirection.Conventional,
        };
    }

    // The value that was given, or null to leave it to the library. A usual value may lie outside
    // the range that a given one must keep to.
    private static double? Given(Inputs inputs, Parameter parameter, double usual)
    {
        inputs.Assume(parameter, usual);
        return inputs.Optional(parameter);
    }

    private static Parameter Milling(string name, Interval range, string help, string? otherwise) =>
        Parameter.Number(name, Units.Millimetres, range, help) with
        {
            Otherwise = otherwise,
            Only = Milled,
        };
}
