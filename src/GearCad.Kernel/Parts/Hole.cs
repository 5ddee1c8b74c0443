namespace GearCad.Kernel;

/// <summary>
/// A contour that runs straight through a part, and whether it goes on through the hub.
/// </summary>
internal readonly record struct Hole(Contour Contour, bool ThroughHub);
