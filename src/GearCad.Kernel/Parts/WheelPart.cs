namespace GearCad.Kernel;

/// <summary>A part with teeth round its outside: a gear or a sprocket.</summary>
internal sealed class WheelPart : RoundPart
{
    public WheelPart(
        Tooth tooth,
        int teeth,
        double module,
        double twistRate,
        Body body,
        PressureAngles? angles = null
    )
        : base(tooth, teeth, module, twistRate, body, angles) =>
        Core = new WheelCore(body, DeepestRadial);

    public override double Reach => Tooth.TipRadial;

    public override Contour? Hub =>
        Core.HubRadius > 0 ? Contour.Disc(default, Core.HubRadius) : null;

    internal override Core Core { get; }
}
