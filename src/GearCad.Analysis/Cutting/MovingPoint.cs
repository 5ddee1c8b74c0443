namespace GearCad.Analysis;

/// <summary>A point in mm, and its first three derivatives by the roll angle.</summary>
internal readonly record struct MovingPoint(
    Vec2 Position,
    Vec2 Velocity,
    Vec2 Acceleration,
    Vec2 Jerk
);
