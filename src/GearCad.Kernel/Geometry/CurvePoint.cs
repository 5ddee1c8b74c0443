namespace GearCad.Kernel;

/// <summary>
/// A curve's state at one value of its parameter t. The tangent is kept apart from the speed, so it
/// stays defined where the curve stands still (a corner's fan of normals) or runs backward (beyond
/// a cusp). Material lies to the left of the tangent.
/// </summary>
/// <param name="Position">The point.</param>
/// <param name="Tangent">The unit tangent.</param>
/// <param name="Speed">d(position)/dt along the tangent; negative beyond a cusp.</param>
/// <param name="Turn">d(tangent's angle)/dt, anticlockwise.</param>
internal readonly record struct CurvePoint(Vec2 Position, Vec2 Tangent, double Speed, double Turn)
{
    /// <summary>The unit normal, out of the material.</summary>
    public Vec2 Normal => Tangent.Right;

    /// <summary>κ, positive where the material is convex.</summary>
    public double Curvature => Turn / Speed;

    /// <summary>The state from the first two derivatives of the position.</summary>
    public static CurvePoint FromDerivatives(Vec2 position, Vec2 first, Vec2 second)
    {
        double speed = first.Length;
        return new(position, first / speed, speed, first.Cross(second) / (speed * speed));
    }

    public CurvePoint Moved(PlaneMotion motion) =>
        new(motion.Apply(Position), Tangent.Times(motion.Turn), Speed, Turn);

    /// <summary>
    /// The same point when the parameter advances <paramref name="rate"/> times as fast.
    /// </summary>
    public CurvePoint Paced(double rate) => new(Position, Tangent, Speed * rate, Turn * rate);
}
