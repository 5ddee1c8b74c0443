namespace GearCad.Kernel;

/// <summary>
/// The pinion-shaped cutter of a gear or a ring. Its one section is the transverse one of the tooth
/// on +X. A ring's shaper gives the ring exactly. An external gear's is the fullest that never cuts
/// into the gear, and may leave stock where a rack leaves none.
/// </summary>
public sealed class ShaperCutter : CuttingTool
{
    private readonly double tolerance;
    private readonly Lazy<StockLeft> stock;

    private ShaperCutter(Gear gear, PinionCutter cutter, double tolerance)
        : base(gear)
    {
        this.tolerance = tolerance;
        Cutter = cutter;
        stock = new(() => cutter.Stock(gear));
        Sections = [new("transverse", new(cutter.Tooth.Period()))];
    }

    /// <inheritdoc/>
    public override IReadOnlyList<ToolSection> Sections { get; }

    /// <summary>z0, the number of its teeth.</summary>
    public int Teeth => Cutter.Spec.Teeth;

    /// <summary>x0, its profile shift in modules.</summary>
    public double Shift => Cutter.Spec.Shift;

    /// <summary>Its helix angle at the reference circle; positive is right hand.</summary>
    public double HelixAngle => Cutter.Spec.HelixAngle;

    /// <summary>The lead of the machine's helical guide; null for a spur gear.</summary>
    public double? Lead => TwistRate == 0 ? null : Math.Tau / Math.Abs(TwistRate);

    /// <summary>d0, the diameter of its reference circle.</summary>
    public double ReferenceDiameter => 2 * Cutter.Spec.Radius;

    /// <summary>The diameter over its tips.</summary>
    public double OutsideDiameter => 2 * Cutter.Tooth.TipRadial;

    /// <summary>The diameter at the bottom of its tooth spaces.</summary>
    public double RootDiameter => 2 * Cutter.Tooth.RootRadial;

    /// <summary>The length of the land at its tip.</summary>
    public double TipWidth => Math.Max(0, Cutter.Tooth.TipThickness);

    /// <summary>From the gear's axis to its own, at full depth.</summary>
    public double CenterDistance => Cutter.CenterDistance;

    /// <summary>
    /// The gear's diameter from which it cuts both flanks exactly; null if it does so nowhere.
    /// </summary>
    public double? FormDiameter => ExactFlank()?.FromDiameter;

    /// <summary>The thickest stock that it leaves anywhere, beyond what a rack leaves.</summary>
    public double RootStock => stock.Value.Most;

    /// <summary>The thickest such stock on the working flank.</summary>
    public double FlankStock => stock.Value.OnFlank;

    internal PinionCutter Cutter { get; }

    private double TwistRate => Math.Tan(Angles.Radians(HelixAngle)) / Cutter.Spec.Radius;

    /// <summary>The shaper that makes a gear or a ring.</summary>
    /// <exception cref="DesignException">
    /// A value is out of range, or such a shaper has no tooth at the gear's depth.
    /// </exception>
    public static ShaperCutter For(Gear gear, ShaperCutterSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        spec.Check(gear);
        if (gear.Spec.Internal)
        {
            return new(gear, PinionCutter.OfRing(gear), spec.Tolerance);
        }

        int teeth = spec.Teeth ?? ShaperCutterSpec.UsualTeeth(gear);
        double shift = spec.Shift ?? ShaperCutterSpec.UsualShift(gear);
        return new(gear, PinionCutter.For(gear, teeth, shift), spec.Tolerance);
    }

    /// <summary>The cutter as a solid part, with the same section along its whole width.</summary>
    /// <exception cref="DesignException">As for <see cref="Gear.ToPart"/>.</exception>
    public Part ToPart(Body body)
    {
        ArgumentNullException.ThrowIfNull(body);
        return new WheelPart(Cutter.Tooth, Teeth, Cutter.Spec.Module, TwistRate, body);
    }

    internal override IEnumerable<DesignWarning> OwnWarnings()
    {
        if (RootStock > tolerance)
        {
            yield return new(
                WarningKind.ShaperStock,
                $"The shaper leaves up to {RootStock:0.####} mm more stock than a rack, "
                    + $"{WhereStockLies()}. {WhereExact()}"
            )
            {
                Value = RootStock,
                Parameters = ["shaper-teeth"],
                Limit = tolerance,
            };
        }
    }

    private Sentence WhereStockLies()
    {
        if (FlankStock > tolerance)
        {
            return $"{FlankStock:0.####} mm of it on the working flank";
        }

        return $"all of it in the fillet";
    }

    private Sentence WhereExact()
    {
        if (ExactFlank() is (var from, var to))
        {
            return $"The flank is exact between diameters of {from:length} and {to:0.####} mm.";
        }

        return $"No part of the flank is exact.";
    }

    // Where both flanks that it cuts are the gear's own, from the root's side to the tip's.
    private (double FromDiameter, double ToDiameter)? ExactFlank()
    {
        var shaped = Cutter.Shaped;
        if (shaped.Right.Working is not { } right || shaped.Left.Working is not { } left)
        {
            return null;
        }

        double from = Math.Max(right.Least, left.Least);
        double to = Math.Min(right.Most, left.Most);
        return (2 * Math.Abs(from), 2 * Math.Abs(to));
    }
}
