namespace GearCad.Kernel;

/// <summary>
/// Coordinates in which the teeth of gears, rings and racks look alike. The <em>radial</em>
/// coordinate rises from root to tip, in mm: it is the radius, negative on a ring as in ISO 21771,
/// and on a rack the height above the pitch line. <em>Across</em> is measured from the tooth's
/// centre line toward its right flank, as seen from +Z with the tip up: an angle in radians on a
/// wheel, and a length on a rack.
/// </summary>
internal abstract class ToothFrame
{
    // As a share of the radius or the pitch: about a hundred times the last digit of a double.
    private const double RelativeRounding = 2e-14;

    /// <summary>The distance across from one tooth to the next.</summary>
    public abstract double Pitch { get; }

    /// <summary>The radius of the reference circle; null on a rack.</summary>
    public abstract double? ReferenceRadius { get; }

    /// <summary>
    /// Radial coordinates that differ by less than this differ by rounding alone.
    /// </summary>
    public abstract double Rounding { get; }

    /// <summary>
    /// 1 where an <see cref="Advance"/> runs along the contour, and −1 on a ring.
    /// </summary>
    public virtual int Sense => 1;

    /// <summary>
    /// The motion that completes a reflection in the X axis to one in the tooth's centre line.
    /// </summary>
    public abstract PlaneMotion AfterMirror { get; }

    /// <summary>
    /// The frame of an external gear or sprocket, with a tooth on +X. Radial is the radius.
    /// </summary>
    public static ToothFrame External(int teeth, double radius) => new Wheel(teeth, radius, 1);

    /// <summary>The frame of a ring, with a tooth on +X. Radial is minus the radius.</summary>
    public static ToothFrame Internal(int teeth, double radius) => new Wheel(teeth, radius, -1);

    /// <summary>
    /// The frame of a rack whose first tooth points toward −Y, between x = 0 and the pitch. Radial
    /// is −y.
    /// </summary>
    public static ToothFrame Straight(double pitch) => new Bar(pitch);

    public abstract double Radial(Vec2 point);

    public abstract double Across(Vec2 point);

    public abstract Vec2 Point(double radial, double across);

    /// <summary>The unit vector in which the radial coordinate rises.</summary>
    public abstract Vec2 Up(Vec2 point);

    /// <summary>The length in mm of one unit across, at a radial coordinate.</summary>
    public abstract double Scale(double radial);

    /// <summary>
    /// The arc or line between two points of one radial coordinate, along which
    /// <see cref="Across"/> falls by <paramref name="width"/>.
    /// </summary>
    public abstract Segment Land(Vec2 from, Vec2 to, double radial, double width);

    /// <summary>
    /// The motion from the first tooth to the one that many places on along the contour.
    /// </summary>
    public abstract PlaneMotion Step(int teeth);

    /// <summary>
    /// A turn anticlockwise, or a rack's shift along +X, by a number of units across.
    /// </summary>
    public abstract PlaneMotion Advance(double amount);

    /// <summary>
    /// A curve reflected in the tooth's centre line and reversed, so that the material stays on its
    /// left.
    /// </summary>
    public ICurve Opposite(ICurve curve) => curve.Mirrored().Moved(AfterMirror).Reversed();

    // The side is 1 on an external gear, and −1 on a ring.
    private sealed class Wheel(int count, double radius, int side) : ToothFrame
    {
        public override double Pitch => Math.Tau / count;

        public override double? ReferenceRadius => radius;

        public override double Rounding => RelativeRounding * radius;

        public override int Sense => side;

        public override PlaneMotion AfterMirror => PlaneMotion.None;

        public override double Radial(Vec2 point) => side * point.Length;

        public override double Across(Vec2 point) => -side * point.Angle;

        public override Vec2 Point(double radial, double across) =>
            Vec2.Polar(side * radial, -side * across);

        public override Vec2 Up(Vec2 point) => point / Radial(point);

        public override double Scale(double radial) => side * radial;

        public override Segment Land(Vec2 from, Vec2 to, double radial, double width) =>
            new Arc(from, to, default, side * radial, side * width);

        public override PlaneMotion Step(int teeth) => Advance(side * (teeth % count) * Pitch);

        public override PlaneMotion Advance(double amount) => PlaneMotion.Rotation(amount);
    }

    private sealed class Bar(double pitch) : ToothFrame
    {
        public override double Pitch => pitch;

        public override double? ReferenceRadius => null;

        public override double Rounding => RelativeRounding * pitch;

        public override PlaneMotion AfterMirror => PlaneMotion.HalfTurn(new(pitch / 2, 0));

        public override double Radial(Vec2 point) => -point.Y;

        public override double Across(Vec2 point) => pitch / 2 - point.X;

        public override Vec2 Point(double radial, double across) =>
            new(pitch / 2 - across, -radial);

        public override Vec2 Up(Vec2 point) => new(0, -1);

        public override double Scale(double radial) => 1;

        public override Segment Land(Vec2 from, Vec2 to, double radial, double width) =>
            new Line(from, to);

        public override PlaneMotion Step(int teeth) => Advance(teeth * pitch);

        public override PlaneMotion Advance(double amount) =>
            PlaneMotion.Translation(new(amount, 0));
    }
}
