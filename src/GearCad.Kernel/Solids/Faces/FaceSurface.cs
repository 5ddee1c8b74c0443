namespace GearCad.Kernel;

/// <summary>
/// What a face lies on: a plane, a cylinder, a cone, a torus or a B-spline. Each is defined as in
/// ISO 10303-42. On a surface of revolution, the angle starts at the frame's X axis.
/// </summary>
public abstract class FaceSurface
{
    private protected FaceSurface() { }

    internal abstract FaceSurface Moved(Placement placement);
}

/// <summary>A plane.</summary>
public sealed class PlaneSurface : FaceSurface
{
    internal PlaneSurface(Placement frame) => Frame = frame;

    /// <summary>Its origin lies in the plane, and its axis is the normal.</summary>
    public Placement Frame { get; }

    internal override FaceSurface Moved(Placement placement) =>
        new PlaneSurface(Frame.Then(placement));
}

/// <summary>A circular cylinder, whose normal points away from the axis.</summary>
public sealed class CylinderSurface : FaceSurface
{
    internal CylinderSurface(Placement frame, double radius)
    {
        Frame = frame;
        Radius = radius;
    }

    /// <summary>The axis, and a point on it.</summary>
    public Placement Frame { get; }

    /// <summary>In mm.</summary>
    public double Radius { get; }

    internal override FaceSurface Moved(Placement placement) =>
        new CylinderSurface(Frame.Then(placement), Radius);
}

/// <summary>
/// A circular cone that widens along its axis, and whose normal points away from it.
/// </summary>
public sealed class ConeSurface : FaceSurface
{
    internal ConeSurface(Placement frame, double radius, double halfAngle)
    {
        Frame = frame;
        Radius = radius;
        HalfAngle = halfAngle;
    }

    /// <summary>The axis, and a point on it.</summary>
    public Placement Frame { get; }

    /// <summary>The radius at the frame's origin, in mm.</summary>
    public double Radius { get; }

    /// <summary>The angle between the axis and the surface, in degrees: between 0 and 90.</summary>
    public double HalfAngle { get; }

    internal override FaceSurface Moved(Placement placement) =>
        new ConeSurface(Frame.Then(placement), Radius, HalfAngle);
}

/// <summary>A torus, whose normal points out of its tube.</summary>
public sealed class TorusSurface : FaceSurface
{
    internal TorusSurface(Placement frame, double majorRadius, double minorRadius)
    {
        Frame = frame;
        MajorRadius = majorRadius;
        MinorRadius = minorRadius;
    }

    /// <summary>The centre and the axis.</summary>
    public Placement Frame { get; }

    /// <summary>From the axis to the middle of the tube, in mm.</summary>
    public double MajorRadius { get; }

    /// <summary>The tube's radius, in mm. It is the lesser of the two.</summary>
    public double MinorRadius { get; }

    internal override FaceSurface Moved(Placement placement) =>
        new TorusSurface(Frame.Then(placement), MajorRadius, MinorRadius);
}

/// <summary>A clamped, non-rational B-spline surface, whose normal is ∂/∂u × ∂/∂v.</summary>
public sealed class SplineSurface : FaceSurface
{
    private readonly Vec3[] points;

    internal SplineSurface(SplineBasis u, SplineBasis v, Vec3[] points)
    {
        U = u;
        V = v;
        this.points = points;
    }

    /// <summary>The degree and the knots from row to row.</summary>
    public SplineBasis U { get; }

    /// <summary>The degree and the knots along a row.</summary>
    public SplineBasis V { get; }

    /// <summary>Row after row: <c>U.Count</c> rows of <c>V.Count</c> points.</summary>
    public ReadOnlySpan<Vec3> ControlPoints => points;

    internal override FaceSurface Moved(Placement placement) =>
        new SplineSurface(U, V, Array.ConvertAll(points, placement.Apply));
}
