namespace GearCad.Commands;

/// <summary>
/// The parameters that <c>tool</c> and <c>cut</c> share: the gear to be made, a hob and a shaper.
/// </summary>
internal static class ToolInput
{
    public const string OnHob = "to --kind hob";

    private const string OnShaper = "to --kind shaper, and to a ring (--internal)";

    public static readonly Parameter HobDiameter = Parameter.Number(
        "hob-diameter",
        Units.Millimetres,
        Limits.Size,
        "The hob's outside diameter."
    ) with
    {
        Otherwise = "40 mm and 12 modules",
        Example = "63",
        Only = OnHob,
    };

    public static readonly Parameter Starts = Parameter.Integer(
        "starts",
        new(1, 50),
        "The number of the hob's threads."
    ) with
    {
        Default = "1",
        Only = OnHob,
    };

    /// <summary>The toothing, without a body.</summary>
    public static IEnumerable<Parameter> GearParameters =>
        [
            .. Parameter.Under(
                "Teeth",
                [
                    .. GearInput.Sizes,
                    GearInput.Teeth,
                    GearInput.Shift,
                    GearInput.Backlash,
                    GearInput.HelixAngle,
                    GearInput.TipDiameter,
                    GearInput.Internal,
                ]
            ),
            .. RackInput.Parameters,
        ];

    public static IEnumerable<Parameter> ShaperParameters =>
        Parameter.Under(
            "Shaper",
            GearInput.ShaperTeeth with
            {
                Help = "The teeth of the pinion-shaped cutter.",
                Otherwise =
                    "two thirds of a ring's; otherwise those of a 100 mm cutter, from 25 to 120",
                Only = OnShaper,
            },
            GearInput.ShaperShift with
            {
                Help =
                    "The shaper's profile shift. For a ring, only an involute shaper can have one of its own.",
                Otherwise = "minus the gear's",
                Only = OnShaper,
            },
            GearInput.ShaperFillet
        );

    /// <summary>A common size of hob or disc cutter, in mm.</summary>
    public static double UsualDiameter(GearSpec spec) => 40 + 12 * spec.Module;

    /// <summary>The gear, once it is clear that a tool of this kind can reach its teeth.</summary>
    public static Gear ReadGear(Inputs inputs, string kind) =>
        kind is "rack" or "hob" && inputs.Switch(GearInput.Internal)
            ? throw new DesignException(
                "kind",
                $"a {kind} cannot cut a ring; it works with --kind shaper"
            )
            : GearInput.ReadGear(inputs);

    public static Hob ReadHob(Inputs inputs, GearSpec spec, Tooth rack) =>
        new(rack, inputs.Number(HobDiameter, UsualDiameter(spec)), inputs.Integer(Starts));

    public static PinionCutter ReadShaper(Inputs inputs, Gear gear) =>
        gear.Spec.Internal
            ? PinionCutter.OfRing(gear)
            : PinionCutter.For(
                gear,
                (int)
                    inputs.Number(
                        GearInput.ShaperTeeth,
                        Math.Clamp(Math.Round(100 / gear.Spec.TransverseModule), 25, 120)
                    ),
                inputs.Number(GearInput.ShaperShift, 0 - gear.Spec.Shift)
            );

    /// <summary>Adds the gear's figures as a group, and its warnings.</summary>
    public static void AddGear(Outcome outcome, Gear gear, Inputs inputs)
    {
        outcome.Report.Add(
            "gear",
            "Gear",
            new Report().AddToothing(gear.Spec, false).AddRack(gear.Spec.Rack, inputs).AddGear(gear)
        );
        GearReport.Warn(outcome, gear, gear.Spec.Internal ? "ring" : "gear", GearInput.Shift);
    }

    /// <summary>
    /// Says exactly where a shaper leaves more than the tolerance on the gear, and returns what it
    /// leaves.
    /// </summary>
    public static Leftover WarnOfShaper(
        Outcome outcome,
        Gear gear,
        PinionCutter shaper,
        double tolerance
    )
    {
        var stock = shaper.Stock(gear);
        if (stock.Most > tolerance)
        {
            string where =
                stock.OnFlank > tolerance
                    ? Invariant($", {stock.OnFlank:0.####} mm of it on the working flank")
                    : ", all of it in the fillet";
            string exact = ExactFlank(shaper) is { } flank
                ? Invariant(
                    $"The flank is exact between diameters of {flank.Least:0.####} and {flank.Most:0.####} mm."
                )
                : "No part of the flank is exact.";
            outcome.Warn(
                $"The shaper leaves up to {stock.Most:0.####} mm more stock than a rack{where}. {exact} More --shaper-teeth leave less."
            );
        }

        return stock;
    }

    /// <summary>The diameters between which a shaper gives both flanks exactly.</summary>
    public static Interval? ExactFlank(PinionCutter shaper) =>
        (shaper.Shaped.Right.Working, shaper.Shaped.Left.Working) is ({ } right, { } left)
            ? new(
                2 * Math.Abs(Math.Max(right.Least, left.Least)),
                2 * Math.Abs(Math.Min(right.Most, left.Most))
            )
            : null;
}
