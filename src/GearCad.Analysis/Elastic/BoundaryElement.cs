namespace GearCad.Analysis;

/// <summary>
/// A smooth stretch of a body's boundary, with the material on its left: a quartic in a coordinate
/// ξ from −1 to 1.
/// </summary>
internal sealed class BoundaryElement
{
    // A stretch is halved until its middle is this many of its lengths from a singular point. Six
    // Gauss nodes then integrate a kernel to about seven digits.
    private const double ClearLengths = 0.9;

    // In ξ. Halving stops here, where what is left of a logarithm is negligible.
    private const double ShortestStretch = 1e-5;

    private static readonly GaussRule Fine = new(6);

    // The coefficients of ξ⁰ to ξ⁴.
    private readonly Vec2 c0;
    private readonly Vec2 c1;
    private readonly Vec2 c2;
    private readonly Vec2 c3;
    private readonly Vec2 c4;

    /// <param name="curve">The boundary, at an even pace from 0 to 1.</param>
    /// <param name="isHeld">Whether it cannot move. Otherwise it is free.</param>
    public BoundaryElement(Func<double, Vec2> curve, bool isHeld)
    {
        // Through both ends, the middle, and Lobatto's points ±√(3/7).
        const double InnerSquared = 3.0 / 7;
        double inner = Math.Sqrt(InnerSquared);
        var (start, end) = (curve(0), curve(1));
        var (before, after) = (curve((1 - inner) / 2), curve((1 + inner) / 2));
        c0 = curve(0.5);
        var outerOdd = (end - start) / 2;
        var outerEven = (end + start) / 2 - c0;
        c3 = (outerOdd - (after - before) / (2 * inner)) / (1 - InnerSquared);
        c4 = (outerEven - ((after + before) / 2 - c0) / InnerSquared) / (1 - InnerSquared);
        c1 = outerOdd - c3;
        c2 = outerEven - c4;
        Length = start.DistanceTo(c0) + c0.DistanceTo(end);
        IsHeld = isHeld;
    }

    public bool IsHeld { get; }

    public Vec2 Middle => c0;

    /// <summary>Its length, roughly.</summary>
    public double Length { get; }

    public Vec2 PositionAt(double xi) => c0 + xi * (c1 + xi * (c2 + xi * (c3 + xi * c4)));

    /// <summary>The derivative of the position.</summary>
    public Vec2 VelocityAt(double xi) => c1 + xi * (2 * c2 + xi * (3 * c3 + 4 * xi * c4));

    /// <summary>A point of a quadrature, from its weight in ξ.</summary>
    public BoundaryPoint PointAt(double xi, double weight)
    {
        var velocity = VelocityAt(xi);
        double speed = velocity.Length;
        return new(xi, PositionAt(xi), velocity.Right / speed, weight * speed);
    }

    /// <summary>Adds a quadrature that closes in on a point where a kernel is singular.</summary>
    public void AddPointsToward(Vec2 singular, double from, double to, List<BoundaryPoint> points)
    {
        double middle = (from + to) / 2;
        double length = Length * (to - from) / 2;
        bool isClear = PositionAt(middle).DistanceTo(singular) > ClearLengths * length;
        if (isClear || !(to - from > ShortestStretch))
        {
            AddPoints(from, to, points);
            return;
        }

        AddPointsToward(singular, from, middle, points);
        AddPointsToward(singular, middle, to, points);
    }

    /// <summary>Adds a quadrature for a function that is smooth between two values of ξ.</summary>
    public void AddPoints(double from, double to, List<BoundaryPoint> points)
    {
        double half = (to - from) / 2;
        for (int i = 0; i < Fine.Order; i++)
        {
            points.Add(PointAt(from + half * (1 + Fine.Nodes[i]), half * Fine.Weights[i]));
        }
    }
}
