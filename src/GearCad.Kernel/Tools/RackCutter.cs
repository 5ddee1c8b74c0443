namespace GearCad.Kernel;

/// <summary>
/// The rack-shaped cutter of an external gear. Its one section is the normal one: a pitch from the
/// middle of a space, with the tooth toward −Y and the pitch line on y = 0.
/// </summary>
public sealed class RackCutter : CuttingTool
{
    private RackCutter(Gear gear, double stock)
        : base(gear)
    {
        Stock = stock;
        Tooth = RackSections.Normal(gear.Spec, stock);
        Sections = [new("normal", new(Tooth.Period()))];
    }

    /// <inheritdoc/>
    public override IReadOnlyList<ToolSection> Sections { get; }

    /// <summary>What it leaves for finishing, along the normal of flank, fillet and root.</summary>
    public double Stock { get; }

    /// <summary>pn, the normal pitch.</summary>
    public double Pitch => Tooth.Frame.Pitch;

    /// <summary>The normal thickness of its tooth at the pitch line.</summary>
    public double Thickness => Tooth.Thickness(0);

    /// <summary>Its addendum: from the pitch line to the tip.</summary>
    public double TipHeight => Tooth.TipRadial;

    /// <summary>The whole depth of its tooth.</summary>
    public double Depth => Tooth.TipRadial - Tooth.RootRadial;

    /// <summary>The length of the flat at its tip.</summary>
    public double TipWidth => Math.Max(0, Tooth.TipThickness);

    /// <summary>From the gear's axis to the pitch line at full depth: d/2 + x·m.</summary>
    public double PitchLineDistance => Gear.Spec.Radius + Gear.Spec.Shift * Gear.Spec.Module;

    internal Tooth Tooth { get; }

    /// <summary>The rack cutter that makes a gear.</summary>
    /// <exception cref="DesignException">
    /// The gear is a ring, or the stock or the backlash leaves no tool.
    /// </exception>
    public static RackCutter For(Gear gear, RackCutterSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        spec.Check(gear);
        return new(gear, spec.Stock);
    }
}
