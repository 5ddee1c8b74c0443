namespace GearCad.Kernel;

/// <summary>A straight segment.</summary>
public sealed class Line : Segment
{
    private readonly Vec2 direction;
    private readonly double length;

    /// <summary>The line between two different points.</summary>
    public Line(Vec2 start, Vec2 end)
        : base(start, end)
    {
        length = start.DistanceTo(end);
        direction = (end - start) / length;
    }

    internal override CurvePoint At(double t) =>
        new(t == 1 ? End : Start.Toward(End, t), direction, length, 0);

    /// <inheritdoc/>
    public override Segment Reversed() => new Line(End, Start);

    internal override Segment Mirrored() => new Line(Start.Mirrored, End.Mirrored);

    internal override Segment Moved(PlaneMotion motion, Vec2 start, Vec2 end) =>
        new Line(start, end);
}
