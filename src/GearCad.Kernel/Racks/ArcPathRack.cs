namespace GearCad.Kernel;

/// <summary>
/// Racks whose path of contact is two arcs: the convex-concave rack of Tököly, Bošanský and Vanya,
/// and the cycloid.
/// </summary>
internal static class ArcPathRack
{
    public const double ConvexConcaveRadius = 4.25;
    public const double CycloidRadius = 3;

    // The cycloid's flank is vertical at the pitch line, where the point of contact is 0/0. This
    // angle moves nothing by more than 1e-9 modules.
    private const double Vertical = 1e-10;

    /// <summary>
    /// The flank for a path whose arc has one radius on the side of the gear's tip, and another on
    /// the side of its root.
    /// </summary>
    public static RackFlank ConvexConcave(
        double pathRadius,
        double rootPathRadius,
        double pressureAngle,
        double dedendum,
        double? toolRadius
    )
    {
        double angle = Angles.Radians(Limits.PressureAngle.Check("pressure-angle", pressureAngle));
        return Flank(pathRadius, rootPathRadius, angle, dedendum, toolRadius, ["pressure-angle"]);
    }

    /// <summary>
    /// The flank for one rolling circle outside the reference circle, and another inside it.
    /// </summary>
    public static RackFlank Cycloid(
        double pathRadius,
        double rootPathRadius,
        double dedendum,
        double? toolRadius
    ) => Flank(pathRadius, rootPathRadius, Vertical, dedendum, toolRadius, []);

    private static RackFlank Flank(
        double tipRadius,
        double rootRadius,
        double angle,
        double dedendum,
        double? toolRadius,
        string[] shapedBy
    )
    {
        RackFlank Of(ICurve upper, ICurve lower, string blame) =>
            RackFlank.WithRound(upper, lower, dedendum, toolRadius, [blame, .. shapedBy])
                is var flank
            && angle == Vertical
                ? flank with
                {
                    PressureAngle = 0,
                }
                : flank;

        var tip = Arm(tipRadius, angle, "path-radius");
        if (rootRadius == tipRadius)
        {
            return Of(tip, tip, "path-radius");
        }

        var root = Arm(rootRadius, angle, "root-path-radius");
        RackFlank Own() =>
            Of(tip, root, "root-path-radius") with
            {
                Mate = () => Of(root, tip, "path-radius") with { Mate = Own },
            };
        return Own();
    }

    // The flank above the pitch line, for a path of radius r that leaves the pitch point at the
    // angle αc.
    private static Curve Arm(double radius, double startAngle, string parameter)
    {
        var range = Limits.PathRadius;
        if (!(radius >= range.Least && radius <= range.Most))
        {
            throw new DesignException(
                parameter,
                $"it must be from {range.Least} to {range.Most} modules"
            );
        }

        var (sinStart, cosStart) = Math.SinCos(startAngle);
        CurvePoint At(double swing)
        {
            var (sinSwing, cosSwing) = Math.SinCos(swing);
            double sin = sinStart * cosSwing + cosStart * sinSwing;
            double cos = cosStart * cosSwing - sinStart * sinSwing;
            double reach = 2 * radius * sinSwing;
            double travel = 2 * radius * (swing * cosStart + sinStart * Math.Log(cosStart / cos));
            return new(
                new(Math.PI / 4 - travel + reach * cos, reach * sin),
                new(-sin, cos),
                2 * radius * (sin * cosSwing / cos + sinSwing),
                1
            );
        }

        double most = Math.PI / 2 - startAngle - 0.01;
        double span =
            At(most).Position.X > 0 ? most : Roots.Between(swing => At(swing).Position.X, 0, most);
        return new Curve(t => At(t * span).Paced(span));
    }
}
