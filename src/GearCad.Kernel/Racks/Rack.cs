namespace GearCad.Kernel;

/// <summary>
/// The cutter that generates a gear, in its normal section. Its lengths are in modules and its
/// angles in degrees. A rack that cannot exist is refused with a <see cref="DesignException"/>.
/// </summary>
public sealed class Rack
{
    internal Rack(RackFlank right, RackFlank left, double addendum, double dedendum) =>
        (Right, Left, Addendum, Dedendum) = (right, left, addendum, dedendum);

    /// <summary>The height of the gear's tooth above the pitch line.</summary>
    public double Addendum { get; }

    /// <summary>The depth to which the cutter's tip reaches below the pitch line.</summary>
    public double Dedendum { get; }

    /// <summary>The angle of the flank at the pitch line.</summary>
    public double PressureAngle => Angles.Degrees(Right.PressureAngle);

    /// <summary>
    /// The radius of the round at the cutter's tip, or null where one curve is both flank and
    /// fillet.
    /// </summary>
    public double? ToolRadius => Right.ToolRadius;

    /// <summary>The side that cuts the right flanks.</summary>
    internal RackFlank Right { get; }

    /// <summary>
    /// The side that cuts the left flanks, reflected. The same object on a symmetric rack.
    /// </summary>
    internal RackFlank Left { get; }

    /// <summary>
    /// The rack that cuts an external mate: each flank turned half a turn about its pitch point,
    /// with a round and reliefs of its own. It is this one where the working flanks are
    /// point-symmetric.
    /// </summary>
    /// <exception cref="DesignException">The mate's cutter cannot exist.</exception>
    internal Rack Complement => Right.Mate is null && Left.Mate is null ? this : field ??= Turned();

    /// <summary>A straight-sided rack. The defaults are ISO 53 profile A.</summary>
    /// <param name="pressureAngle">α, from 1° to 80°.</param>
    /// <param name="addendum">See <see cref="Addendum"/>.</param>
    /// <param name="dedendum">See <see cref="Dedendum"/>.</param>
    /// <param name="toolRadius">
    /// The round at the cutter's tip; by default 0.38, or the largest that fits if that is smaller.
    /// </param>
    public static Rack Involute(
        double pressureAngle = 20,
        double addendum = 1,
        double dedendum = 1.25,
        double? toolRadius = null
    ) =>
        Symmetric(addendum, dedendum, () =>
            InvoluteRack.Flank(pressureAngle, dedendum, toolRadius)
        );

    /// <summary>A rack whose profile is a sine wave.</summary>
    /// <param name="amplitude">
    /// a; by default the dedendum, which makes the wave the fillet too. A larger one ends in a
    /// round.
    /// </param>
    /// <param name="addendum">See <see cref="Addendum"/>.</param>
    /// <param name="dedendum">See <see cref="Dedendum"/>.</param>
    /// <param name="toolRadius">
    /// As for <see cref="Involute"/>, and only with an amplitude above the dedendum.
    /// </param>
    public static Rack Sine(
        double? amplitude = null,
        double addendum = 1,
        double dedendum = 1.25,
        double? toolRadius = null
    ) =>
        Symmetric(addendum, dedendum, () =>
            SineRack.Flank(amplitude ?? dedendum, addendum, dedendum, toolRadius)
        );

    /// <summary>A rack whose tooth is a hyperbola with its vertex at the tip.</summary>
    /// <param name="pressureAngle">
    /// α at the pitch line; tan α must lie between π/8 and π/4 over the dedendum.
    /// </param>
    /// <param name="addendum">See <see cref="Addendum"/>.</param>
    /// <param name="dedendum">See <see cref="Dedendum"/>.</param>
    public static Rack Hyperbolic(
        double pressureAngle = 20,
        double addendum = 1,
        double dedendum = 1.25
    ) =>
        Symmetric(addendum, dedendum, () =>
            HyperbolicRack.Flank(pressureAngle, addendum, dedendum)
        );

    /// <summary>
    /// The rack whose path of contact is two arcs that meet in an inflection at the pitch point.
    /// </summary>
    /// <param name="pathRadius">r, the radius of the arcs.</param>
    /// <param name="pressureAngle">αc, the angle at the pitch point, from 1° to 80°.</param>
    /// <param name="addendum">See <see cref="Addendum"/>.</param>
    /// <param name="dedendum">See <see cref="Dedendum"/>.</param>
    /// <param name="toolRadius">As for <see cref="Involute"/>.</param>
    public static Rack ConvexConcave(
        double pathRadius = ArcPathRack.ConvexConcaveRadius,
        double pressureAngle = 20,
        double addendum = 1,
        double dedendum = 1.25,
        double? toolRadius = null
    ) =>
        Symmetric(addendum, dedendum, () =>
            ArcPathRack.ConvexConcave(pathRadius, pathRadius, pressureAngle, dedendum, toolRadius)
        );

    /// <summary>The rack of cycloidal gears.</summary>
    /// <param name="pathRadius">r, the radius of the rolling circle.</param>
    /// <param name="addendum">See <see cref="Addendum"/>.</param>
    /// <param name="dedendum">See <see cref="Dedendum"/>.</param>
    /// <param name="toolRadius">As for <see cref="Involute"/>.</param>
    public static Rack Cycloid(
        double pathRadius = ArcPathRack.CycloidRadius,
        double addendum = 1,
        double dedendum = 1.25,
        double? toolRadius = null
    ) =>
        Symmetric(addendum, dedendum, () =>
            ArcPathRack.Cycloid(pathRadius, pathRadius, dedendum, toolRadius)
        );

    /// <summary>A result for each side, worked out once on a symmetric rack.</summary>
    internal (T Right, T Left) Sides<T>(Func<RackFlank, T> of)
    {
        var right = of(Right);
        return (right, Left == Right ? right : of(Left));
    }

    /// <summary>
    /// A rack with the same flank on both sides, made once its depths have been checked.
    /// </summary>
    internal static Rack Symmetric(double addendum, double dedendum, Func<RackFlank> make)
    {
        Limits.ToothDepth.Check("addendum", addendum);
        Limits.ToothDepth.Check("dedendum", dedendum);
        var flank = make();
        return new(flank, flank, addendum, dedendum);
    }

    /// <summary>
    /// This rack with the left side of another, whose faults are blamed on the coast side's angle.
    /// </summary>
    internal Rack WithCoast(Func<Rack> other)
    {
        static string Coast(string name) =>
            name == "pressure-angle" ? "coast-pressure-angle" : name;
        try
        {
            return new(Right, other().Left, Addendum, Dedendum);
        }
        catch (DesignException fault)
        {
            throw new DesignException(
                Coast(fault.Parameter),
                $"on the coast side, {fault.Message}",
                [.. fault.Alternatives.Select(Coast)]
            )
            {
                Near = fault.Near,
            };
        }
    }

    private Rack Turned()
    {
        var (right, left) = Sides(side => side.Mate?.Invoke() ?? side);
        return new(right, left, Addendum, Dedendum);
    }
}
