namespace GearCad.Kernel;

/// <summary>
/// The evolute flank of Andrienko, Ustinenko and Protasov, as a function of its normal's angle α.
/// The origin is P, its point on the pitch circle; x runs along that circle into the gap, and y
/// outward. It is integrated from P by adaptive Runge–Kutta steps.
/// </summary>
internal sealed class Evolute
{
    /// <summary>The error allowed in one step, as a share of K: just above rounding.</summary>
    private const double Accuracy = 1e-12;

    /// <summary>A bound on the work, for a curve that creeps toward its asymptote.</summary>
    private const int MostSteps = 5000;

    /// <summary>The first step to try, in radians. The error then sets the size.</summary>
    private const double FirstStep = 0.02;

    /// <summary>How near the singular end the curve is followed, in radians.</summary>
    private const double ClosestToEnd = 1e-9;

    // The usual control of an adaptive step: it aims a little short of the size that the error
    // allows, and changes by a bounded factor.
    private const double StepSafety = 0.9;
    private const double LeastStepFactor = 0.2;
    private const double MostStepFactor = 4;

    private readonly double pitchRadius;

    /// <summary>K, of the differential equation, in mm.</summary>
    private readonly double scale;

    // The ends of the steps taken so far, outward from P.
    private readonly List<Knot> above;
    private readonly List<Knot> below;

    /// <param name="pitchRadius">r₀, in mm.</param>
    /// <param name="variety">k, in mm; negative.</param>
    /// <param name="friction">f.</param>
    /// <param name="pressureAngle">α₀, the normal's angle at P, in radians.</param>
    public Evolute(double pitchRadius, double variety, double friction, double pressureAngle)
    {
        this.pitchRadius = pitchRadius;
        PressureAngle = pressureAngle;
        scale = pitchRadius * variety * friction / (pitchRadius * friction - variety);
        Skew = variety / new Vec2(pitchRadius - variety / friction, variety).Length;
        above = [new(pressureAngle, default)];
        below = [new(pressureAngle, default)];
    }

    /// <summary>α₀, in radians.</summary>
    public double PressureAngle { get; }

    /// <summary>A, of the differential equation.</summary>
    public double Skew { get; }

    /// <summary>
    /// The angle toward which the curve straightens on its way down. It is convex only above that.
    /// </summary>
    public double Asymptote => Math.Atan(-Skew);

    /// <summary>
    /// The point at an angle that <see cref="Climb"/> or <see cref="Descend"/> has passed.
    /// </summary>
    public Vec2 At(double angle)
    {
        var knot = KnotBefore(angle);
        return Step(knot.Angle, knot.Point, angle - knot.Angle).Point;
    }

    /// <summary>ρ, the radius of curvature at an angle and its point.</summary>
    public double Radius(double angle, Vec2 point) =>
        Velocity(angle, point).Dot(Vec2.Polar(1, angle).Left);

    /// <summary>
    /// Follows the curve up to where its radius of curvature has fallen to a value (0 at the cusp),
    /// and returns that angle.
    /// </summary>
    public double? Climb(double radius) =>
        Follow(above, Math.PI / 2, (angle, point) => Radius(angle, point) - radius);

    /// <summary>
    /// Follows the curve down to where a circle that touches it from the gap has its centre at a
    /// given distance from the axis, and returns that angle; null where there is no such place.
    /// </summary>
    public double? Descend(double circleRadius, double centerDistance) =>
        Follow(below, Asymptote, (angle, point) =>
            (FromAxis(point) + Vec2.Polar(circleRadius, angle).Right).Length - centerDistance
        );

    /// <summary>The curve between two angles, about the sprocket's axis with P on +X.</summary>
    public ICurve Between(double from, double to) =>
        new Curve(t =>
        {
            double angle = from + t * (to - from);
            var point = At(angle);
            var tangent = Vec2.Polar(1, angle);
            CurvePoint perRadian = new(FromAxis(point), tangent, Radius(angle, point), 1);
            return perRadian.Paced(to - from);
        });

