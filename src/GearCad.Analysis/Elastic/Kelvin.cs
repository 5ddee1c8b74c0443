namespace GearCad.Analysis;

/// <summary>
/// Kelvin's solution for a line force in an endless solid, in plane strain and with a Young's
/// modulus of 1: the kernels U, T, D and S of the boundary element method. In each, the ray runs
/// from the point that is asked about to the point of the boundary.
/// </summary>
/// <param name="poissonRatio">ν.</param>
/// <param name="reach">
/// The distance at which the logarithm vanishes. It must be well beyond the body's size, since at
/// one size near that the equations are singular.
/// </param>
internal sealed class Kelvin(double poissonRatio, double reach)
{
    private readonly double shearModulus = 1 / (2 * (1 + poissonRatio));
    private readonly double scale = 1 / (4 * Math.PI * (1 - poissonRatio));
    private readonly double compressibility = 1 - 2 * poissonRatio;

    /// <summary>U: the displacement that a force causes.</summary>
    public Tensor2 Displacement(Vec2 ray)
    {
        double squared = ray.Dot(ray);
        double factor = scale / (2 * shearModulus);
        double even = factor * (3 - 4 * poissonRatio) * Math.Log(reach * reach / squared) / 2;
        double along = factor / squared;
        double mixed = along * ray.X * ray.Y;
        return new(even + along * ray.X * ray.X, mixed, mixed, even + along * ray.Y * ray.Y);
    }

    /// <summary>T: the traction that a force causes on a boundary with an outward normal.</summary>
    public Tensor2 Traction(Vec2 ray, Vec2 normal)
    {
        double inverse = 1 / ray.Dot(ray);
        double outward = -scale * inverse * ray.Dot(normal);
        double even = compressibility * outward;
        double along = 2 * outward * inverse;
        double mixed = along * ray.X * ray.Y;
        double skew = scale * compressibility * inverse * ray.Cross(normal);
        return new(
            even + along * ray.X * ray.X,
            mixed + skew,
            mixed - skew,
            even + along * ray.Y * ray.Y
        );
    }

    /// <summary>D: the stress that a force causes.</summary>
    public Tensor2 StressOfForce(Vec2 ray, Vec2 force)
    {
        double distance = ray.Length;
        var unit = ray / distance;
        double along = unit.Dot(force);
        var spread = Tensor2.Symmetric(force, unit) - Tensor2.Diagonal(along);
        return scale / distance * (compressibility * spread + 2 * along * Tensor2.Square(unit));
    }

    /// <summary>S: the stress that a displacement of the boundary takes away.</summary>
    public Tensor2 StressOfDisplacement(Vec2 ray, Vec2 normal, Vec2 displacement)
    {
        double squared = ray.Dot(ray);
        var unit = ray / Math.Sqrt(squared);
        double facing = unit.Dot(normal);
        double along = unit.Dot(displacement);
        double opening = normal.Dot(displacement);
        double even = 2 * compressibility * facing * along - (1 - 4 * poissonRatio) * opening;
        var sum =
            Tensor2.Diagonal(even)
            + (2 * compressibility * opening - 8 * facing * along) * Tensor2.Square(unit)
            + 2 * poissonRatio * Tensor2.Symmetric(facing * displacement + along * normal, unit)
            + compressibility * Tensor2.Symmetric(normal, displacement);
        return 2 * shearModulus * scale / squared * sum;
    }
}
