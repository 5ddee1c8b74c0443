namespace GearCad.Kernel;

/// <summary>The surface that a transverse section sweeps as it turns about its axis.</summary>
internal static class Helicoid
{
    /// <summary>
    /// 1 / cos βb, where βb is the angle by which the surface's normal tilts out of the transverse
    /// plane. A distance along the section's normal is this many times that along the surface's.
    /// </summary>
    /// <param name="twistRate">The section's turn per mm along the axis, in radians.</param>
    /// <param name="lever">
    /// The distance of the section's normal from the axis: an involute's base radius. With a
    /// radius instead, the result is 1 / cos β for the helix at that radius.
    /// </param>
    public static double Secant(double twistRate, double lever)
    {
        double tangent = twistRate * lever;
        return Math.Sqrt(1 + tangent * tangent);
    }

    /// <summary>cos βb at a point of the section.</summary>
    public static double Cosine(double twistRate, CurvePoint point) =>
        1 / Secant(twistRate, point.Position.Dot(point.Tangent));
}
