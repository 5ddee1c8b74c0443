namespace GearCad.Kernel;

/// <summary>
/// The hyperbolic rack of Tkach and Nosko: h = H − a·(√(1 + u²/b²) − 1), with u measured from the
/// vertex.
/// </summary>
internal static class HyperbolicRack
{
    // In degrees. At the very ends of its range the hyperbola is a parabola or a pair of lines.
    private const double AngleMargin = 1e-6;

    public static RackFlank Flank(RackSpec spec)
    {
        double dedendum = spec.Dedendum!.Value;
        var (a, b) = Axes(spec.PressureAngle!.Value, dedendum);

        // u = b·sinh τ slows the parameter down at the vertex, however sharp that is.
        double span = Math.Asinh(Math.PI / 4 / b);
        Curve arm = new(t =>
        {
            double sinh = Math.Sinh(span * (1 - t));
            double cosh = Math.Sqrt(1 + sinh * sinh);
            Vec2 position = new(b * sinh, dedendum - a * sinh * sinh / (1 + cosh));
            Vec2 velocity = new(-b * cosh, a * sinh);
            Vec2 acceleration = new(b * sinh, -a * cosh);
            return CurvePoint.FromDerivatives(position, velocity, acceleration).Paced(span);
        });
        return RackFlank.OfOneCurve(arm, spec.Addendum);
    }

    /// <summary>The semi-axes a and b.</summary>
    public static (double A, double B) Axes(double pressureAngle, double dedendum)
    {
        CheckAngle(pressureAngle, dedendum);
        double tan = Math.Tan(Angles.Radians(pressureAngle));
        double a = dedendum * (Math.PI - 4 * dedendum * tan) / (8 * dedendum * tan - Math.PI);
        double depth = dedendum / a;
        return (a, Math.PI / 4 / Math.Sqrt(depth * (depth + 2)));
    }

    private static void CheckAngle(double pressureAngle, double dedendum)
    {
        double least = Angles.Degrees(Math.Atan(Math.PI / (8 * dedendum)));
        double most = Angles.Degrees(Math.Atan(Math.PI / (4 * dedendum)));
        bool aboveLeast = pressureAngle > least + AngleMargin;
        bool belowMost = pressureAngle < most - AngleMargin;
        if (!(aboveLeast && belowMost))
        {
            throw new DesignException(
                "pressure-angle",
                $"a hyperbola with a dedendum of {dedendum:0.####} exists only between "
                    + $"{least:0.####}° and {most:0.####}°",
                "dedendum"
            )
            {
                Near = aboveLeast ? most : least,
            };
        }
    }
}
