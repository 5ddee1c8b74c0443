namespace GearCad.Kernel;

/// <summary>The choices for a <see cref="FormCutter"/>.</summary>
public sealed record FormCutterSpec : ToolSpec
{
    /// <summary>
    /// The diameter in mm where it cuts the middle of the root, or null for
    /// <see cref="UsualDiameter"/>.
    /// </summary>
    public double? Diameter { get; init; }

    /// <summary>
    /// Σ in degrees, from the gear's axis to the wheel's plane and signed as the helix is, or null
    /// for the helix angle. A spur gear allows only 0.
    /// </summary>
    public double? SettingAngle { get; init; }

    /// <summary>40 mm and 12 modules; in a ring, at most half of its opening.</summary>
    public static double UsualDiameter(Gear gear)
    {
        double common = CommonDiameter(gear);
        return gear.Spec.Internal ? Math.Min(common, gear.Spec.TipRadius) : common;
    }

    internal override void Check(Gear gear)
    {
        base.Check(gear);
        Limits.Size.Check("wheel-diameter", Diameter);
        ToolLimits.SettingAngle.Check("setting-angle", SettingAngle);
        if (gear.Spec.HelixAngle == 0 && SettingAngle is not (null or 0))
        {
            throw new DesignException("setting-angle", $"for a spur gear it must be 0")
            {
                Near = 0,
            };
        }
    }
}
