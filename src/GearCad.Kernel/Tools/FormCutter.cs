namespace GearCad.Kernel;

/// <summary>
/// The disc cutter or grinding wheel for one tooth space of a gear or a ring. Its one section is
/// the axial one: x runs along its axis, the origin cuts the middle of the root, and its body lies
/// on +Y. Where an undercut is out of its reach, it cuts a radial flank in front of that.
/// </summary>
public sealed class FormCutter : CuttingTool
{
    private readonly FormWheel wheel;
    private readonly double tolerance;
    private readonly Lazy<double> rootStock;
    private readonly Lazy<double> rackInterference;

    private FormCutter(Gear gear, FormCutterSpec spec)
        : base(gear)
    {
        double helix = gear.Spec.HelixAngle;
        Diameter = spec.Diameter ?? FormCutterSpec.UsualDiameter(gear);
        SettingAngle = helix == 0 ? 0 : spec.SettingAngle ?? helix;

        // The other half of the tolerance is left for fitting the profile.
        wheel = new(gear, Diameter, Angles.Radians(SettingAngle), spec.Tolerance / 2);
        Sections = [new("axial", wheel.Profile)];
        tolerance = spec.Tolerance;
        rootStock = new(() => wheel.Filled is { } filled ? wheel.ThickestStock(filled.Radii) : 0);
        rackInterference = new(() => MateTips?.RackDepth() ?? 0);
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

    /// <summary>The diameter from which the flank that it cuts is the gear's own.</summary>
    public double FormDiameter => Math.Max(Gear.FormDiameter, 2 * wheel.Filled?.Radii.Most ?? 0);

    /// <summary>
    /// The thickest stock that it leaves in an undercut; 0 where it cuts the whole space.
    /// </summary>
    public double RootStock => rootStock.Value;

    /// <summary>
    /// How deep the tips of a rack with the gear's addendum would dig into that stock, along the
    /// circle; 0 where they clear it. No external mate digs deeper.
    /// </summary>
    public double RackInterference => rackInterference.Value;

    private MateTips? MateTips => wheel.Filled is { } filled ? new(Gear.Spec, filled) : null;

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

    internal override IEnumerable<DesignWarning> OwnWarnings()
    {
        if (wheel.Filled is null)
        {
            yield break;
        }

        bool touches = RackInterference > tolerance;
        string mates = touches ? "" : " The tips of a rack or of any mate clear that.";
        yield return new(
            WarningKind.UndercutStock,
            $"A form cutter cannot reach into the undercut. This one cuts a radial flank below a "
                + $"diameter of {FormDiameter:0.####} mm, as stock cutters do, and leaves up to "
                + $"{RootStock:0.####} mm there.{mates}"
        )
        {
            Value = RootStock,
            Limit = FormDiameter,
        };
        if (touches)
        {
            yield return StockTouchesMate();
        }
    }

    private DesignWarning StockTouchesMate()
    {
        int? fewest = MateTips!.FewestTouching(tolerance);
        Sentence mates = fewest is null
            ? (Sentence)$"Those of a gear clear it"
            : (Sentence)$"Those of a mate with {fewest} teeth or more touch it too";
        return new(
            WarningKind.StockTouchesMate,
            $"The tips of a rack would dig {RackInterference:0.####} mm into the stock "
                + $"that the form "
                + $"cutter leaves. {mates}. Round or shorten such tips, shift the gear, or hob it."
        )
        {
            Value = RackInterference,
            Limit = fewest,
        };
    }
}
