namespace GearCad.Analysis;

/// <summary>One flank at a point of contact.</summary>
/// <param name="Radial">The point's radial coordinate on that gear.</param>
/// <param name="Curvature">κ, positive where the flank is convex.</param>
/// <param name="Speed">How fast the point moves along the flank.</param>
internal readonly record struct FlankContact(double Radial, double Curvature, double Speed);
