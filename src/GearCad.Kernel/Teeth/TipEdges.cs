namespace GearCad.Kernel;

/// <summary>Breaks the edges between a tooth's flanks and its tip land.</summary>
internal static class TipEdges
{
    // In mm. A smaller round is a sharp edge.
    private const double LeastRadius = 1e-9;

    // As a share of the tooth's height. A land that cannot take this round takes none.
    private const double LeastRoundShare = 1e-6;

    // As a share of the flank's height. A parallel that ends this close to its top has reached it.
    private const double TopSlack = 1e-9;

    /// <summary>
    /// The tooth with a round tangent to each flank and to the tip. The radius must not exceed
    /// <see cref="LargestRound"/>.
    /// </summary>
    public static Tooth? Rounded(this Tooth tooth, double radius) =>
        radius < LeastRadius ? tooth : tooth.Map(flank => Rounded(flank, tooth.Frame, radius));

    /// <summary>
    /// The given radius, or the one at which the two rounds meet if that is smaller.
    /// </summary>
    public static double LargestRound(this Tooth tooth, double radius)
    {
        double Land(double trial) => LandBetweenRounds(tooth, trial);

        double least = LeastRoundShare * (tooth.TipRadial - tooth.RootRadial);
        if (radius <= least || Land(least) <= 0)
        {
            return 0;
        }

        return Land(radius) >= 0 ? radius : Roots.Between(Land, least, radius);
    }

    /// <summary>
    /// The tooth with a straight cut that takes the same length off the height of each flank and
    /// off the tip land.
    /// </summary>
    public static Tooth? Chamfered(this Tooth tooth, double size) =>
        tooth.Map(flank => Chamfered(flank, tooth.Frame, size));

    private static Flank? Rounded(Flank flank, ToothFrame frame, double radius)
    {
        if (RoundCenter(flank, radius) is not { } center)
        {
            return null;
        }

        // A flank that runs out tangent to the tip, no more sharply than the round, has no edge to
        // break.
        Vec2 onFlank = center.Position + radius * center.Normal;
        double radial = frame.Radial(onFlank);
        if (radial >= flank.Top - 2 * frame.Rounding)
        {
            return flank;
        }

        Vec2 up = frame.Up(center.Position);
        Vec2 onTip = center.Position + radius * up;
        Arc round = new(onFlank, onTip, center.Position, radius, center.Normal.AngleTo(up));
        return flank.Capped(radial, round);
    }

    private static Flank? Chamfered(Flank flank, ToothFrame frame, double size)
    {
        double radial = flank.Top - size;
        double across = frame.Across(flank.Head.Position) - size / frame.Scale(flank.Top);
        Line cut = new(flank.At(radial).Position, frame.Point(flank.Top, across));
        Vec2 direction = cut.At(0).Tangent;
        bool climbs =
            direction.Dot(frame.Up(cut.Start)) > 0 && direction.Dot(frame.Up(cut.End)) > 0;
        return climbs ? flank.Capped(radial, cut) : null;
    }

    // Across, between the centres of two rounds; half of that on a symmetric tooth. It is negative
    // where they overlap, or where a flank cannot take its round.
    private static double LandBetweenRounds(Tooth tooth, double radius)
    {
        double Across(Flank flank) =>
            RoundCenter(flank, radius) is { } center
                ? tooth.Frame.Across(center.Position)
                : -tooth.Frame.Pitch;

        return tooth.IsSymmetric ? Across(tooth.Right) : Across(tooth.Right) + Across(tooth.Left);
    }

    // The round's centre lies one radius inside both the flank and the tip.
    private static CurvePoint? RoundCenter(Flank flank, double radius)
    {
        var inner = flank.Offset(-radius);
        double leastTop = flank.Top - radius - TopSlack * (flank.Top - flank.Bottom);
        return inner?.Top > leastTop ? inner.Head : null;
    }
}
