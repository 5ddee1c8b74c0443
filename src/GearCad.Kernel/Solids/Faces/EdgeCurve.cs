namespace GearCad.Kernel;

/// <summary>
/// What an edge lies on: a <see cref="LineCurve"/>, a <see cref="CircleCurve"/> or a
/// <see cref="SplineCurve"/>.
/// </summary>
public abstract class EdgeCurve
{
    private protected EdgeCurve() { }

    internal abstract EdgeCurve Moved(Placement placement);
}

/// <summary>The straight line that starts at its edge's first vertex.</summary>
public sealed class LineCurve : EdgeCurve
{
    internal LineCurve(Vec3 direction) => Direction = direction.Unit;

    /// <summary>The unit vector along it.</summary>
    public Vec3 Direction { get; }

    internal override EdgeCurve Moved(Placement placement) =>
        new LineCurve(placement.Turn(Direction));
}

/// <summary>A circle that runs anticlockwise about its frame's axis, from its X axis.</summary>
public sealed class CircleCurve : EdgeCurve
{
    internal CircleCurve(Placement frame, double radius)
    {
        Frame = frame;
        Radius = radius;
    }

    /// <summary>The centre and the axes.</summary>
    public Placement Frame { get; }

    /// <summary>In mm.</summary>
    public double Radius { get; }

    internal override EdgeCurve Moved(Placement placement) =>
        new CircleCurve(Frame.Then(placement), Radius);
}

/// <summary>A clamped, non-rational B-spline from its edge's first vertex to its last.</summary>
public sealed class SplineCurve : EdgeCurve
{
    private readonly Vec3[] points;

    internal SplineCurve(SplineBasis basis, Vec3[] points)
    {
        Basis = basis;
        this.points = points;
    }

    /// <summary>The degree and the knots.</summary>
    public SplineBasis Basis { get; }

    /// <summary>One for each of the basis's functions.</summary>
    public ReadOnlySpan<Vec3> ControlPoints => points;

    internal override EdgeCurve Moved(Placement placement) =>
        new SplineCurve(Basis, Array.ConvertAll(points, placement.Apply));
}
