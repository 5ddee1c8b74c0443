namespace GearCad.Kernel;

/// <summary>A part with teeth along one side: a rack.</summary>
internal sealed class BarPart(Tooth tooth, int teeth, double module, double twistRate, Body body)
    : Part(tooth, teeth, PartKind.Bar, module, twistRate, body);
