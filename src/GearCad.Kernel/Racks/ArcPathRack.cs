namespace GearCad.Kernel;

/// <summary>
/// Racks whose path of contact is two arcs: the convex-concave rack of Tököly, Bošanský and Vanya,
/// and the cycloid. One arc makes the gear's flank above the reference circle, the other below it.
/// </summary>
internal static class ArcPathRack
{
    public const double ConvexConcaveRadius = 4.25;
    public const double CycloidRadius = 3;

    // The cycloid's flank is vertical at the pitch line, where the point of contact is 0/0. This
    // angle moves nothing by more than 1e-9 modules.
    private const double Vertical = 1e-10;

    // In radians. An arm stops this far short of a pressure angle of 90°, where it runs to
    // infinity.
    private const double LeastSlope = 0.01;

    public static RackFlank Flank(RackSpec spec)
    {
        double angle = StartAngle(spec);
        double tipRadius = spec.PathRadius!.Value;
        double rootRadius = spec.RootPathRadius ?? tipRadius;
        var tip = Arm(tipRadius, angle, "path-radius");
        if (rootRadius == tipRadius)
        {
            return Join(tip, tip, spec, "path-radius");
        }

        // A mate takes the arms the other way round, and its own mate is this flank again.
        var root = Arm(rootRadius, angle, "root-path-radius");
        RackFlank Own() => Join(tip, root, spec, "root-path-radius") with { Mate = Mate };
        RackFlank Mate() => Join(root, tip, spec, "path-radius") with { Mate = Own };
        return Own();
    }

    /// <summary>
    /// The depth at which the cutter comes to a point, on whichever flank and arc that is first. A
    /// mate's cutter has the other arc.
    /// </summary>
    public static double Reach(RackSpec spec)
    {
        double[] angles =
        [
            StartAngle(spec),
            StartAngle(spec with { PressureAngle = spec.CoastPressureAngle ?? spec.PressureAngle }),
        ];
        double radius = Math.Min(spec.PathRadius!.Value, spec.RootPathRadius ?? double.MaxValue);
        string parameter = radius == spec.PathRadius ? "path-radius" : "root-path-radius";
        return angles.Distinct().Min(angle => Arm(radius, angle, parameter).At(1).Position.Y);
    }

    // αc, in radians.
    private static double StartAngle(RackSpec spec) =>
        spec.PressureAngle is { } degrees
            ? Angles.Radians(Limits.PressureAngle.Check("pressure-angle", degrees))
            : Vertical;

    private static RackFlank Join(ICurve upper, ICurve lower, RackSpec spec, string lowerRadius) =>
        spec.Profile == RackProfile.Cycloid
            ? RackFlank.WithRound(upper, lower, spec, lowerRadius) with
            {
                PressureAngle = 0,
            }
            : RackFlank.WithRound(upper, lower, spec, lowerRadius, "pressure-angle");

    // The flank above the pitch line, for a path of radius r that leaves the pitch point at the
    // angle αc.
    private static Curve Arm(double radius, double startAngle, string parameter)
    {
        CheckRadius(radius, parameter);
        var (sinStart, cosStart) = Math.SinCos(startAngle);

        // The swing is the local pressure angle less αc. The reach is the chord from the pitch
        // point to the point of contact, and the travel is the rack's until they touch there.
        CurvePoint At(double swing)
        {
            var (sinSwing, cosSwing) = Math.SinCos(swing);
            double sin = sinStart * cosSwing + cosStart * sinSwing;
            double cos = cosStart * cosSwing - sinStart * sinSwing;
            double reach = 2 * radius * sinSwing;
            double travel = 2 * radius * (swing * cosStart + sinStart * Math.Log(cosStart / cos));
            Vec2 position = new(Math.PI / 4 - travel + reach * cos, reach * sin);
            double speed = 2 * radius * (sin * cosSwing / cos + sinSwing);
            return new(position, new(-sin, cos), speed, 1);
        }

        // The arm ends in the middle of the tooth space, if it gets there.
        double most = Math.PI / 2 - startAngle - LeastSlope;
        double span =
            At(most).Position.X > 0 ? most : Roots.Between(swing => At(swing).Position.X, 0, most);
        return new Curve(t => At(t * span).Paced(span));
    }

    // The command line takes this radius in mm, so the refusal names its unit.
    private static void CheckRadius(double radius, string parameter)
    {
        var range = Limits.PathRadius;
        if (!(radius >= range.Least && radius <= range.Most))
        {
            throw new DesignException(
                parameter,
                $"it must be from {range.Least} to {range.Most} modules"
            );
        }
    }
}
