namespace GearCad.Kernel;

/// <summary>
/// A number with its exact rate of change along a curve, which arithmetic carries along.
/// </summary>
internal readonly record struct Dual(double Value, double Rate)
{
    public static implicit operator Dual(double constant) => new(constant, 0);

    public static Dual operator +(Dual a, Dual b) => new(a.Value + b.Value, a.Rate + b.Rate);

    public static Dual operator -(Dual a, Dual b) => new(a.Value - b.Value, a.Rate - b.Rate);

    public static Dual operator -(Dual a) => new(-a.Value, -a.Rate);

    public static Dual operator *(Dual a, Dual b) =>
        new(a.Value * b.Value, a.Rate * b.Value + a.Value * b.Rate);

    public static Dual operator /(Dual a, Dual b) =>
        new(a.Value / b.Value, (a.Rate - a.Value / b.Value * b.Rate) / b.Value);

    public static (Dual Sin, Dual Cos) SinCos(Dual angle)
    {
        var (sin, cos) = Math.SinCos(angle.Value);
        return (new(sin, cos * angle.Rate), new(cos, -sin * angle.Rate));
    }

    public static Dual Atan(Dual a) => new(Math.Atan(a.Value), a.Rate / (1 + a.Value * a.Value));

    public static Dual Hypot(Dual a, Dual b)
    {
        double length = Math.Sqrt(a.Value * a.Value + b.Value * b.Value);
        return new(length, (a.Value * a.Rate + b.Value * b.Rate) / length);
    }

    /// <summary>
    /// The zero of a function near a guess, by Newton's method, with the rate at which it moves.
    /// Not a number if there is none.
    /// </summary>
    public static Dual Solve(Func<Dual, Dual> f, double guess)
    {
        for (int step = 0; step < 40; step++)
        {
            var miss = f(guess);
            double slope = f(new(guess, 1)).Rate - miss.Rate;
            double change = miss.Value / slope;
            guess -= change;
            if (Math.Abs(change) <= 1e-11 * (1 + Math.Abs(guess)))
            {
                return new(guess, -miss.Rate / slope);
            }
        }

        return double.NaN;
    }
}

/// <summary>
/// A point of a curve and its tangent, of any length. A map from one to another, such as an
/// envelope, keeps curves exact.
/// </summary>
internal readonly record struct Element(Dual X, Dual Y, Dual AlongX, Dual AlongY)
{
    /// <summary>The image of a curve, with exact speed and turn.</summary>
    public static ICurve Map(ICurve curve, Func<Element, Element> map) =>
        new Curve(t =>
        {
            var p = curve.At(t);
            Vec2 velocity = p.Speed * p.Tangent;
            Vec2 swing = p.Turn * p.Tangent.Left;
            var e = map(
                new(
                    new(p.Position.X, velocity.X),
                    new(p.Position.Y, velocity.Y),
                    new(p.Tangent.X, swing.X),
                    new(p.Tangent.Y, swing.Y)
                )
            );
            Vec2 along = new(e.AlongX.Value, e.AlongY.Value);
            Vec2 tangent = along.Unit;
            double turn = tangent.Cross(new(e.AlongX.Rate, e.AlongY.Rate)) / along.Length;
            return new(
                new(e.X.Value, e.Y.Value),
                tangent,
                tangent.Dot(new(e.X.Rate, e.Y.Rate)),
                turn
            );
        });
}