    private Vec2 FromAxis(Vec2 point) => new(pitchRadius + point.Y, -point.X);

    // The last knot that the curve passes on its way from P to an angle.
    private Knot KnotBefore(double angle)
    {
        var knots = angle >= PressureAngle ? above : below;
        double reach = Math.Abs(angle - PressureAngle);
        int low = 0;
        int high = knots.Count;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            if (Math.Abs(knots[middle].Angle - PressureAngle) <= reach)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return knots[low];
    }

    /// <summary>
    /// Steps from P toward an end until <paramref name="remaining"/> falls to zero, and returns the
    /// angle at which it does.
    /// </summary>
    private double? Follow(List<Knot> knots, double end, Func<double, Vec2, double> remaining)
    {
        knots.RemoveRange(1, knots.Count - 1);
        var (angle, point) = knots[0];
        double size = FirstStep;
        double allowed = Accuracy * Math.Abs(scale);
        for (int trial = 0; trial < MostSteps; trial++)
        {
            double toEnd = end - angle;
            bool goesOn = Math.Abs(toEnd) > ClosestToEnd && remaining(angle, point) > 0;
            if (!goesOn)
            {
                break;
            }

            // The equation is singular at the end, so no step goes more than half of the way.
            double step = Math.CopySign(Math.Min(size, Math.Abs(toEnd) / 2), toEnd);
            var (next, error) = Step(angle, point, step);
            size = Math.Abs(step) * StepFactor(allowed, error);
            if (error <= allowed)
            {
                angle += step;
                point = next;
                knots.Add(new(angle, point));
            }
        }

        bool arrived = knots.Count > 1 && remaining(angle, point) <= 0;
        return arrived ? Roots.Between(a => remaining(a, At(a)), knots[^2].Angle, angle) : null;
    }

    // The error grows as the fifth power of the step.
    private static double StepFactor(double allowed, double error)
    {
        double factor = StepSafety * Math.Pow(allowed / error, 1.0 / 5);
        return Math.Clamp(factor, LeastStepFactor, MostStepFactor);
    }

    // Cash and Karp's pair: a step of the fifth order, and its distance from one of the fourth.
    private (Vec2 Point, double Error) Step(double angle, Vec2 point, double step)
    {
        Vec2 Stage(double share, Vec2 shift) =>
            step * Velocity(angle + share * step, point + shift);
        var k1 = Stage(0, default);
        var k2 = Stage(0.2, 0.2 * k1);
        var k3 = Stage(0.3, 0.075 * k1 + 0.225 * k2);
        var k4 = Stage(0.6, 0.3 * k1 - 0.9 * k2 + 1.2 * k3);
        var k5 = Stage(1, -11.0 / 54 * k1 + 2.5 * k2 - 70.0 / 27 * k3 + 35.0 / 27 * k4);
        var k6 = Stage(
            0.875,
            1631.0 / 55296 * k1
                + 175.0 / 512 * k2
                + 575.0 / 13824 * k3
                + 44275.0 / 110592 * k4
                + 253.0 / 4096 * k5
        );
        var fifth = 37.0 / 378 * k1 + 250.0 / 621 * k3 + 125.0 / 594 * k4 + 512.0 / 1771 * k6;
        var fourth =
            2825.0 / 27648 * k1
            + 18575.0 / 48384 * k3
            + 13525.0 / 55296 * k4
            + 277.0 / 14336 * k5
            + 0.25 * k6;
        return (point + fifth, fifth.DistanceTo(fourth));
    }

    // d(x, y)/dα = ρ·(−sin α, cos α), with ρ = x/cos α − K/(sin α + A·cos α).
    private Vec2 Velocity(double angle, Vec2 point)
    {
        var (sin, cos) = Math.SinCos(angle);
        return (point.X / cos - scale / (sin + Skew * cos)) * new Vec2(-sin, cos);
    }

    private readonly record struct Knot(double Angle, Vec2 Point);
}
