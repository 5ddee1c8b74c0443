namespace GearCad.Kernel;

/// <summary>
/// Operations that give one exact curve from another. Lines stay lines and arcs stay arcs.
/// </summary>
internal static class Curves
{
    /// <summary>Tangents that differ by less than this, in radians, meet smoothly.</summary>
    public const double SmoothJoint = 1e-6;

    /// <summary>The part between two values of t.</summary>
    public static ICurve Trimmed(this ICurve curve, double from, double to)
    {
        if (from == 0 && to == 1)
        {
            return curve;
        }

        return curve switch
        {
            Line line => new Line(line.PointAt(from), line.PointAt(to)),
            Arc arc => new Arc(
                arc.PointAt(from),
                arc.PointAt(to),
                arc.Center,
                arc.Radius,
                arc.Turn * (to - from)
            ),
            _ => new Curve(t => curve.At(t == 1 ? to : from + (to - from) * t).Paced(to - from)),
        };
    }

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
                double turn = p.Turn * x * y / (gain * gain);
                return new(Map(p.Position), along / gain, p.Speed * gain, turn);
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

        // The parallel of an arc or a corner is an arc, unless it has passed through the centre.
        if (curve is Arc or Fan && At(0) is { Speed: > 0 } start)
        {
            Vec2 center = curve is Arc arc ? arc.Center : curve.At(0).Position;
            double radius = Math.Abs(start.Speed / start.Turn);
            return new Arc(start.Position, At(1).Position, center, radius, start.Turn);
        }

        return new Curve(At);
    }

    /// <summary>
    /// The length of a four-chord polygon on the curve: enough to tell a sliver from a real piece.
    /// </summary>
    public static double RoughLength(this ICurve curve)
    {
        const int Chords = 4;
        double length = 0;
        var previous = curve.At(0).Position;
        for (int i = 1; i <= Chords; i++)
        {
            var next = curve.At((double)i / Chords).Position;
            length += previous.DistanceTo(next);
            previous = next;
        }

        return length;
    }
}
