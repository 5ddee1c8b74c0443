namespace GearCad.Kernel;

/// <summary>
/// A curve's state at one value of its parameter t. The tangent is kept apart from the speed, so it
/// stays defined where the curve stands still (a corner's fan of normals) or runs backward (beyond
/// a cusp). Material lies to the left of the tangent.
/// </summary>
/// <param name="Position">The point.</param>
/// <param name="Tangent">The unit tangent.</param>
/// <param name="Speed">d(position)/dt along the tangent; negative beyond a cusp.</param>
/// <param name="Turn">d(tangent's angle)/dt, anticlockwise.</param>
internal readonly record struct CurvePoint(Vec2 Position, Vec2 Tangent, double Speed, double Turn)
{
    /// <summary>The unit normal, out of the material.</summary>
    public Vec2 Normal => Tangent.Right;

    /// <summary>κ, positive where the material is convex.</summary>
    public double Curvature => Turn / Speed;

    public static CurvePoint FromDerivatives(Vec2 position, Vec2 first, Vec2 second)
    {
        double speed = first.Length;
        return new(position, first / speed, speed, first.Cross(second) / (speed * speed));
    }

    public CurvePoint Moved(PlaneMotion motion) =>
        new(motion.Apply(Position), Tangent.Times(motion.Turn), Speed, Turn);

    /// <summary>
    /// The same point when the parameter advances <paramref name="rate"/> times as fast.
    /// </summary>
    public CurvePoint Paced(double rate) => new(Position, Tangent, Speed * rate, Turn * rate);
}

/// <summary>An exact plane curve, smooth for t from 0 to 1.</summary>
internal interface ICurve
{
    CurvePoint At(double t);
}

/// <summary>A curve given by a function of t.</summary>
internal sealed class Curve(Func<double, CurvePoint> at) : ICurve
{
    public CurvePoint At(double t) => at(t);
}

/// <summary>
/// Operations that give one exact curve from another. Lines stay lines and arcs stay arcs.
/// </summary>
internal static class Curves
{
    /// <summary>Tangents that differ by less than this angle meet smoothly.</summary>
    public const double SmoothJoint = 1e-6;

    /// <summary>The part between two values of t.</summary>
    public static ICurve Trimmed(this ICurve curve, double from, double to) =>
        curve switch
        {
            _ when from == 0 && to == 1 => curve,
            Line line => new Line(line.At(from).Position, line.At(to).Position),
            Arc arc => new Arc(
                arc.At(from).Position,
                arc.At(to).Position,
                arc.Center,
                arc.Radius,
                arc.Turn * (to - from)
            ),
            _ => new Curve(t => curve.At(t == 1 ? to : from + (to - from) * t).Paced(to - from)),
        };

    /// <summary>The same points from end to start, with the material on the other side.</summary>
    public static ICurve Reversed(this ICurve curve) =>
        curve is Segment segment
            ? segment.Reversed()
            : new Curve(t =>
            {
                var p = curve.At(1 - t);
                return new(p.Position, -p.Tangent, p.Speed, -p.Turn);
            });

    public static ICurve Moved(this ICurve curve, PlaneMotion motion) =>
        curve is Segment segment
            ? segment.Moved(motion)
            : new Curve(t => curve.At(t).Moved(motion));

    /// <summary>The reflection in the X axis, which puts the material on the other side.</summary>
    public static ICurve Mirrored(this ICurve curve) =>
        curve is Segment segment
            ? segment.Mirrored()
            : new Curve(t =>
            {
                var p = curve.At(t);
                return new(p.Position.Mirrored, p.Tangent.Mirrored, p.Speed, -p.Turn);
            });

    /// <summary>
    /// The curve with its coordinates multiplied by two positive factors, and then shifted.
    /// </summary>
    public static ICurve Stretched(this ICurve curve, double x, double y, Vec2 shift = default)
    {
        Vec2 Map(Vec2 p) => new(x * p.X + shift.X, y * p.Y + shift.Y);
        return curve switch
        {
            Line line => new Line(Map(line.Start), Map(line.End)),
            Arc arc when x == y => new Arc(
                Map(arc.Start),
                Map(arc.End),
                Map(arc.Center),
                x * arc.Radius,
                arc.Turn
            ),
            _ => new Curve(t =>
            {
                var p = curve.At(t);
                Vec2 along = new(x * p.Tangent.X, y * p.Tangent.Y);
                double gain = along.Length;
                return new(
                    Map(p.Position),
                    along / gain,
                    p.Speed * gain,
                    p.Turn * x * y / (gain * gain)
                );
            }),
        };
    }

    /// <summary>
    /// The parallel curve at a distance out of the material, with whatever cusps and loops that
    /// gives.
    /// </summary>
    public static ICurve Offset(this ICurve curve, double distance)
    {
        CurvePoint At(double t)
        {
            var p = curve.At(t);
            return new(
                p.Position + distance * p.Normal,
                p.Tangent,
                p.Speed + distance * p.Turn,
                p.Turn
            );
        }

        if (curve is Line)
        {
            return new Line(At(0).Position, At(1).Position);
        }

        if (curve is Arc or Fan && At(0) is { Speed: > 0 } start)
        {
            var center = curve is Arc arc ? arc.Center : curve.At(0).Position;
            return new Arc(
                start.Position,
                At(1).Position,
                center,
                Math.Abs(start.Speed / start.Turn),
                start.Turn
            );
        }

        return new Curve(At);
    }

    /// <summary>
    /// The length of a four-chord polygon on the curve: enough to tell a speck from a real piece.
    /// </summary>
    public static double RoughLength(this ICurve curve)
    {
        double length = 0;
        var previous = curve.At(0).Position;
        for (int i = 1; i <= 4; i++)
        {
            var next = curve.At(i / 4.0).Position;
            length += previous.DistanceTo(next);
            previous = next;
        }

        return length;
    }
}

/// <summary>A sharp corner: one point, at which the tangent swings through an angle.</summary>
internal sealed class Fan(Vec2 corner, Vec2 firstTangent, double turn) : ICurve
{
    /// <summary>The fan between two tangents, or null where they meet smoothly.</summary>
    public static Fan? Between(Vec2 corner, Vec2 from, Vec2 to) =>
        from.AngleTo(to) is var angle && Math.Abs(angle) > 1e-9 ? new(corner, from, angle) : null;

    public CurvePoint At(double t) => new(corner, firstTangent.Rotated(t * turn), 0, turn);
}
