namespace GearCad.Kernel;

/// <summary>Part of a circle, less than a whole turn.</summary>
public sealed class Arc : Segment
{
    // In radians. A flatter arc's centre is so far away that rounding there rivals its sag.
    private const double LeastTurn = 1e-7;

    private readonly Vec2 firstSpoke;

    internal Arc(Vec2 start, Vec2 end, Vec2 center, double radius, double turn)
        : base(start, end)
    {
        Center = center;
        Radius = radius;
        Turn = turn;
        firstSpoke = (start - center).Unit;
    }

    /// <summary>The circle's centre.</summary>
    public Vec2 Center { get; }

    /// <summary>The circle's radius, in mm.</summary>
    public double Radius { get; }

    /// <summary>The angle from start to end in degrees, positive anticlockwise.</summary>
    public double SweepAngle => Angles.Degrees(Turn);

    /// <summary>The angle from start to end in radians, positive anticlockwise.</summary>
    public double Turn { get; }

    /// <summary>An arc of a given circle.</summary>
    /// <param name="center">The circle's centre.</param>
    /// <param name="radius">Its radius, in mm.</param>
    /// <param name="startAngle">From +X to the start, in radians.</param>
    /// <param name="turn">From start to end in radians, positive anticlockwise.</param>
    public static Arc About(Vec2 center, double radius, double startAngle, double turn) =>
        new(
            center + Vec2.Polar(radius, startAngle),
            center + Vec2.Polar(radius, startAngle + turn),
            center,
            radius,
            turn
        );

    /// <summary>
    /// The arc that turns through an angle between two points, or the line if it hardly turns.
    /// </summary>
    /// <param name="start">The first point.</param>
    /// <param name="end">The last point.</param>
    /// <param name="turn">In radians, positive anticlockwise.</param>
    public static Segment Between(Vec2 start, Vec2 end, double turn)
    {
        if (Math.Abs(turn) < LeastTurn)
        {
            return new Line(start, end);
        }

        var center = start.Toward(end, 0.5) + 0.5 / Math.Tan(turn / 2) * (end - start).Left;
        return new Arc(start, end, center, center.DistanceTo(start), turn);
    }

    internal override CurvePoint At(double t)
    {
        var spoke = firstSpoke.Rotated(t * Turn);
        var position = t switch
        {
            0 => Start,
            1 => End,
            _ => Center + Radius * spoke,
        };
        var tangent = Turn > 0 ? spoke.Left : spoke.Right;
        return new(position, tangent, Radius * Math.Abs(Turn), Turn);
    }

    /// <inheritdoc/>
    public override Segment Reversed() => new Arc(End, Start, Center, Radius, -Turn);

    internal override Segment Mirrored() =>
        new Arc(Start.Mirrored, End.Mirrored, Center.Mirrored, Radius, -Turn);

    internal override Segment Moved(PlaneMotion motion, Vec2 start, Vec2 end) =>
        new Arc(start, end, motion.Apply(Center), Radius, Turn);
}
