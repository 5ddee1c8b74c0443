namespace GearCad.Kernel;

/// <summary>A part with teeth round its outside: a gear or a sprocket.</summary>
internal sealed class WheelPart(Tooth tooth, int teeth, double module, double twistRate, Body body)
    : Part(tooth, teeth, PartKind.Wheel, module, twistRate, body);
