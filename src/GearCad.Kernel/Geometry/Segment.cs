namespace GearCad.Kernel;

/// <summary>
/// One piece of a contour, as CAD programs store it: a <see cref="Line"/>, an <see cref="Arc"/> or
/// a <see cref="Spline"/>.
/// </summary>
public abstract class Segment : ICurve
{
    private protected Segment(Vec2 start, Vec2 end)
    {
        Start = start;
        End = end;
    }

    /// <summary>The first point.</summary>
    public Vec2 Start { get; }

    /// <summary>The last point.</summary>
    public Vec2 End { get; }

    /// <summary>The point at a parameter, from 0 at the start to 1 at the end.</summary>
    public Vec2 PointAt(double t) => At(t).Position;

    CurvePoint ICurve.At(double t) => At(t);

    internal abstract CurvePoint At(double t);

    /// <summary>The same points, from end to start.</summary>
    public abstract Segment Reversed();

    /// <summary>The reflection in the X axis.</summary>
    internal abstract Segment Mirrored();

    /// <summary>
    /// The moved segment, ending at exactly the given points. They may differ from its own moved
    /// ends by rounding only.
    /// </summary>
    internal abstract Segment Moved(PlaneMotion motion, Vec2 start, Vec2 end);

    /// <summary>The same segment in another place.</summary>
    public Segment Moved(PlaneMotion motion) =>
        Moved(motion, motion.Apply(Start), motion.Apply(End));

    /// <summary>The segment with ends that differ from its own by rounding only.</summary>
    internal Segment WithEnds(Vec2 start, Vec2 end) =>
        start == Start && end == End ? this : Moved(PlaneMotion.None, start, end);
}
