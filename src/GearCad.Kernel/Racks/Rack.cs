namespace GearCad.Kernel;

/// <summary>
/// The cutter that generates a gear, in its normal section. Its lengths are in modules and its
/// angles in degrees. A rack that cannot exist is refused with a <see cref="DesignException"/>.
/// </summary>
public sealed class Rack
{
    private Rack? complement;

    internal Rack(RackFlank right, RackFlank left, double addendum, double dedendum)
    {
        Right = right;
        Left = left;
        Addendum = addendum;
        Dedendum = dedendum;
    }

    /// <summary>
    /// A built-in rack's description, with the usual values filled in; null for a drawn rack.
    /// </summary>
    public RackSpec? Spec { get; private init; }

    /// <summary>The height of the gear's tooth above the pitch line.</summary>
    public double Addendum { get; }

    /// <summary>The depth to which the cutter's tip reaches below the pitch line.</summary>
    public double Dedendum { get; }

    /// <summary>The angle of the flank at the pitch line.</summary>
    public double PressureAngle => Angles.Degrees(Right.PressureAngle);

    /// <summary>The same angle on the side that cuts the left flanks.</summary>
    public double CoastPressureAngle => Angles.Degrees(Left.PressureAngle);

    /// <summary>Whether its two sides mirror each other.</summary>
    public bool IsSymmetric => Left == Right;

    /// <summary>
    /// Whether both working flanks are straight. Only then do its gears run true at any centre
    /// distance.
    /// </summary>
    public bool IsInvolute => Right.Straight && Left.Straight;

    /// <summary>
    /// The radius of the round at the cutter's tip, or null where one curve is both flank and
    /// fillet.
    /// </summary>
    public double? ToolRadius => Right.ToolRadius;

    /// <summary>
    /// Whether no dedendum was given, and the cutter is too pointed for the usual one.
    /// </summary>
    internal bool IsShortened { get; private init; }

    /// <summary>The side that cuts the right flanks.</summary>
    internal RackFlank Right { get; }

    /// <summary>
    /// The side that cuts the left flanks, reflected. The same object on a symmetric rack.
    /// </summary>
    internal RackFlank Left { get; }

    /// <summary>Any built-in rack.</summary>
    /// <exception cref="DesignException">
    /// A value is out of range or has no effect, or the cutter's tooth is pointed.
    /// </exception>
    public static Rack Generate(RackSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        var inEffect = spec.WithUsualValues();
        inEffect.Check();
        try
        {
            return Of(inEffect);
        }
        catch (DesignException)
            when (spec.Dedendum is null && BuiltInRacks.ShallowerDedendum(inEffect) is { } deepest)
        {
            return Of(inEffect with { Dedendum = deepest }, isShortened: true);
        }
    }

    /// <summary>A straight-sided rack. The defaults are ISO 53 profile A.</summary>
    /// <param name="pressureAngle">α, from 1° to 80°.</param>
    /// <param name="addendum">See <see cref="Addendum"/>.</param>
    /// <param name="dedendum">See <see cref="Dedendum"/>.</param>
    /// <param name="toolRadius">
    /// The round at the cutter's tip; by default 0.38, or the largest that fits the tip and the
    /// clearance if that is smaller.
    /// </param>
    public static Rack Involute(
        double pressureAngle = 20,
        double addendum = 1,
        double dedendum = 1.25,
        double? toolRadius = null
    ) =>
        Generate(
            new(RackProfile.Involute)
            {
                PressureAngle = pressureAngle,
                Addendum = addendum,
                Dedendum = dedendum,
                ToolRadius = toolRadius,
            }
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
        Generate(
            new(RackProfile.Sine)
            {
                Amplitude = amplitude,
                Addendum = addendum,
                Dedendum = dedendum,
                ToolRadius = toolRadius,
            }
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
        Generate(
            new(RackProfile.Hyperbolic)
            {
                PressureAngle = pressureAngle,
                Addendum = addendum,
                Dedendum = dedendum,
            }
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
        Generate(
            new(RackProfile.ConvexConcave)
            {
                PathRadius = pathRadius,
                PressureAngle = pressureAngle,
                Addendum = addendum,
                Dedendum = dedendum,
                ToolRadius = toolRadius,
            }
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
        Generate(
            new(RackProfile.Cycloid)
            {
                PathRadius = pathRadius,
                Addendum = addendum,
                Dedendum = dedendum,
                ToolRadius = toolRadius,
            }
        );

    /// <summary>
    /// The rack that cuts an external mate, its complement: each flank turned half a turn about its
    /// pitch point, with a round and reliefs of its own. It is this one where the working flanks
    /// are point-symmetric.
    /// </summary>
    /// <exception cref="DesignException">The mate's cutter cannot exist.</exception>
    public Rack ForMate()
    {
        if (Right.Mate is null && Left.Mate is null)
        {
            return this;
        }

        complement ??= Turned();
        return complement;
    }

    /// <summary>A result for each side, worked out once on a symmetric rack.</summary>
    internal (T Right, T Left) Sides<T>(Func<RackFlank, T> of)
    {
        var right = of(Right);
        return (right, IsSymmetric ? right : of(Left));
    }

    private Rack Turned()
    {
        var (right, left) = Sides(side => side.Mate?.Invoke() ?? side);
        return new(right, left, Addendum, Dedendum) { Spec = Spec?.WithArcsSwapped() };
    }

    private static Rack Of(RackSpec spec, bool isShortened = false)
    {
        var (right, left) = BuiltInRacks.Sides(spec);
        return new(right, left, spec.Addendum, spec.Dedendum!.Value)
        {
            Spec = spec,
            IsShortened = isShortened,
        };
    }
}
