namespace GearCad.Commands;

/// <summary>The figures of a tool.</summary>
internal static class ToolReport
{
    private const string Mm = Units.Millimetres;

    // The stock is gauged to a millionth of a module, so further decimals would show only noise.
    private const int StockDecimals = 5;

    public static Report AddTool(this Report report, CuttingTool tool) =>
        tool switch
        {
            RackCutter rack => report.AddNormalSection(rack).AddRackSetting(rack),
            Hob hob => report.AddNormalSection(hob.Rack).AddDiameters(hob).AddThread(hob),
            ShaperCutter shaper => report.AddTeeth(shaper).AddSizes(shaper).AddReach(shaper),
            _ => report.AddFormCutter((FormCutter)tool).AddUndercut((FormCutter)tool),
        };

    private static Report AddNormalSection(this Report report, RackCutter rack) =>
        report
            .Add("pitch", "Normal pitch", rack.Pitch, Mm)
            .Add("thickness", "Normal thickness at the pitch line", rack.Thickness, Mm)
            .Add("tipHeight", "Pitch line to tip", rack.TipHeight, Mm)
            .Add("depth", "Whole depth", rack.Depth, Mm)
            .Add("stock", rack.Stock == 0 ? null : "Finishing stock", rack.Stock, Mm);

    private static Report AddRackSetting(this Report report, RackCutter rack) =>
        report
            .Add("tipWidth", "Flat at the tip", rack.TipWidth, Mm)
            .Add("pitchLineDistance", "Gear's axis to pitch line", rack.PitchLineDistance, Mm);

    private static Report AddDiameters(this Report report, Hob hob) =>
        report
            .Add("outsideDiameter", "Outside diameter", hob.OutsideDiameter, Mm)
            .Add("pitchDiameter", "Pitch diameter", hob.PitchDiameter, Mm)
            .Add("rootDiameter", "Root diameter", hob.RootDiameter, Mm);

    private static Report AddThread(this Report report, Hob hob) =>
        report
            .Add("starts", "Starts", hob.Starts)
            .Add("hand", "Hand", hob.Hand == ThreadHand.Right ? "right" : "left")
            .Add("axialPitch", "Axial pitch", hob.AxialPitch, Mm)
            .Add("axialThickness", "Axial thickness", hob.AxialThickness, Mm)
            .Add("lead", "Lead", hob.Lead, Mm)
            .Add("leadAngle", "Lead angle", hob.LeadAngle, Units.Degrees)
            .Add("settingAngle", "Setting angle", hob.SettingAngle, Units.Degrees)
            .Add("centerDistance", "Centre distance", hob.CenterDistance, Mm);

    private static Report AddTeeth(this Report report, ShaperCutter shaper)
    {
        string? helixLabel = shaper.Lead is null ? null : "Helix angle";
        return report
            .Add("teeth", "Teeth", shaper.Teeth)
            .Add("shift", "Profile shift", shaper.Shift, Units.Modules)
            .Add("helixAngle", helixLabel, shaper.HelixAngle, Units.Degrees)
            .Add("lead", "Lead of the guide", shaper.Lead, Mm);
    }

    private static Report AddSizes(this Report report, ShaperCutter shaper) =>
        report
            .Add("referenceDiameter", "Reference diameter", shaper.ReferenceDiameter, Mm)
            .Add("outsideDiameter", "Outside diameter", shaper.OutsideDiameter, Mm)
            .Add("rootDiameter", "Root diameter", shaper.RootDiameter, Mm)
            .Add("tipWidth", "Flat at the tip", shaper.TipWidth, Mm)
            .Add("centerDistance", "Centre distance", shaper.CenterDistance, Mm);

    private static Report AddReach(this Report report, ShaperCutter shaper)
    {
        double rootStock = Math.Round(shaper.RootStock, StockDecimals);
        double flankStock = Math.Round(shaper.FlankStock, StockDecimals);
        return report
            .Add("formDiameter", "Form diameter that it cuts", shaper.FormDiameter, Mm)
            .Add("rootStock", "Most stock left", rootStock, Mm)
            .Add("flankStock", "Stock left on the flank", flankStock, Mm);
    }

    private static Report AddFormCutter(this Report report, FormCutter cutter) =>
        report
            .Add("diameter", "Diameter", cutter.Diameter, Mm)
            .Add("width", "Width of the profile", cutter.Width, Mm)
            .Add("depth", "Depth of cut", cutter.Depth, Mm)
            .Add("settingAngle", "Setting angle", cutter.SettingAngle, Units.Degrees)
            .Add("centerDistance", "Centre distance", cutter.CenterDistance, Mm);

    // People see these only where the cutter leaves something.
    private static Report AddUndercut(this Report report, FormCutter cutter)
    {
        double stock = Math.Round(cutter.RootStock, StockDecimals);
        double interference = Math.Round(cutter.RackInterference, StockDecimals);
        string? Label(string label) => cutter.RootStock > 0 ? label : null;
        return report
            .Add("formDiameter", Label("Radial flank below a diameter of"), cutter.FormDiameter, Mm)
            .Add("rootStock", Label("Stock left in the undercut"), stock, Mm)
            .Add("rackInterference", Label("A rack's tips dig into it"), interference, Mm);
    }
}
