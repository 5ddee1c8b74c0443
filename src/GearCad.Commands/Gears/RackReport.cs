namespace GearCad.Commands;

/// <summary>The figures of a rack as a cutter.</summary>
internal static class RackReport
{
    // An angle that went to radians and back is off in its last digits.
    private const int AngleDecimals = 11;

    /// <summary>Adds the figures that every rack has.</summary>
    public static Report AddShape(this Report report, Rack rack)
    {
        double angle = Math.Round(rack.PressureAngle, AngleDecimals);
        double? coastAngle = rack.IsSymmetric
            ? null
            : Math.Round(rack.CoastPressureAngle, AngleDecimals);
        return report
            .Add("pressureAngle", "Pressure angle", angle, Units.Degrees)
            .Add("coastPressureAngle", "Coast pressure angle", coastAngle, Units.Degrees)
            .Add("addendum", "Addendum", rack.Addendum, Units.Modules)
            .Add("dedendum", "Dedendum", rack.Dedendum, Units.Modules)
            .Add("toolRadius", "Tool radius", rack.ToolRadius, Units.Modules);
    }

    /// <summary>Adds the values in effect, those worked out included.</summary>
    public static Report AddRack(this Report report, Rack rack, Inputs inputs)
    {
        var file = RackInput.IsFile(inputs) ? RackFile.Describe(inputs) : null;
        return report
            .Add("profile", "Profile", RackInput.Name(inputs))
            .Add("profileFile", "Read from the file", file)
            .AddShape(rack)
            .Add("amplitude", "Amplitude", rack.Spec?.Amplitude, Units.Modules)
            .AddPathRadii(inputs)
            .AddReliefs(rack.Spec);
    }

    // The spec holds them in modules. The inputs have them in mm, to the digit that was typed.
    private static Report AddPathRadii(this Report report, Inputs inputs)
    {
        double? radius = inputs.Assumed(RackInput.PathRadius);
        double? rootRadius = inputs.Assumed(RackInput.RootPathRadius);
        string? rootLabel = inputs.Has(RackInput.RootPathRadius) ? "Root path radius" : null;
        return report
            .Add("pathRadius", "Path radius", radius, Units.Millimetres)
            .Add("rootPathRadius", rootLabel, rootRadius, Units.Millimetres);
    }

    private static Report AddReliefs(this Report report, RackSpec? spec) =>
        report
            .Add("protuberance", "Protuberance", spec?.Protuberance, Units.Modules)
            .Add("protuberanceAngle", "Protuberance angle", spec?.ProtuberanceAngle, Units.Degrees)
            .Add("tipRelief", "Tip relief", spec?.TipRelief, Units.Modules)
            .Add("tipReliefLength", "Tip relief length", spec?.TipReliefLength, Units.Modules);
}
