namespace GearCad.Kernel;

/// <summary>
/// One tooth in the transverse section, as exact curves: two flanks of its own, with level lands at
/// the tip and the root. Gears, rings, racks, cutters and sprockets all have such teeth.
/// </summary>
internal sealed class Tooth
{
    private const int Intervals = 16;

    private Tooth(ToothFrame frame, Flank right, Flank left) =>
        (Frame, Right, Left) = (frame, right, left);

    public ToothFrame Frame { get; }

    /// <summary>
    /// The right flank, as seen from +Z with the tip up. On an external gear it lies at negative y.
    /// </summary>
    public Flank Right { get; }

    /// <summary>
    /// The left flank, reflected in the centre line so that it reads as a right one. The same
    /// object on a symmetric tooth.
    /// </summary>
    public Flank Left { get; }

    /// <summary>Whether the flanks mirror each other.</summary>
    public bool IsSymmetric => Left == Right;

    public double RootRadial => Right.Bottom;

    public double TipRadial => Right.Top;

    /// <summary>The length of the tip land, in mm.</summary>
    public double TipThickness => Thickness(TipRadial);

    /// <summary>The length of the root land, in mm.</summary>
    public double RootGap => Gap(RootRadial);

    /// <summary>
    /// Whether the flanks crossed at a neck, so that the tooth ends there and the rest would fall
    /// off.
    /// </summary>
    public bool Severed { get; private init; }

    /// <summary>
    /// The tooth between two flanks, cut back to where it comes to a point and filled up to where
    /// its gap closes. Null when nothing is left. The caller decides whether a shortened tooth is
    /// acceptable.
    /// </summary>
    public static Tooth? Of(ToothFrame frame, Flank? right, Flank? left)
    {
        if (right is null || left is null)
        {
            return null;
        }

        Tooth raw = new(frame, right, left);
        double bottom = Math.Max(right.Bottom, left.Bottom);
        double top = Math.Min(right.Top, left.Top);
        double slack = 50 * frame.Rounding;
        Span<double> thicknesses = stackalloc double[Intervals + 1];
        Span<double> gaps = stackalloc double[Intervals + 1];
        for (int i = 0; i <= Intervals; i++)
        {
            double radial = bottom + (top - bottom) * i / Intervals;
            double thickness = raw.Thickness(radial);
            (thicknesses[i], gaps[i]) = (
                thickness + slack,
                frame.Pitch * frame.Scale(radial) - thickness + slack
            );
        }

        var necks = Roots.All(radial => raw.Thickness(radial) + slack, bottom, top, thicknesses);
        var closures = Roots.All(radial => raw.Gap(radial) + slack, bottom, top, gaps);
        double floor = closures.Count > 0 ? closures[^1] : bottom;
        double ceiling = necks.Count > 0 ? necks[0] : top;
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
        return new(frame, clipped, left == right ? clipped : left.Between(floor, ceiling))
        {
            Severed = necks.Count > 1,
        };
    }

    /// <summary>The thickness along a level line, in mm.</summary>
    public double Thickness(double radial) =>
        (Left == Right ? 2 * Right.Across(radial) : Right.Across(radial) + Left.Across(radial))
        * Frame.Scale(radial);

    /// <summary>The width of the tooth space along a level line, in mm.</summary>
    public double Gap(double radial) => Frame.Pitch * Frame.Scale(radial) - Thickness(radial);

    /// <summary>
    /// The least thickness below the top fifth of the tooth, in mm: how close its flanks come at a
    /// neck.
    /// </summary>
    public double Neck() =>
        Roots.Least(Thickness, RootRadial, TipRadial - (TipRadial - RootRadial) / 5, 8).Value;

    /// <summary>The tooth with both flanks changed alike, or null when nothing is left.</summary>
    public Tooth? Map(Func<Flank, Flank?> change)
    {
        var right = change(Right);
        return Of(Frame, right, Left == Right ? right : change(Left));
    }

    /// <summary>
    /// The parallel tooth at a distance out of the material, with its loops removed, or null when
    /// nothing is left.
    /// </summary>
    public Tooth? Offset(double distance) =>
        distance == 0 ? this : Map(flank => flank.Offset(distance));

    /// <summary>
    /// The exact curves of one pitch along the contour, from the middle of one root land to the
    /// middle of the next.
    /// </summary>
    public List<Piece> Period()
    {
        IEnumerable<Piece> Side(Flank flank) =>
            [.. RootHalf(flank), .. flank.Pieces, .. TipHalf(flank)];
        return [.. Side(Right), .. Side(Left).Reverse().Select(piece => piece.Map(Frame.Opposite))];
    }

    /// <summary>Half the root land, up to a flank's foot; nothing where the fillets meet.</summary>
    public Piece[] RootHalf(Flank flank) =>
        HalfLand(RootRadial, RootGap, Zone.Root, width =>
            (Shifted(flank.Foot, RootRadial, width), flank.Foot.Position)
        );

    /// <summary>Half the tip land, from a flank's head; nothing where the flanks meet.</summary>
    public Piece[] TipHalf(Flank flank) =>
        HalfLand(TipRadial, TipThickness, Zone.Tip, width =>
            (flank.Head.Position, Shifted(flank.Head, TipRadial, -width))
        );

    private Vec2 Shifted(CurvePoint from, double radial, double across) =>
        Frame.Point(radial, Frame.Across(from.Position) + across);

    private Piece[] HalfLand(
        double radial,
        double length,
        Zone zone,
        Func<double, (Vec2 From, Vec2 To)> ends
    )
    {
        if (length <= 1e-9 * (TipRadial - RootRadial) + 100 * Frame.Rounding)
        {
            return [];
        }

        double width = length / 2 / Frame.Scale(radial);
        var (from, to) = ends(width);
        return [new(Frame.Land(from, to, radial, width), zone)];
    }
}
