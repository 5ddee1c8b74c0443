namespace GearCad.Kernel;

/// <summary>
/// One piece of a contour, as CAD programs store it: a <see cref="Line"/>, an <see cref="Arc"/> or
/// a <see cref="Spline"/>.
/// </summary>
public abstract class Segment : ICurve
{
    private protected Segment(Vec2 start, Vec2 end) => (Start, End) = (start, end);

    /// <summary>The first point.</summary>
    public Vec2 Start { get; }

    /// <summary>The last point.</summary>
    public Vec2 End { get; }

    /// <summary>The point at a parameter, from 0 at the start to 1 at the end.</summary>
    public Vec2 PointAt(double t) => At(t).Position;

    CurvePoint ICurve.At(double t) => At(t);

    internal abstract CurvePoint At(double t);

    public abstract Segment Reversed();

    internal abstract Segment Mirrored();

    /// <summary>
    /// The moved segment, ending at exactly the given points. They may differ from its own moved
    /// ends by rounding only.
    /// </summary>
    internal abstract Segment Moved(PlaneMotion motion, Vec2 start, Vec2 end);

    public Segment Moved(PlaneMotion motion) =>
        Moved(motion, motion.Apply(Start), motion.Apply(End));

    internal Segment WithEnds(Vec2 start, Vec2 end) =>
        start == Start && end == End ? this : Moved(PlaneMotion.None, start, end);
}

/// <summary>A straight segment.</summary>
public sealed class Line : Segment
{
    private readonly Vec2 direction;
    private readonly double length;

    public Line(Vec2 start, Vec2 end)
        : base(start, end)
    {
        length = start.DistanceTo(end);
        direction = (end - start) / length;
    }

    internal override CurvePoint At(double t) =>
        new(t == 1 ? End : Start.Toward(End, t), direction, length, 0);

    public override Segment Reversed() => new Line(End, Start);

    internal override Segment Mirrored() => new Line(Start.Mirrored, End.Mirrored);

    internal override Segment Moved(PlaneMotion motion, Vec2 start, Vec2 end) =>
        new Line(start, end);
}

/// <summary>Part of a circle, less than a whole turn.</summary>
public sealed class Arc : Segment
{
    private readonly Vec2 firstSpoke;

    internal Arc(Vec2 start, Vec2 end, Vec2 center, double radius, double turn)
        : base(start, end) =>
        (Center, Radius, Turn, firstSpoke) = (center, radius, turn, (start - center).Unit);

    /// <summary>The circle's centre.</summary>
    public Vec2 Center { get; }

    /// <summary>The circle's radius, in mm.</summary>
    public double Radius { get; }

    /// <summary>The angle from start to end in degrees, positive anticlockwise.</summary>
    public double SweepAngle => Angles.Degrees(Turn);

    /// <summary>The angle from start to end in radians, positive anticlockwise.</summary>
    public double Turn { get; }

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
    public static Segment Between(Vec2 start, Vec2 end, double turn)
    {
        if (Math.Abs(turn) < 1e-7)
        {
            return new Line(start, end);
        }

        var center = start.Toward(end, 0.5) + 0.5 / Math.Tan(turn / 2) * (end - start).Left;
        return new Arc(start, end, center, center.DistanceTo(start), turn);
    }

    internal override CurvePoint At(double t)
    {
        var spoke = firstSpoke.Rotated(t * Turn);
        var position =
            t == 0 ? Start
            : t == 1 ? End
            : Center + Radius * spoke;
        return new(position, Turn > 0 ? spoke.Left : spoke.Right, Radius * Math.Abs(Turn), Turn);
    }

    public override Segment Reversed() => new Arc(End, Start, Center, Radius, -Turn);

    internal override Segment Mirrored() =>
        new Arc(Start.Mirrored, End.Mirrored, Center.Mirrored, Radius, -Turn);

    internal override Segment Moved(PlaneMotion motion, Vec2 start, Vec2 end) =>
        new Arc(start, end, motion.Apply(Center), Radius, Turn);
}
