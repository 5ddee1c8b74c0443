namespace GearCad.Analysis;

/// <summary>
/// The differential geometry of a swept surface r(s, Z) at one point, in mm. s is the length along
/// the transverse section, with the material on its left. The second form is signed so that convex
/// material has positive curvature.
/// </summary>
/// <param name="Position">The point, in the section at Z = 0.</param>
/// <param name="Normal">The unit normal, out of the material.</param>
/// <param name="E">r_s·r_s, which is 1.</param>
/// <param name="F">r_s·r_Z.</param>
/// <param name="G">r_Z·r_Z.</param>
/// <param name="L">−r_ss·n.</param>
/// <param name="M">−r_sZ·n.</param>
/// <param name="N">−r_ZZ·n.</param>
public readonly record struct SurfacePoint(
    Vec3 Position,
    Vec3 Normal,
    double E,
    double F,
    double G,
    double L,
    double M,
    double N
)
{
    /// <summary>The greater principal curvature, in 1/mm.</summary>
    public double GreatestCurvature => Principal(1);

    /// <summary>The lesser principal curvature, in 1/mm.</summary>
    public double LeastCurvature => Principal(-1);

    /// <summary>
    /// The surface that a section's point sweeps as it turns about the axis or slides along +X, at
    /// given rates per mm of Z.
    /// </summary>
    internal static SurfacePoint Of(CurvePoint point, double turnRate, double slideRate)
    {
        // r_Z is this drift in the plane, and one along Z.
        var drift = turnRate * point.Position.Left + new Vec2(slideRate, 0);
        var normal = point.Normal.At(-point.Normal.Dot(drift)).Unit;
        double cosTilt = normal.Plan.Dot(point.Normal);
        return new(
            point.Position.At(0),
            normal,
            E: 1,
            F: point.Tangent.Dot(drift),
            G: 1 + drift.Dot(drift),
            L: point.Curvature * cosTilt,
            M: turnRate * cosTilt,
            N: turnRate * turnRate * point.Position.Dot(normal.Plan)
        );
    }

    // The root of larger size comes from the formula and the other from their product, so that
    // neither is lost to cancellation.
    private double Principal(int sign)
    {
        double area = E * G - F * F;
        double mean = (E * N - 2 * F * M + G * L) / (2 * area);
        double gaussian = (L * N - M * M) / area;
        double large = mean + Math.CopySign(Math.Sqrt(Math.Max(0, mean * mean - gaussian)), mean);
        double small = large == 0 ? 0 : gaussian / large;
        return sign > 0 ? Math.Max(large, small) : Math.Min(large, small);
    }
}
