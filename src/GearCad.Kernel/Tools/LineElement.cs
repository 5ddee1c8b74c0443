namespace GearCad.Kernel;

/// <summary>
/// A point of a curve and its tangent, of any length, each with its rate of change along the curve.
/// A map from one to another, such as an envelope, keeps curves exact.
/// </summary>
internal readonly record struct LineElement(Dual X, Dual Y, Dual AlongX, Dual AlongY)
{
    /// <summary>The image of a curve, with exact speed and turn.</summary>
    public static ICurve Map(ICurve curve, Func<LineElement, LineElement> map) =>
        new Curve(t => map(Of(curve.At(t))).ToCurvePoint());

    private static LineElement Of(CurvePoint point)
    {
        Vec2 velocity = point.Speed * point.Tangent;
        Vec2 tangentRate = point.Turn * point.Tangent.Left;
        return new(
            X: new(point.Position.X, velocity.X),
            Y: new(point.Position.Y, velocity.Y),
            AlongX: new(point.Tangent.X, tangentRate.X),
            AlongY: new(point.Tangent.Y, tangentRate.Y)
        );
    }

    private CurvePoint ToCurvePoint()
    {
        Vec2 along = new(AlongX.Value, AlongY.Value);
        Vec2 tangent = along.Unit;
        double speed = tangent.Dot(new(X.Rate, Y.Rate));
        double turn = tangent.Cross(new(AlongX.Rate, AlongY.Rate)) / along.Length;
        return new(new(X.Value, Y.Value), tangent, speed, turn);
    }
}
