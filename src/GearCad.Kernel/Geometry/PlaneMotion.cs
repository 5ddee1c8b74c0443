namespace GearCad.Kernel;

/// <summary>
/// A rigid motion of the plane: a turn about the origin, given as a unit vector, and then a shift.
/// </summary>
/// <param name="Turn">Where the turn takes +X: its cosine and sine.</param>
/// <param name="Shift">Where the origin goes, in mm.</param>
public readonly record struct PlaneMotion(Vec2 Turn, Vec2 Shift)
{
    /// <summary>Everything stays where it is.</summary>
    public static PlaneMotion None => new(new(1, 0), default);

    /// <summary>A turn about the origin, anticlockwise in radians.</summary>
    public static PlaneMotion Rotation(double angle) => new(Vec2.Polar(1, angle), default);

    /// <summary>A shift without a turn.</summary>
    public static PlaneMotion Translation(Vec2 shift) => new(new(1, 0), shift);

    /// <summary>A half turn about a point, without the rounding of a sine and cosine.</summary>
    public static PlaneMotion HalfTurn(Vec2 center) => new(new(-1, 0), 2 * center);

    /// <summary>The motion that undoes this one.</summary>
    public PlaneMotion Inverse => new(Turn.Mirrored, -Shift.Times(Turn.Mirrored));

    /// <summary>Where a point goes.</summary>
    public Vec2 Apply(Vec2 point) => point.Times(Turn) + Shift;

    /// <summary>Where a point in space goes. It keeps its Z.</summary>
    public Vec3 Apply(Vec3 point) => Apply(point.Plan).At(point.Z);

    /// <summary>This motion followed by another.</summary>
    public PlaneMotion Then(PlaneMotion next) => new(Turn.Times(next.Turn), next.Apply(Shift));
}
