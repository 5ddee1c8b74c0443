namespace GearCad.Commands;

/// <summary>What a rack may need to know of the gears that it cuts.</summary>
/// <param name="Module">The normal module, in mm.</param>
/// <param name="Teeth">The largest tooth count among them.</param>
/// <param name="HelixAngle">In degrees.</param>
internal readonly record struct RackUse(double Module, int Teeth, double HelixAngle);
