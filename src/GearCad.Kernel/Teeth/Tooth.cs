namespace GearCad.Kernel;

/// <summary>
/// One tooth in the transverse section, as exact curves: two flanks of its own, with level lands at the tip and the root.
/// Gears, rings, racks, cutters and sprockets all have such teeth.
/// </summary>
internal sealed class Tooth
{
    private const int Intervals = 16;

    private Tooth(Chart chart, Flank right, Flank left) =>
        (Chart, Right, Left) = (chart, right, left);

    public Chart Chart { get; }

    /// <summary>The right flank, as seen from +Z with the tip up. On an external gear it lies at negative y.</summary>
    public Flank Right { get; }

    /// <summary>The left flank, reflected in the centre line so that it reads as a right one. The same object on a symmetric tooth.</summary>
    public Flank Left { get; }

    public double RootLevel => Right.Bottom;

    public double TipLevel => Right.Top;

    /// <summary>The length of the tip land, in mm.</summary>
    public double TipThickness => Thickness(TipLevel);

    /// <summary>The length of the root land, in mm.</summary>
    public double RootGap => Gap(RootLevel);

    /// <summary>Whether the flanks crossed at a neck, so that the tooth ends there and the rest would fall off.</summary>
    public bool Severed { get; private init; }

    /// <summary>
    /// The tooth between two flanks, cut back to where it comes to a point and filled up to where its gap closes.
    /// Null when nothing is left. The caller decides whether a shortened tooth is acceptable.
    /// </summary>
    public static Tooth? Of(Chart chart, Flank? right, Flank? left)
    {
        if (right is null || left is null)
        {
            return null;
        }

        Tooth raw = new(chart, right, left);
        double bottom = Math.Max(right.Bottom, left.Bottom),
            top = Math.Min(right.Top, left.Top),
            slack = 50 * chart.Rounding;
        Span<double> thicknesses = stackalloc double[Intervals + 1],
            gaps = stackalloc double[Intervals + 1];
        for (int i = 0; i <= Intervals; i++)
        {
            double level = bottom + (top - bottom) * i / Intervals,
                thickness = raw.Thickness(level);
            (thicknesses[i], gaps[i]) = (
                thickness + slack,
                chart.Pitch * chart.Scale(level) - thickness + slack
            );
        }

        var necks = Roots.All(level => raw.Thickness(level) + slack, bottom, top, thicknesses);
        var closures = Roots.All(level => raw.Gap(level) + slack, bottom, top, gaps);
        double floor = closures.Count > 0 ? closures[^1] : bottom,
            ceiling = necks.Count > 0 ? necks[0] : top;
        if (
            thicknesses[0] < 0
            || gaps[^1] < 0
            || ceiling - floor < 1e-6 * (top - bottom)
            || top <= bottom
        )
        {
            return null;
        }

        var clipped = right.Between(floor, ceiling);
        return new(chart, clipped, left == right ? clipped : left.Between(floor, ceiling))
        {
            Severed = necks.Count > 1,
        };
    }

    /// <summary>The thickness along a level line, in mm.</summary>
    public double Thickness(double level) =>
        (Left == Right ? 2 * Right.Across(level) : Right.Across(level) + Left.Across(level))
        * Chart.Scale(level);

    /// <summary>The width of the tooth space along a level line, in mm.</summary>
    public double Gap(double level) => Chart.Pitch * Chart.Scale(level) - Thickness(level);

    /// <summary>The least thickness below the top fifth of the tooth, in mm: how close its flanks come at a neck.</summary>
    public double Neck() =>
        Roots.Least(Thickness, RootLevel, TipLevel - (TipLevel - RootLevel) / 5, 8).Value;

    /// <summary>The tooth with both flanks changed alike, or null when nothing is left.</summary>
    public Tooth? Map(Func<Flank, Flank?> change)
    {
        var right = change(Right);
        return Of(Chart, right, Left == Right ? right : change(Left));
    }

    /// <summary>The parallel tooth at a distance out of the material, with its loops removed, or null when nothing is left.</summary>
    public Tooth? Offset(double distance) =>
        distance == 0 ? this : Map(flank => flank.Offset(distance));

    /// <summary>The exact curves of one pitch along the contour, from the middle of one root land to the middle of the next.</summary>
    public List<Piece> Period()
    {
        IEnumerable<Piece> Side(Flank flank) =>
            [.. RootHalf(flank), .. flank.Pieces, .. TipHalf(flank)];
        return [.. Side(Right), .. Side(Left).Reverse().Select(piece => piece.Map(Chart.Opposite))];
    }

    /// <summary>Half the root land, up to a flank's foot; nothing where the fillets meet.</summary>
    public Piece[] RootHalf(Flank flank) =>
        HalfLand(RootLevel, RootGap, Zone.Root, width =>
            (Shifted(flank.Foot, RootLevel, width), flank.Foot.Position)
        );

    /// <summary>Half the tip land, from a flank's head; nothing where the flanks meet.</summary>
    public Piece[] TipHalf(Flank flank) =>
        HalfLand(TipLevel, TipThickness, Zone.Tip, width =>
            (flank.Head.Position, Shifted(flank.Head, TipLevel, -width))
        );

    private Vec2 Shifted(CurvePoint from, double level, double across) =>
        Chart.Point(level, Chart.Across(from.Position) + across);

    private Piece[] HalfLand(
        double level,
        double length,
        Zone zone,
        Func<double, (Vec2 From, Vec2 To)> ends
    )
    {
        if (length <= 1e-9 * (TipLevel - RootLevel) + 100 * Chart.Rounding)
        {
            return [];
        }

        double width = length / 2 / Chart.Scale(level);
        var (from, to) = ends(width);
        return [new(Chart.Land(from, to, level, width), zone)];
    }
}
