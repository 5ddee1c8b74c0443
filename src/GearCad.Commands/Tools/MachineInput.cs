namespace GearCad.Commands;

/// <summary>
/// The parameters of G-code. The defaults suit a slender cutter in mild steel on a light machine.
/// </summary>
internal static class MachineInput
{
    private const string PerMinute = "mm/min";
    private const string Milled = "with --process mill";

    public static readonly Parameter CutterDiameter = Parameter.Number(
        "cutter-diameter",
        Units.Millimetres,
        new(0.001, 1000),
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
        new(0.001, 1000),
        "The greatest depth of one pass.",
        "a quarter of the cutter's diameter"
    );

    public static readonly Parameter FinishStock = Milling(
        "finish-stock",
        new(0, 100),
        "What roughing leaves for a finishing pass. 0 cuts to size at once.",
        "a twentieth of the cutter's diameter, up to 0.2 mm"
    );

    public static readonly Parameter SafeHeight = Milling(
        "safe-height",
        new(0.1, 1000),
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
        new(0.01, 100_000),
        "The feed along the path."
    ) with
    {
        Otherwise =
            "the spindle speed times the cutter's diameter over 150; for a wire 2, for a laser 300",
        Example = "100",
    };

    public static readonly Parameter PlungeFeed = Parameter.Number(
        "plunge-feed",
        PerMinute,
        new(0.01, 100_000),
        "The feed downward."
    ) with
    {
        Otherwise = "a third of the feed",
        Example = "30",
        Only = Milled,
    };

    public static readonly Parameter SpindleSpeed = Parameter.Integer(
        "spindle-speed",
        new(1, 200_000),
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
        new(1, 100_000),
        "The laser's S word. In grbl, full power is 1000."
    ) with
    {
        Default = "250",
        Only = "with --process laser",
    };

    public static readonly Parameter LeadRadius = Parameter.Number(
        "lead-radius",
        Units.Millimetres,
        new(0, 1000),
        "The radius of the tangent arcs into and out of each cut. It shrinks where there is no room."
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

    public static Machining Read(Inputs inputs, Part part)
    {
        double diameter = inputs.Optional(CutterDiameter)
            ?? throw new DesignException(
                CutterDiameter.Name,
                $"G-code needs the diameter of the end mill, or the kerf of the wire or laser"
            );
        double lead = inputs.Number(LeadRadius, Math.Max(diameter, 1));
        switch (inputs.Choice(Process))
        {
            case "wire":
                return new(CuttingProcess.Wire, diameter, inputs.Number(Feed, 2), lead);
            case "laser":
                return new(CuttingProcess.Laser, diameter, inputs.Number(Feed, 300), lead)
                {
                    Power = inputs.Integer(LaserPower),
                };
        }

        double speed = inputs.Number(
            SpindleSpeed,
            Math.Min(10_000, 10 * Math.Ceiling(3000 / (Math.PI * diameter)))
        );
        double feed = inputs.Number(Feed, Math.Ceiling(speed * diameter / 150));
        return new(CuttingProcess.Mill, diameter, feed, lead)
        {
            Power = (int)speed,
            Depth = inputs.Number(CutDepth, part.Body.Width),
            StepDown = inputs.Number(StepDown, diameter / 4),
            PlungeFeed = inputs.Number(PlungeFeed, Math.Ceiling(feed / 0.3) / 10),
            SafeHeight = inputs.Number(SafeHeight),
            FinishStock = inputs.Number(FinishStock, Math.Min(diameter / 20, 0.2)),
            Climb = inputs.Choice(Direction) == "climb",
        };
    }

    private static Parameter Milling(string name, Interval range, string help, string? otherwise) =>
        Parameter.Number(name, Units.Millimetres, range, help) with
        {
            Otherwise = otherwise,
            Only = Milled,
        };
}
