namespace GearCad.Kernel;

/// <summary>
/// The hyperbolic rack of Tkach and Nosko: h = H − a·(√(1 + u²/b²) − 1), with u measured from the
/// vertex.
/// </summary>
internal static class HyperbolicRack
{
    public static RackFlank Flank(double pressureAngle, double addendum, double dedendum)
    {
        var (a, b) = Axes(pressureAngle, dedendum);

        // u = b·sinh τ slows the parameter down at the vertex, however sharp that is.
        double span = Math.Asinh(Math.PI / 4 / b);
        return RackFlank.OfOneCurve(
            new Curve(t =>
            {
                double sinh = Math.Sinh(span * (1 - t));
                double cosh = Math.Sqrt(1 + sinh * sinh);
                Vec2 position = new(b * sinh, dedendum - a * sinh * sinh / (1 + cosh));
                return CurvePoint
                    .FromDerivatives(position, new(-b * cosh, a * sinh), new(b * sinh, -a * cosh))
                    .Paced(span);
            }),
            addendum
        );
    }

    /// <summary>The semi-axes a and b.</summary>
    public static (double A, double B) Axes(double pressureAngle, double dedendum)
    {
        double least = Angles.Degrees(Math.Atan(Math.PI / (8 * dedendum)));
        double most = Angles.Degrees(Math.Atan(Math.PI / (4 * dedendum)));
        if (!(pressureAngle > least + 1e-6 && pressureAngle < most - 1e-6))
        {
            throw new DesignException(
                "pressure-angle",
                $"a hyperbola with a dedendum of {dedendum:0.####} exists only between {least:0.####}° and {most:0.####}°",
                "dedendum"
            )
            {
                Near = pressureAngle > least + 1e-6 ? most : least,
            };
        }

        double tan = Math.Tan(Angles.Radians(pressureAngle));
        double a = dedendum * (Math.PI - 4 * dedendum * tan) / (8 * dedendum * tan - Math.PI);
        double depth = dedendum / a;
        return (a, Math.PI / 4 / Math.Sqrt(depth * (depth + 2)));
    }
}
