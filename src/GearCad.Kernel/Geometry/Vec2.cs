namespace GearCad.Kernel;

/// <summary>A point or direction in the plane of a gear's face.</summary>
/// <param name="X">The X coordinate; for a point, in mm.</param>
/// <param name="Y">The Y coordinate; for a point, in mm.</param>
public readonly record struct Vec2(double X, double Y)
{
    /// <summary>The distance from the origin.</summary>
    public double Length => Math.Sqrt(X * X + Y * Y);

    /// <summary>The anticlockwise angle from +X in radians, from −π to π.</summary>
    public double Angle => Math.Atan2(Y, X);

    /// <summary>The same direction with a length of 1.</summary>
    public Vec2 Unit => this / Length;

    /// <summary>A quarter turn anticlockwise.</summary>
    public Vec2 Left => new(-Y, X);

    /// <summary>A quarter turn clockwise.</summary>
    public Vec2 Right => new(Y, -X);

    /// <summary>The reflection in the X axis.</summary>
    public Vec2 Mirrored => new(X, -Y);

    /// <summary>The sum.</summary>
    public static Vec2 operator +(Vec2 a, Vec2 b) => new(a.X + b.X, a.Y + b.Y);

    /// <summary>The difference.</summary>
    public static Vec2 operator -(Vec2 a, Vec2 b) => new(a.X - b.X, a.Y - b.Y);

    /// <summary>The opposite.</summary>
    public static Vec2 operator -(Vec2 a) => new(-a.X, -a.Y);

    /// <summary>A multiple.</summary>
    public static Vec2 operator *(double factor, Vec2 a) => new(factor * a.X, factor * a.Y);

    /// <summary>A fraction.</summary>
    public static Vec2 operator /(Vec2 a, double divisor) => new(a.X / divisor, a.Y / divisor);

    /// <summary>The point at a radius, and an anticlockwise angle from +X in radians.</summary>
    public static Vec2 Polar(double radius, double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return new(radius * cos, radius * sin);
    }

    /// <summary>The scalar product.</summary>
    public double Dot(Vec2 other) => X * other.X + Y * other.Y;

    /// <summary>The Z of the vector product: positive if the other is to the left.</summary>
    public double Cross(Vec2 other) => X * other.Y - Y * other.X;

    /// <summary>The distance to another point.</summary>
    public double DistanceTo(Vec2 other) => (other - this).Length;

    /// <summary>The anticlockwise angle to the other direction in radians, from −π to π.</summary>
    public double AngleTo(Vec2 other) => Math.Atan2(Cross(other), Dot(other));

    /// <summary>
    /// The complex product: a rotation when <paramref name="turn"/> is a unit vector.
    /// </summary>
    internal Vec2 Times(Vec2 turn) => new(X * turn.X - Y * turn.Y, X * turn.Y + Y * turn.X);

    /// <summary>Turned anticlockwise by an angle in radians.</summary>
    internal Vec2 Rotated(double angle) => Times(Polar(1, angle));

    /// <summary>The point at a share of the way to another.</summary>
    public Vec2 Toward(Vec2 other, double share) => this + share * (other - this);

    /// <summary>The same point in space, at a height.</summary>
    public Vec3 At(double z) => new(X, Y, z);

    /// <summary>The coordinates in brackets.</summary>
    public override string ToString() => FormattableString.Invariant($"({X}, {Y})");
}
