namespace GearCad.Analysis;

/// <summary>A 2 × 2 matrix: a stress, or the effect of one plane vector on another.</summary>
internal readonly record struct Tensor2(double XX, double XY, double YX, double YY)
{
    /// <summary>Of a stress: σ₁, the greater principal stress in the plane.</summary>
    public double GreatestPrincipal => (XX + YY) / 2 + GreatestShear;

    /// <summary>Of a stress: the radius of Mohr's circle.</summary>
    public double GreatestShear => new Vec2((XX - YY) / 2, XY).Length;

    public static Tensor2 operator +(Tensor2 a, Tensor2 b) =>
        new(a.XX + b.XX, a.XY + b.XY, a.YX + b.YX, a.YY + b.YY);

    public static Tensor2 operator -(Tensor2 a, Tensor2 b) =>
        new(a.XX - b.XX, a.XY - b.XY, a.YX - b.YX, a.YY - b.YY);

    public static Tensor2 operator *(double factor, Tensor2 a) =>
        new(factor * a.XX, factor * a.XY, factor * a.YX, factor * a.YY);

    public static Vec2 operator *(Tensor2 a, Vec2 v) =>
        new(a.XX * v.X + a.XY * v.Y, a.YX * v.X + a.YY * v.Y);

    /// <summary>A multiple of the identity.</summary>
    public static Tensor2 Diagonal(double value) => new(value, 0, 0, value);

    /// <summary>a ⊗ b + b ⊗ a.</summary>
    public static Tensor2 Symmetric(Vec2 a, Vec2 b)
    {
        double mixed = a.X * b.Y + a.Y * b.X;
        return new(2 * a.X * b.X, mixed, mixed, 2 * a.Y * b.Y);
    }

    /// <summary>a ⊗ a.</summary>
    public static Tensor2 Square(Vec2 a) => new(a.X * a.X, a.X * a.Y, a.X * a.Y, a.Y * a.Y);
}
