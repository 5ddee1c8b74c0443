namespace GearCad.Commands;

/// <summary><c>gearcad tool</c>.</summary>
internal static class ToolCommand
{
    private const string OnWheel = "to --kind form-cutter";

    private static readonly Parameter Kind = Parameter.Choice(
        "kind",
        ["rack", "hob", "shaper", "form-cutter"],
        "The kind of tool."
    ) with
    {
        Default = null,
        Otherwise = "rack; for a ring, shaper",
        Example = "rack",
        Main = true,
    };

    private static readonly Parameter Stock = Parameter.Number(
        "stock",
        Units.Millimetres,
        Limits.Gap,
        "What the tool leaves for finishing, along the normal of flank, fillet and root."
    ) with
    {
        Default = "0",
        Only = "to --kind rack or hob",
    };

    private static readonly Parameter Hand = Parameter.Choice(
        "hand",
        ["right", "left"],
        "The hand of the hob's thread."
    ) with
    {
        Default = null,
        Otherwise = "the gear's; for a spur gear, right",
        Only = ToolInput.OnHob,
    };

    private static readonly Parameter WheelDiameter = Parameter.Number(
        "wheel-diameter",
        Units.Millimetres,
        Limits.Size,
        "The diameter of the disc cutter or grinding wheel, where it cuts the middle of the root."
    ) with
    {
        Otherwise = "40 mm and 12 modules; in a ring, at most half its opening",
        Example = "63",
        Only = OnWheel,
    };

    private static readonly Parameter SettingAngle = Parameter.Number(
        "setting-angle",
        Units.Degrees,
        ToolLimits.SettingAngle,
        "The angle from the gear's axis to the wheel's plane, signed as the helix is."
    ) with
    {
        Otherwise = "the helix angle",
        Only = OnWheel + ", on a helical gear",
    };

    public static Command Command { get; } =
        new(
            "tool",
            "The rack, hob, shaper or form cutter that makes a gear.",
            [
                .. Parameter.Under("Tool", Kind, Stock),
                .. ToolInput.GearParameters,
                .. Parameter.Under("Hob", ToolInput.HobDiameter, ToolInput.Starts, Hand),
                .. ToolInput.ShaperParameters,
                .. Parameter.Under("Form cutter", WheelDiameter, SettingAngle),
            ],
            ToolOutcome.Formats,
            Run
        )
        {
            Examples =
            [
                "tool --kind rack -m 2 -z 20 --backlash 0.1 --stock 0.15 -o rack.dxf",
                "tool --kind hob -m 2 -z 20 --profile sine --hob-diameter 63 --starts 2 "
                    + "-o hob.dxf -o hob.csv",
                "tool --kind shaper -m 2 -z 60 --internal --shaper-teeth 25 "
                    + "--curves arcs -o shaper.dxf",
                "tool --kind form-cutter -m 3 -z 30 --helix-angle 25 --wheel-diameter 100 "
                    + "-o wheel.svg",
            ],
        };

    private static ToolOutcome Run(Inputs inputs)
    {
        string kind = ReadKind(inputs);
        var gear = ToolInput.ReadGear(inputs, kind);
        ToolOutcome outcome = new(GearReport.Title(kind + " for", gear.Spec, inputs));
        CuttingTool tool = kind switch
        {
            "rack" => RackCutter.For(gear, new() { Stock = inputs.Number(Stock) }),
            "hob" => Hob.For(gear, ReadHob(inputs, gear)),
            "shaper" => ShaperCutter.For(gear, ReadShaper(inputs, gear)),
            _ => FormCutter.For(gear, ReadFormCutter(inputs, gear)),
        };
        outcome.Sections.AddRange(tool.Sections);
        if (tool is ShaperCutter shaper)
        {
            // Only its section is drawn, so any width serves.
            var part = shaper.ToPart(new Body(Width: gear.Spec.Module));
            outcome.Parts.Add(new("shaper", outcome.Title, part));
        }

        outcome.Warn(tool.Warnings);
        if (!inputs.Context.IsTrial)
        {
            outcome.Report.Add("kind", "Tool", kind).AddTool(tool);
            ToolInput.AddGear(outcome.Report, gear, inputs);
        }

        return outcome;
    }

    private static string ReadKind(Inputs inputs)
    {
        if (inputs.Has(Kind))
        {
            return inputs.Choice(Kind);
        }

        return inputs.Switch(GearInput.Internal) ? "shaper" : "rack";
    }

    private static HobSpec ReadHob(Inputs inputs, Gear gear)
    {
        double stock = inputs.Number(Stock);
        return ToolInput.ReadHob(inputs, gear) with
        {
            Stock = stock,
            Hand = inputs.Has(Hand) ? ReadHand(inputs) : null,
            Tolerance = OutputParameters.OfCurves(inputs),
        };
    }

    private static ThreadHand ReadHand(Inputs inputs) =>
        inputs.Choice(Hand) == "right" ? ThreadHand.Right : ThreadHand.Left;

    private static ShaperCutterSpec ReadShaper(Inputs inputs, Gear gear) =>
        ToolInput.ReadShaper(inputs, gear) with
        {
            Tolerance = OutputParameters.OfCurves(inputs),
        };

    private static FormCutterSpec ReadFormCutter(Inputs inputs, Gear gear)
    {
        double helix = gear.Spec.HelixAngle;
        return new()
        {
            Diameter = inputs.Number(WheelDiameter, FormCutterSpec.UsualDiameter(gear)),
            SettingAngle = helix == 0 ? null : inputs.Number(SettingAngle, helix),
            Tolerance = OutputParameters.OfCurves(inputs),
        };
    }
}
