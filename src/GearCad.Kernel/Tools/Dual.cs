namespace GearCad.Kernel;

/// <summary>
/// A number with its exact rate of change along a curve, which arithmetic carries along.
/// </summary>
internal readonly record struct Dual(double Value, double Rate)
{
    // Newton's method doubles its digits at each step, so one that takes this many has lost its
    // way.
    private const int MostSteps = 40;

    // A relative step this small leaves an error of its square, which is below rounding.
    private const double LastStep = 1e-11;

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
        for (int step = 0; step < MostSteps; step++)
        {
            var miss = f(guess);
            double slope = f(new(guess, 1)).Rate - miss.Rate;
            double change = miss.Value / slope;
            guess -= change;
            if (Math.Abs(change) <= LastStep * (1 + Math.Abs(guess)))
            {
                return new(guess, -miss.Rate / slope);
            }
        }

        return double.NaN;
    }
}
