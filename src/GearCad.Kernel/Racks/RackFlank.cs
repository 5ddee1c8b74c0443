namespace GearCad.Kernel;

/// <summary>
/// One side of the cutter's tooth space, in modules. X is u, along the pitch line from the middle
/// of the space; Y is v, away from the gear. The pieces run from the cutter's tip up through the
/// pitch point (π/4, 0), with the gear's material on their left. A drawn rack may cross the pitch
/// line elsewhere, and one side of an asymmetric rack may pass u = 0 or π/2 where the other leaves
/// space for it.
/// </summary>
/// <param name="Pieces">The profile, with a fan at every sharp corner.</param>
/// <param name="Plain">
/// The profile that cuts a shaper, whose tip and not whose root gets the round: the flank goes on
/// to the full depth, and what forms the shaper's tip is in the zone <see cref="Zone.Tip"/>.
/// </param>
/// <param name="PressureAngle">The flank's angle at the pitch line, in radians.</param>
/// <param name="ToolRadius">
/// The round at the cutter's tip, or null where there is no separate round.
/// </param>
internal sealed record RackFlank(
    IReadOnlyList<Piece> Pieces,
    IReadOnlyList<Piece> Plain,
    double PressureAngle,
    double? ToolRadius
)
{
    /// <summary>Lengths on a rack that differ by less than this differ by rounding alone.</summary>
    public const double Rounding = 1e-12;

    /// <summary>
    /// A refusal gives the largest round to six decimals, so one that is this much larger passes.
    /// </summary>
    public const double RoundSlack = 1e-6;

    // A round smaller than this is a sharp corner.
    private const double LeastRound = 1e-9;

    // A round stops short of the pitch line, so that some flank is left below it.
    private const double MostRoundShare = 1 - 1e-6;

    // A flank of one curve keeps a crest to cut the fillet, however deep it works.
    private const double MostWorkingShare = 0.999;

    public static Vec2 PitchPoint => new(Math.PI / 4, 0);

    /// <summary>The direction in which the cutter's tip line arrives at the profile.</summary>
    public static Vec2 TipLineTangent => new(-1, 0);

    /// <summary>
    /// Whether the working flank is one straight line, so that the gear has a base circle.
    /// </summary>
    public bool Straight { get; init; }

    /// <summary>Makes the flank that cuts an external mate; null where this one does.</summary>
    public Func<RackFlank>? Mate { get; init; }

    /// <summary>
    /// Whether a protuberance or a ramp cuts the tooth back from a straight working flank.
    /// </summary>
    public bool Relieved => Straight && Pieces.Any(IsHollow);

    /// <summary>
    /// The pieces whose envelope turns back only by undercut. A hollow corner's always does, and a
    /// protuberance's is meant to.
    /// </summary>
    public IEnumerable<Piece> Generating =>
        Straight && Pieces.Any(piece => piece.Zone == Zone.Fillet && IsHollow(piece))
            ? Pieces.Where(piece => piece.Zone == Zone.Flank)
            : Pieces.Where(piece => !IsHollow(piece));

    /// <summary>
    /// The round from the cutter's tip line to the foot of its flank; a fan where the radius is
    /// zero.
    /// </summary>
    public static Piece Round(CurvePoint foot, double radius)
    {
        Vec2 center = foot.Position + radius * foot.Normal;
        Fan corner = new(center, TipLineTangent, TipLineTangent.AngleTo(foot.Tangent));
        return new(radius > LeastRound ? corner.Offset(-radius) : corner, Zone.Fillet);
    }

    /// <summary>The refusal of a cutter whose flanks meet above its tip line.</summary>
    public static DesignException Pointed(
        double reach,
        double dedendum,
        params string[] shapedBy
    ) =>
        new(
            shapedBy[0],
            $"the cutter's tooth comes to a point at a depth of {reach:0.####} modules, "
                + $"short of the dedendum of {dedendum:0.####}",
            [.. shapedBy[1..], "dedendum"]
        );

    /// <summary>
    /// The largest round that fits, up to the one asked for or the usual one; a refusal where the
    /// one asked for does not.
    /// </summary>
    /// <param name="spec">The rack, with the radius asked for or none.</param>
    /// <param name="most">The radius at which the round would reach the pitch line.</param>
    /// <param name="tipLand">What a radius leaves of the tip land.</param>
    public static double FittingRound(RackSpec spec, double most, Func<double, double> tipLand)
    {
        double wanted = Limits.ToolRadius.Check("tool-radius", spec.ToolRadius)
            ?? UsualRound.Of(spec);
        double capped = Math.Min(most * MostRoundShare, wanted);
        double largest = tipLand(capped) >= 0 ? capped : Roots.Between(tipLand, 0, capped);
        if (spec.ToolRadius > largest + RoundSlack)
        {
            throw new DesignException(
                "tool-radius",
                $"the largest round that fits the cutter's tip is {largest:0.######} modules"
            )
            {
                Near = largest,
            };
        }

        return largest;
    }

    /// <summary>A flank that ends in a round, tangent to it and to the cutter's tip line.</summary>
    /// <param name="upper">
    /// The curve from the pitch point up to the middle of the tooth space, at u = 0.
    /// </param>
    /// <param name="lower">
    /// Such a curve too, which a half turn about the pitch point makes the part below the pitch
    /// line.
    /// </param>
    /// <param name="spec">Gives the dedendum and the tool radius.</param>
    /// <param name="shapedBy">The parameters to blame when the cutter comes to a point.</param>
    public static RackFlank WithRound(
        ICurve upper,
        ICurve lower,
        RackSpec spec,
        params string[] shapedBy
    )
    {
        double dedendum = spec.Dedendum!.Value;
        double reach = lower.At(1).Position.Y;
        if (reach < dedendum - Rounding)
        {
            throw Pointed(reach, dedendum, shapedBy);
        }

        // On the curve as given, the round's centre lies one radius along the inward normal and one
        // radius under the dedendum.
        double FlankEnd(double radius) =>
            Roots.Between(t => CenterOf(lower.At(t), radius).Y + radius - dedendum, 0, 1);
        double HalfTipLand(double radius) => CenterOf(lower.At(FlankEnd(radius)), radius).X;
        List<Piece> Profile(double radius)
        {
            var flank = Below(lower.Trimmed(0, FlankEnd(radius)));
            return [Round(flank.At(0), radius), new(flank, Zone.Flank), new(upper, Zone.Flank)];
        }

        double angle = AngleOf(lower);
        double reachesPitchLine = dedendum / (1 - Math.Sin(angle));
        double round = FittingRound(spec, reachesPitchLine, HalfTipLand);
        return new(Profile(round), Profile(0), angle, round);
    }

    /// <summary>
    /// A flank that levels out at the dedendum by itself. What lies deeper than the addendum counts
    /// as fillet.
    /// </summary>
    /// <param name="arm">The curve from the pitch point up to its crest, at u = 0.</param>
    /// <param name="addendum">The working depth.</param>
    public static RackFlank OfOneCurve(ICurve arm, double addendum)
    {
        double atAddendum = Roots.Between(t => arm.At(t).Position.Y - addendum, 0, 1);
        double split = Math.Min(atAddendum, MostWorkingShare);
        ICurve working = arm.Trimmed(0, split);
        ICurve crest = arm.Trimmed(split, 1);
        return new(
            [new(Below(crest), Zone.Fillet), new(Below(working), Zone.Flank), new(arm, Zone.Flank)],
            [new(Below(arm), Zone.Flank), new(working, Zone.Flank), new(crest, Zone.Tip)],
            AngleOf(arm),
            null
        );
    }

    private static bool IsHollow(Piece piece) => piece.Curve is Fan fan && fan.At(0).Turn > 0;

    private static ICurve Below(ICurve arm) =>
        arm.Moved(PlaneMotion.HalfTurn(PitchPoint)).Reversed();

    private static Vec2 CenterOf(CurvePoint point, double radius) =>
        point.Position - radius * point.Normal;

    private static double AngleOf(ICurve arm) => new Vec2(0, 1).AngleTo(arm.At(0).Tangent);
}
