namespace GearCad.Kernel;

/// <summary>A point or direction in space. A gear's axis is Z.</summary>
/// <param name="X">The X coordinate; for a point, in mm.</param>
/// <param name="Y">The Y coordinate; for a point, in mm.</param>
/// <param name="Z">The Z coordinate; for a point, in mm.</param>
public readonly record struct Vec3(double X, double Y, double Z)
{
    /// <summary>X and Y: the point as seen along Z.</summary>
    public Vec2 Plan => new(X, Y);

    /// <summary>The distance from the origin.</summary>
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The same direction with a length of 1.</summary>
    public Vec3 Unit => 1 / Length * this;

    /// <summary>The sum.</summary>
    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>The difference.</summary>
    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>A multiple.</summary>
    public static Vec3 operator *(double factor, Vec3 a) =>
        new(factor * a.X, factor * a.Y, factor * a.Z);

    /// <summary>The scalar product.</summary>
    public double Dot(Vec3 other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The vector product, by the right-hand rule.</summary>
    public Vec3 Cross(Vec3 other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>The coordinates in brackets.</summary>
    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");
}
