namespace GearCad.Analysis;

/// <summary>A point of an outline, which has the material on its left.</summary>
/// <param name="Position">The point.</param>
/// <param name="Tangent">The unit tangent.</param>
internal readonly record struct OutlinePoint(Vec2 Position, Vec2 Tangent)
{
    /// <summary>The unit normal, into the material.</summary>
    public Vec2 Inward => Tangent.Left;

    /// <summary>The point reflected in the Y axis, with the material still on its left.</summary>
    public OutlinePoint Opposite => new(new(-Position.X, Position.Y), Tangent.Mirrored);

    public OutlinePoint Moved(PlaneMotion motion) =>
        new(motion.Apply(Position), Tangent.Times(motion.Turn));
}
