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
        ToolLimits.Starts,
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
                    .. HelixInput.Parameters,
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
                    "The shaper's profile shift. "
                    + "For a ring, only an involute shaper can have one of its own.",
                Otherwise = "minus the gear's",
                Only = OnShaper,
            },
            GearInput.ShaperFillet
        );

    /// <summary>The gear, once it is clear that a tool of this kind can reach its teeth.</summary>
    public static Gear ReadGear(Inputs inputs, string kind)
    {
        if (inputs.Switch(GearInput.Internal))
        {
            Usual(kind).CheckCutsRings();
        }

        return GearInput.ReadGear(inputs);
    }

    public static HobSpec ReadHob(Inputs inputs, Gear gear) =>
        new()
        {
            Diameter = inputs.Number(HobDiameter, HobSpec.UsualDiameter(gear)),
            Starts = inputs.Integer(Starts),
        };

    /// <summary>An external gear's shaper. A ring's has been read with the ring.</summary>
    public static ShaperCutterSpec ReadShaper(Inputs inputs, Gear gear)
    {
        if (gear.Spec.Internal)
        {
            return new();
        }

        return new()
        {
            Teeth = (int)inputs.Number(GearInput.ShaperTeeth, ShaperCutterSpec.UsualTeeth(gear)),
            Shift = inputs.Number(GearInput.ShaperShift, ShaperCutterSpec.UsualShift(gear)),
        };
    }

    /// <summary>Adds the gear's figures as a group.</summary>
    public static void AddGear(Report report, Gear gear, Inputs inputs)
    {
        var figures = new Report()
            .AddToothing(gear.Spec, herringbone: false)
            .AddRack(gear.Spec.Rack, inputs)
            .AddGear(gear);
        report.Add("gear", "Gear", figures);
    }

    // The tool that a word of --kind stands for, with its usual values.
    private static ToolSpec Usual(string kind) =>
        kind switch
        {
            "rack" => new RackCutterSpec(),
            "hob" => new HobSpec(),
            "shaper" => new ShaperCutterSpec(),
            _ => new FormCutterSpec(),
        };
}
