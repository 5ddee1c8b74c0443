namespace GearCad.Kernel;

/// <summary>The choices for a <see cref="RackCutter"/>.</summary>
public sealed record RackCutterSpec : ToolSpec
{
    /// <summary>
    /// What the tool leaves for finishing, in mm along the normal of flank, fillet and root.
    /// </summary>
    public double Stock { get; init; }

    private protected override string ExternalOnlyName => "rack";

    internal override void Check(Gear gear)
    {
        base.Check(gear);
        Limits.Gap.Check("stock", Stock);
    }
}
