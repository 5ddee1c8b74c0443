namespace GearCad.Kernel;

/// <summary>
/// Coordinates in which every tooth looks alike. <em>Level</em> rises from root to tip, in mm. <em>Across</em> is measured from the
/// tooth's centre line toward its right flank, as seen from +Z with the tip up: an angle on a wheel, a length on a rack.
/// </summary>
internal abstract class Chart
{
    /// <summary>The distance across from one tooth to the next.</summary>
    public abstract double Pitch { get; }

    /// <summary>Levels that differ by less than this differ by rounding alone.</summary>
    public abstract double Rounding { get; }

    /// <summary>The motion that completes a reflection in the X axis to one in the tooth's centre line.</summary>
    public abstract Motion AfterMirror { get; }

    /// <summary>The chart of an external gear or sprocket, with a tooth on +X. Level is the radius.</summary>
    public static Chart External(int teeth, double radius) => new Wheel(teeth, radius, 1);

    /// <summary>The chart of a ring, with a tooth on +X. Level is minus the radius.</summary>
    public static Chart Internal(int teeth, double radius) => new Wheel(teeth, radius, -1);

    /// <summary>The chart of a rack whose first tooth points toward −Y, between x = 0 and the pitch. Level is −y.</summary>
    public static Chart Straight(double pitch) => new Bar(pitch);

    public abstract double Level(Vec2 point);

    public abstract double Across(Vec2 point);

    public abstract Vec2 Point(double level, double across);

    /// <summary>The unit vector in which the level rises.</summary>
    public abstract Vec2 Up(Vec2 point);

    /// <summary>The length in mm of one unit across, at a level.</summary>
    public abstract double Scale(double level);

    /// <summary>The level line between two points, along which <see cref="Across"/> falls by <paramref name="width"/>.</summary>
    public abstract Segment Land(Vec2 from, Vec2 to, double level, double width);

    /// <summary>The motion from the first tooth to the one that many places on along the contour.</summary>
    public abstract Motion Step(int teeth);

    /// <summary>A turn anticlockwise, or a rack's shift along +X, by a number of units across.</summary>
    public abstract Motion Advance(double amount);

    /// <summary>A curve reflected in the tooth's centre line and reversed, so that the material stays on its left.</summary>
    public ICurve Opposite(ICurve curve) => curve.Mirrored().Moved(AfterMirror).Reversed();

    private sealed class Wheel(int count, double radius, int side) : Chart
    {
        public override double Pitch => Math.Tau / count;

        public override double Rounding => 2e-14 * radius;

        public override Motion AfterMirror => Motion.None;

        public override double Level(Vec2 point) => side * point.Length;

        public override double Across(Vec2 point) => -side * point.Angle;

        public override Vec2 Point(double level, double across) =>
            Vec2.Polar(side * level, -side * across);

        public override Vec2 Up(Vec2 point) => point / Level(point);

        public override double Scale(double level) => side * level;

        public override Segment Land(Vec2 from, Vec2 to, double level, double width) =>
            new Arc(from, to, default, side * level, side * width);

        public override Motion Step(int teeth) => Advance(side * (teeth % count) * Pitch);

        public override Motion Advance(double amount) => Motion.Rotation(amount);
    }

    private sealed class Bar(double pitch) : Chart
    {
        public override double Pitch => pitch;

        public override double Rounding => 2e-14 * pitch;

        public override Motion AfterMirror => Motion.HalfTurn(new(pitch / 2, 0));

        public override double Level(Vec2 point) => -point.Y;

        public override double Across(Vec2 point) => pitch / 2 - point.X;

        public override Vec2 Point(double level, double across) => new(pitch / 2 - across, -level);

        public override Vec2 Up(Vec2 point) => new(0, -1);

        public override double Scale(double level) => 1;

        public override Segment Land(Vec2 from, Vec2 to, double level, double width) =>
            new Line(from, to);

        public override Motion Step(int teeth) => Advance(teeth * pitch);

        public override Motion Advance(double amount) => Motion.Translation(new(amount, 0));
    }
}
