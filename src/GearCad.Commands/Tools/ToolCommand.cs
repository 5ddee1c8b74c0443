namespace GearCad.Commands;

/// <summary><c>gearcad tool</c>.</summary>
internal static class ToolCommand
{
    private const string Mm = Units.Millimetres;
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
        Mm,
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
        Mm,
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
        new(-80, 80),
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
                "tool --kind hob -m 2 -z 20 --profile sine --hob-diameter 63 --starts 2 -o hob.dxf -o hob.csv",
                "tool --kind shaper -m 2 -z 60 --internal --shaper-teeth 25 --curves arcs -o shaper.dxf",
                "tool --kind form-cutter -m 3 -z 30 --helix-angle 25 --wheel-diameter 100 -o wheel.svg",
            ],
        };

    private static ToolOutcome Run(Inputs inputs)
    {
        string kind =
            inputs.Has(Kind) ? inputs.Choice(Kind)
            : inputs.Switch(GearInput.Internal) ? "shaper"
            : "rack";
        var gear = ToolInput.ReadGear(inputs, kind);
        ToolOutcome outcome = new(GearReport.Title(kind + " for", gear.Spec, inputs));
        outcome.Report.Add("kind", "Tool", kind);
        Action<ToolOutcome, Gear, Inputs> add = kind switch
        {
            "rack" => AddRack,
            "hob" => AddHob,
            "shaper" => AddShaper,
            _ => AddWheel,
        };
        add(outcome, gear, inputs);
        ToolInput.AddGear(outcome, gear, inputs);
        return outcome;
    }

    private static void AddRack(ToolOutcome outcome, Gear gear, Inputs inputs)
    {
        var rack = ReadRack(outcome, gear, inputs);
        outcome.Sections.Add(new("normal", new(rack.Period())));
        outcome
            .Report.Add("tipWidth", "Flat at the tip", Math.Max(0, rack.TipThickness), Mm)
            .Add("pitchLineDistance", "Gear's axis to pitch line", PitchLine(gear.Spec), Mm);
    }

    private static void AddHob(ToolOutcome outcome, Gear gear, Inputs inputs)
    {
        var spec = gear.Spec;
        var hob = ToolInput.ReadHob(inputs, spec, ReadRack(outcome, gear, inputs));
        bool right = inputs.Has(Hand) ? inputs.Choice(Hand) == "right" : spec.HelixAngle >= 0;
        double lead = Angles.Degrees(hob.LeadAngle);
        double shortfall = inputs.Context.IsTrial
            ? 0
            : hob.Shortfall(spec.TipRadius - PitchLine(spec));
        outcome.Sections.AddRange([
            new("axial", new(hob.Axial.Period())),
            new("normal", new(hob.Normal())),
        ]);
        outcome
            .Report.Add(
                "outsideDiameter",
                "Outside diameter",
                2 * (hob.Radius + hob.Axial.TipRadial),
                Mm
            )
            .Add("pitchDiameter", "Pitch diameter", 2 * hob.Radius, Mm)
            .Add("rootDiameter", "Root diameter", 2 * (hob.Radius + hob.Axial.RootRadial), Mm)
            .Add("starts", "Starts", hob.Starts)
            .Add("hand", "Hand", right ? "right" : "left")
            .Add("axialPitch", "Axial pitch", hob.Axial.Frame.Pitch, Mm)
            .Add("axialThickness", "Axial thickness", hob.Axial.Thickness(0), Mm)
            .Add("lead", "Lead", hob.Lead, Mm)
            .Add("leadAngle", "Lead angle", lead, Units.Degrees)
            .Add(
                "settingAngle",
                "Setting angle",
                spec.HelixAngle - (right ? lead : -lead),
                Units.Degrees
            )
            .Add("centerDistance", "Centre distance", PitchLine(spec) + hob.Radius, Mm);
        if (shortfall > OutputParameters.OfCurves(inputs))
        {
            outcome.Warn(
                $"No thread follows the rack's sharpest bend: the hob may leave {shortfall:0.####} mm there. Fewer --starts leave less."
            );
        }
    }

    private static void AddShaper(ToolOutcome outcome, Gear gear, Inputs inputs)
    {
        var shaper = ToolInput.ReadShaper(inputs, gear);
        var (spec, tooth) = (shaper.Spec, shaper.Tooth);
        double twist = Math.Tan(Angles.Radians(spec.HelixAngle)) / spec.Radius;
        var stock = inputs.Context.IsTrial
            ? default
            : ToolInput.WarnOfShaper(outcome, gear, shaper, OutputParameters.OfCurves(inputs));
        outcome.Parts.Add(
            new(
                "shaper",
                outcome.Title,
                new WheelPart(tooth, spec.Teeth, spec.Module, twist, new(spec.Module))
            )
        );
        outcome.Sections.Add(new("transverse", new(tooth.Period())));
        outcome
            .Report.Add("teeth", "Teeth", spec.Teeth)
            .Add("shift", "Profile shift", spec.Shift, Units.Modules)
            .Add("helixAngle", twist == 0 ? null : "Helix angle", spec.HelixAngle, Units.Degrees)
            .Add("lead", "Lead of the guide", twist == 0 ? null : Math.Tau / Math.Abs(twist), Mm)
            .Add("referenceDiameter", "Reference diameter", 2 * spec.Radius, Mm)
            .Add("outsideDiameter", "Outside diameter", 2 * tooth.TipRadial, Mm)
            .Add("rootDiameter", "Root diameter", 2 * tooth.RootRadial, Mm)
            .Add("tipWidth", "Flat at the tip", Math.Max(0, tooth.TipThickness), Mm)
            .Add("centerDistance", "Centre distance", shaper.CenterDistance, Mm)
            .Add(
                "formDiameter",
                "Form diameter that it cuts",
                ToolInput.ExactFlank(shaper)?.Least,
                Mm
            )
            .Add("rootStock", "Most stock left", Math.Round(stock.Most, 5), Mm)
            .Add("flankStock", "Stock left on the flank", Math.Round(stock.OnFlank, 5), Mm);
    }

    private static void AddWheel(ToolOutcome outcome, Gear gear, Inputs inputs)
    {
        var spec = gear.Spec;
        double usual = Math.Min(
            ToolInput.UsualDiameter(spec),
            spec.Internal ? spec.TipRadius : double.MaxValue
        );
        double diameter = inputs.Number(WheelDiameter, usual);
        double angle = spec.HelixAngle == 0 ? 0 : inputs.Number(SettingAngle, spec.HelixAngle);
        FormWheel wheel = new(
            gear,
            diameter,
            Angles.Radians(angle),
            OutputParameters.OfCurves(inputs) / 2
        );
        outcome.Sections.Add(new("axial", new(wheel.Profile)));
        outcome
            .Report.Add("diameter", "Diameter", diameter, Mm)
            .Add("width", "Width of the profile", wheel.Width, Mm)
            .Add("depth", "Depth of cut", gear.Tooth.TipRadial - gear.Tooth.RootRadial, Mm)
            .Add("settingAngle", "Setting angle", angle, Units.Degrees)
            .Add("centerDistance", "Centre distance", wheel.CenterDistance, Mm);
    }

    // The rack's normal section, and the figures of it that a hob shares.
    private static Tooth ReadRack(ToolOutcome outcome, Gear gear, Inputs inputs)
    {
        double stock = inputs.Number(Stock);
        var rack = RackSections.Normal(gear.Spec, stock);
        outcome
            .Report.Add("pitch", "Normal pitch", rack.Frame.Pitch, Mm)
            .Add("thickness", "Normal thickness at the pitch line", rack.Thickness(0), Mm)
            .Add("tipHeight", "Pitch line to tip", rack.TipRadial, Mm)
            .Add("depth", "Whole depth", rack.TipRadial - rack.RootRadial, Mm)
            .Add("stock", stock == 0 ? null : "Finishing stock", stock, Mm);
        return rack;
    }

    private static double PitchLine(GearSpec spec) => spec.Radius + spec.Shift * spec.Module;
}
