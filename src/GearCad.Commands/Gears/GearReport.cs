namespace GearCad.Commands;

/// <summary>The figures and title of one gear.</summary>
internal static class GearReport
{
    private const string Mm = Units.Millimetres;

    /// <summary>Adds what a gear shares with its mates.</summary>
    public static Report AddToothing(this Report report, GearSpec spec, bool herringbone)
    {
        bool spur = spec.HelixAngle == 0;
        return report
            .Add("module", spur ? "Module" : "Normal module", spec.Module, Mm)
            .Add("transverseModule", spur ? null : "Transverse module", spec.TransverseModule, Mm)
            .Add("diametralPitch", "Diametral pitch", spec.DiametralPitch, Units.PerInch)
            .Add("herringbone", herringbone ? "Herringbone" : null, herringbone)
            .Add("backlash", spec.Backlash == 0 ? null : "Backlash", spec.Backlash, Mm);
    }

    /// <summary>Adds the gear's own sizes, with those over some gauges.</summary>
    public static Report AddGear(this Report report, Gear gear, Gauges? gauges = null) =>
        report.AddInspected(gear, Inspection.Of(gear, gauges));

    /// <summary>Adds the gear's own sizes, where it has been inspected already.</summary>
    public static Report AddInspected(this Report report, Gear gear, InspectionSizes sizes) =>
        report
            .Add("teeth", "Teeth", gear.Spec.Teeth)
            .Add("internal", gear.Spec.Internal ? "Internal" : null, gear.Spec.Internal)
            .Add("shift", "Profile shift", gear.Spec.Shift, Units.Modules)
            .AddHelixAngle(gear.Spec)
            .Add("lead", "Lead", gear.Lead, Mm)
            .AddDiameters(gear)
            .Add("tipThickness", "Tip thickness", gear.TipThickness, Mm)
            .Add("trimmedHeight", "Tips trimmed over", gear.TrimmedHeight, Mm)
            .Add("undercut", "Undercut", gear.Undercut)
            .Add("shaper", "Shaper", gear.Shaper is { } shaper ? ShaperReport(shaper) : null)
            .AddInspection(gear.Spec, sizes);

    /// <summary>Adds the helix angle, which a spur gear has only in JSON.</summary>
    public static Report AddHelixAngle(this Report report, GearSpec spec)
    {
        string? label = spec.HelixAngle == 0 ? null : "Helix angle";
        return report.Add("helixAngle", label, spec.HelixAngle, Units.Degrees);
    }

    /// <summary>One line that tells this toothing from another.</summary>
    public static string Title(string name, GearSpec spec, Inputs inputs)
    {
        string profile = RackInput.Name(inputs);
        string title = Invariant($"{name} m{spec.Module:0.####} z{spec.Teeth} {profile}");
        if (spec.Shift != 0)
        {
            title += Invariant($" x{spec.Shift:0.####}");
        }

        if (spec.HelixAngle != 0)
        {
            string hand = spec.HelixAngle > 0 ? "RH" : "LH";
            title += Invariant($" helix {Math.Abs(spec.HelixAngle):0.##} {hand}");
        }

        return title;
    }

    private static Report AddDiameters(this Report report, Gear gear)
    {
        double? coastBase = gear.Spec.Rack.IsSymmetric ? null : gear.CoastBaseDiameter;
        return report
            .Add("referenceDiameter", "Reference diameter", gear.ReferenceDiameter, Mm)
            .Add("baseDiameter", "Base diameter", gear.BaseDiameter, Mm)
            .Add("coastBaseDiameter", "Coast base diameter", coastBase, Mm)
            .Add("tipDiameter", "Tip diameter", gear.TipDiameter, Mm)
            .Add("rootDiameter", "Root diameter", gear.RootDiameter, Mm)
            .Add("formDiameter", "Form diameter", gear.FormDiameter, Mm);
    }

    private static Report ShaperReport(Shaper shaper) =>
        new Report()
            .Add("teeth", "Teeth", shaper.Teeth)
            .Add("shift", "Profile shift", shaper.Shift, Units.Modules)
            .Add("toolRadius", "Tip round", shaper.TipRound, Units.Modules);
}
