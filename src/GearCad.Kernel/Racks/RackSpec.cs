namespace GearCad.Kernel;

/// <summary>
/// A built-in rack, in modules and degrees. What is null takes its usual value. It is checked when
/// a <see cref="Rack"/> is generated from it, and a value that its profile has no use for is
/// refused.
/// </summary>
/// <param name="Profile">The shape of the flank.</param>
public sealed record RackSpec(RackProfile Profile)
{
    internal const double UsualPressureAngle = 20;
    internal const double UsualDedendum = 1.25;

    // The ramp of a tip relief covers this share of the addendum.
    private const double UsualReliefShare = 0.6;

    /// <summary>
    /// α at the pitch line, usually 20°. Not for a sine or a cycloid, whose shape sets it.
    /// </summary>
    public double? PressureAngle { get; init; }

    /// <summary>
    /// α of the left flanks, as seen from +Z with the tip up; null for a symmetric tooth.
    /// </summary>
    public double? CoastPressureAngle { get; init; }

    /// <summary>
    /// The basic rack that gives an involute its dedendum and tool radius, where those are null.
    /// </summary>
    public Iso53Profile? Iso53 { get; init; }

    /// <summary>haP, the height of the gear's tooth above the pitch line.</summary>
    public double Addendum { get; init; } = 1;

    /// <summary>
    /// hfP, the depth of the cutter's tip below the pitch line; usually 1.25. A convex-concave or
    /// cycloid cutter that comes to a point before that usually goes as deep as it can.
    /// </summary>
    public double? Dedendum { get; init; }

    /// <summary>
    /// ρfP, the round at the cutter's tip; null for 0.38, or the largest that fits if that is
    /// smaller. An involute's must also fit the clearance: c / (1 − sin α). A hyperbola has none,
    /// nor has a sine whose amplitude is the dedendum.
    /// </summary>
    public double? ToolRadius { get; init; }

    /// <summary>
    /// a, a sine's amplitude; usually the dedendum. <see cref="ConvexSine"/> works out the one that
    /// keeps a flank convex.
    /// </summary>
    public double? Amplitude { get; init; }

    /// <summary>
    /// r, the radius of the arcs of the path of contact: usually 4.25 for a convex-concave rack,
    /// and 3 for a cycloid's rolling circle.
    /// </summary>
    public double? PathRadius { get; init; }

    /// <summary>
    /// The radius of the arc that makes the flank below the reference circle; null where it is the
    /// <see cref="PathRadius"/>.
    /// </summary>
    public double? RootPathRadius { get; init; }

    /// <summary>
    /// pr, how far an involute cutter's tip stands out from its flank; null for none. It leaves a
    /// ring as it is.
    /// </summary>
    public double? Protuberance { get; init; }

    /// <summary>
    /// αpr, the angle of the edge from the protuberance to the flank; usually half the lesser
    /// pressure angle.
    /// </summary>
    public double? ProtuberanceAngle { get; init; }

    /// <summary>
    /// How far a ramp stands out from an involute cutter's flank at the addendum; null for none.
    /// </summary>
    public double? TipRelief { get; init; }

    /// <summary>The ramp's height, down from the addendum; usually 0.6 of that.</summary>
    public double? TipReliefLength { get; init; }

    private bool HasPressureAngle => Profile is not (RackProfile.Sine or RackProfile.Cycloid);

    private double? UsualPathRadius =>
        Profile switch
        {
            RackProfile.ConvexConcave => ArcPathRack.ConvexConcaveRadius,
            RackProfile.Cycloid => ArcPathRack.CycloidRadius,
            _ => null,
        };

    private double? Iso53ToolRadius =>
        Iso53 switch
        {
            Iso53Profile.A => 0.38,
            Iso53Profile.B => 0.3,
            Iso53Profile.C => 0.25,
            Iso53Profile.D => 0.39,
            _ => null,
        };

    private double Iso53Dedendum => Iso53 == Iso53Profile.D ? 1.4 : UsualDedendum;

    /// <summary>
    /// The same rack with the usual values that its profile needs filled in. It checks nothing. The
    /// round that fits is known only from <see cref="Rack.ToolRadius"/>.
    /// </summary>
    public RackSpec WithUsualValues()
    {
        double angle = PressureAngle ?? UsualPressureAngle;
        double lesserAngle = Math.Min(angle, CoastPressureAngle ?? angle);
        double dedendum = Dedendum ?? Iso53Dedendum;
        return this with
        {
            PressureAngle = HasPressureAngle ? angle : PressureAngle,
            Dedendum = dedendum,
            ToolRadius = ToolRadius ?? Iso53ToolRadius,
            Amplitude = Amplitude ?? (Profile == RackProfile.Sine ? dedendum : null),
            PathRadius = PathRadius ?? UsualPathRadius,
            ProtuberanceAngle = ProtuberanceAngle
                ?? (Protuberance is null ? null : lesserAngle / 2),
            TipReliefLength = TipReliefLength
                ?? (TipRelief is null ? null : UsualReliefShare * Addendum),
        };
    }

    /// <summary>The same rack with its two arcs the other way round, as a mate needs it.</summary>
    internal RackSpec WithArcsSwapped() =>
        this with
        {
            PathRadius = RootPathRadius,
            RootPathRadius = PathRadius,
        };

    /// <summary>
    /// Refuses values without an effect, and depths out of range. Each profile checks the rest.
    /// </summary>
    internal void Check()
    {
        if (Profile is < RackProfile.Involute or > RackProfile.Cycloid)
        {
            throw new DesignException("profile", $"there is no such profile");
        }

        if (Iso53 is not null && Iso53ToolRadius is null)
        {
            throw new DesignException("iso53", $"ISO 53 has no such profile");
        }

        bool involute = Profile == RackProfile.Involute;
        bool arcs = UsualPathRadius is not null;
        RefuseUnless(HasPressureAngle, "pressure-angle", PressureAngle);
        RefuseUnless(HasPressureAngle, "coast-pressure-angle", CoastPressureAngle);
        RefuseUnless(involute, "iso53", Iso53ToolRadius);
        RefuseUnless(Profile != RackProfile.Hyperbolic, "tool-radius", ToolRadius);
        RefuseUnless(Profile == RackProfile.Sine, "amplitude", Amplitude);
        RefuseUnless(arcs, "path-radius", PathRadius);
        RefuseUnless(arcs, "root-path-radius", RootPathRadius);
        RefuseUnless(involute, "protuberance", Protuberance);
        RefuseUnless(Protuberance is not null, "protuberance-angle", ProtuberanceAngle);
        RefuseUnless(involute, "tip-relief", TipRelief);
        RefuseUnless(TipRelief is not null, "tip-relief-length", TipReliefLength);
        Limits.ToothDepth.Check("addendum", Addendum);
        Limits.ToothDepth.Check("dedendum", Dedendum);
    }

    private static void RefuseUnless(bool hasEffect, string parameter, double? value)
    {
        if (value is not null && !hasEffect)
        {
            throw new DesignException(parameter, $"it has no effect on this rack");
        }
    }
}
