namespace GearCad.Kernel;

/// <summary>Where a part stands in space: its own origin and axes, as seen from outside.</summary>
public sealed record Placement
{
    // Far above rounding, and far below any angle that someone means.
    private const double MostSkew = 1e-9;

    /// <summary>Places a part. The two directions need not have unit length.</summary>
    /// <param name="origin">Where the part's origin goes, in mm.</param>
    /// <param name="axis">Where its Z axis points.</param>
    /// <param name="xAxis">Where its X axis points.</param>
    /// <exception cref="ArgumentException">The directions are not at right angles.</exception>
    public Placement(Vec3 origin, Vec3 axis, Vec3 xAxis)
    {
        Origin = origin;
        Axis = axis.Unit;
        XAxis = xAxis.Unit;
        if (!(Math.Abs(Axis.Dot(XAxis)) < MostSkew))
        {
            throw new ArgumentException("The X axis must be square to the axis.", nameof(xAxis));
        }
    }

    /// <summary>Places a part on the XY plane, with its axis along Z.</summary>
    public Placement(PlaneMotion motion)
    {
        Origin = motion.Shift.At(0);
        Axis = new(0, 0, 1);
        XAxis = motion.Turn.At(0);
    }

    /// <summary>The part stays as it is made.</summary>
    public static Placement None { get; } = new(PlaneMotion.None);

    /// <summary>The part's origin, in mm.</summary>
    public Vec3 Origin { get; }

    /// <summary>The unit vector along the part's Z axis, about which a wheel turns.</summary>
    public Vec3 Axis { get; }

    /// <summary>The unit vector along the part's X axis, on which a wheel has a tooth.</summary>
    public Vec3 XAxis { get; }

    /// <summary>The placement as seen from +Z; null unless the part's axis is along +Z.</summary>
    public PlaneMotion? InPlan =>
        Axis is { X: 0, Y: 0, Z: > 0 } ? new PlaneMotion(XAxis.Plan, Origin.Plan) : null;

    /// <summary>Where a point of the part goes.</summary>
    public Vec3 Apply(Vec3 point) => Origin + Turn(point);

    /// <summary>Where a direction of the part points.</summary>
    public Vec3 Turn(Vec3 direction) =>
        direction.X * XAxis + direction.Y * Axis.Cross(XAxis) + direction.Z * Axis;

    /// <summary>This placement, within something that has another.</summary>
    public Placement Then(Placement outer) =>
        new(outer.Apply(Origin), outer.Turn(Axis), outer.Turn(XAxis));
}
