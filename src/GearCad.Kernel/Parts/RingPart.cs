namespace GearCad.Kernel;

/// <summary>A part with teeth round its inside.</summary>
internal sealed class RingPart(Tooth tooth, int teeth, double module, double twistRate, Body body)
    : Part(tooth, teeth, PartKind.Ring, module, twistRate, body);
