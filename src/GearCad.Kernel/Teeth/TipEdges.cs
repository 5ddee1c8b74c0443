namespace GearCad.Kernel;

/// <summary>Breaks the edges between a tooth's flanks and its tip land.</summary>
internal static class TipEdges
{
    /// <summary>
    /// The tooth with a round tangent to each flank and to the tip. The radius must not exceed
    /// <see cref="LargestRound"/>.
    /// </summary>
    public static Tooth? Rounded(this Tooth tooth, double radius) =>
        radius < 1e-9
            ? tooth
            : tooth.Map(flank =>
            {
                if (Center(flank, radius) is not { } center)
                {
                    return null;
                }

                Vec2 up = tooth.Frame.Up(center.Position);
                Vec2 start = center.Position + radius * center.Normal;
                double radial = tooth.Frame.Radial(start);

                // A flank that runs out tangent to the tip, no more sharply than the round, has no
                // edge to break.
                return radial >= flank.Top - 2 * tooth.Frame.Rounding
                    ? flank
                    : flank.Capped(
                        radial,
                        new Arc(
                            start,
                            center.Position + radius * up,
                            center.Position,
                            radius,
                            center.Normal.AngleTo(up)
                        )
                    );
            });

    /// <summary>
    /// The given radius, or the one at which the two rounds meet if that is smaller.
    /// </summary>
    public static double LargestRound(this Tooth tooth, double radius)
    {
        double Side(Flank flank, double r) =>
            Center(flank, r) is { } center
                ? tooth.Frame.Across(center.Position)
                : -tooth.Frame.Pitch;
        double Room(double r) =>
            tooth.Left == tooth.Right
                ? Side(tooth.Right, r)
                : Side(tooth.Right, r) + Side(tooth.Left, r);
        double least = 1e-6 * (tooth.TipRadial - tooth.RootRadial);
        return radius <= least || Room(least) <= 0 ? 0
            : Room(radius) >= 0 ? radius
            : Roots.Between(Room, least, radius);
    }

    /// <summary>
    /// The tooth with a straight cut that takes the same length off the height of each flank and
    /// off the tip land.
    /// </summary>
    public static Tooth? Chamfered(this Tooth tooth, double size) =>
        tooth.Map(flank =>
        {
            var frame = tooth.Frame;
            double radial = flank.Top - size;
            double across = frame.Across(flank.Head.Position) - size / frame.Scale(flank.Top);
            Line cut = new(flank.At(radial).Position, frame.Point(flank.Top, across));
            return
                cut.At(0).Tangent.Dot(frame.Up(cut.Start)) > 0
                && cut.At(1).Tangent.Dot(frame.Up(cut.End)) > 0
                ? flank.Capped(radial, cut)
                : null;
        });

    // The round's centre lies one radius inside both the flank and the tip.
    private static CurvePoint? Center(Flank flank, double radius) =>
        flank.Offset(-radius) is { } inner
        && inner.Top > flank.Top - radius - 1e-9 * (flank.Top - flank.Bottom)
            ? inner.Head
            : null;
}
