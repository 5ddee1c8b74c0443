namespace GearCad.Kernel;

/// <summary>A part with teeth round its inside.</summary>
internal sealed class RingPart : RoundPart
{
    public RingPart(
        Tooth tooth,
        int teeth,
        double module,
        double twistRate,
        Body body,
        PressureAngles? angles
    )
        : base(tooth, teeth, module, twistRate, body, angles)
    {
        double usualRim = UsualSizes.RimDiameter(-2 * tooth.RootRadial, module);
        Core = new RingCore(body, usualRim, DeepestRadial);
    }

    public override double Reach => Core.Back;

    private protected override Contour RimContour => Contour.Disc(default, Core.Back);

    internal override Core Core { get; }
}
