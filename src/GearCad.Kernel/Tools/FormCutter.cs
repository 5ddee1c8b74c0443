namespace GearCad.Kernel;

/// <summary>
/// The disc cutter or grinding wheel for one tooth space of a gear or a ring. Its one section is
/// the axial one: x runs along its axis, the origin cuts the middle of the root, and its body lies
/// on +Y.
/// </summary>
public sealed class FormCutter : CuttingTool
{
    private readonly FormWheel wheel;

    private FormCutter(Gear gear, FormCutterSpec spec)
        : base(gear)
    {
        double helix = gear.Spec.HelixAngle;
        Diameter = spec.Diameter ?? FormCutterSpec.UsualDiameter(gear);
        SettingAngle = helix == 0 ? 0 : spec.SettingAngle ?? helix;

        // The other half of the tolerance is left for fitting the profile.
        wheel = new(gear, Diameter, Angles.Radians(SettingAngle), spec.Tolerance / 2);
        Sections = [new("axial", wheel.Profile)];
    }

    /// <inheritdoc/>
    public override IReadOnlyList<ToolSection> Sections { get; }

    /// <summary>Its diameter where it cuts the middle of the root.</summary>
    public double Diameter { get; }

    /// <summary>Σ, from the gear's axis to its plane, signed as the helix is.</summary>
    public double SettingAngle { get; }

    /// <summary>The width of the profile, with the straight ends that clear the blank.</summary>
    public double Width => wheel.Width;

    /// <summary>The depth of cut: the whole depth of the gear's teeth.</summary>
    public double Depth => Gear.Tooth.TipRadial - Gear.Tooth.RootRadial;

    /// <summary>From the gear's axis to its own, toward the tooth space.</summary>
    public double CenterDistance => wheel.CenterDistance;

    /// <summary>The form cutter that makes a gear or a ring.</summary>
    /// <exception cref="DesignException">
    /// A value is out of range, or the wheel is too small for the teeth, too large for a ring, or
    /// would gouge a flank.
    /// </exception>
    public static FormCutter For(Gear gear, FormCutterSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        spec.Check(gear);
        return new(gear, spec);
    }
}
