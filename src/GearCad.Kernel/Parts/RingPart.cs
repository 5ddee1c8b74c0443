namespace GearCad.Kernel;

/// <summary>A part with teeth round its inside.</summary>
internal sealed class RingPart : RoundPart
{
    public RingPart(Tooth tooth, int teeth, double module, double twistRate, Body body)
        : base(tooth, teeth, module, twistRate, body) =>
        Core = new(body, Kind, module, tooth.RootRadial, DeepestRadial);

    public override double Reach => Core.Back;

    public override Contour Rim => Contour.Disc(default, Core.Back);

    internal override PartKind Kind => PartKind.Ring;

    internal override Core Core { get; }
}
