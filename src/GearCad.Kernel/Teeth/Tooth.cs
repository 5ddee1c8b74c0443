namespace GearCad.Kernel;

/// <summary>
/// One tooth in the transverse section, as exact curves: two flanks of its own, with lands at
/// the tip and the root. Gears, rings, racks, cutters and sprockets all have such teeth.
/// </summary>
internal sealed class Tooth
{
    // The thickness changes smoothly with height, and Roots.All searches the dips between samples.
    private const int Intervals = 16;

    // In the frame's roundings. Flanks that overlap by less than this only touch, as the fillets of
    // a full round do.
    private const double TouchingRoundings = 50;

    // As a share of the flanks' height. Less than this is no tooth.
    private const double LeastHeightShare = 1e-6;

    // A neck is sought below the top one of this many parts of the height, where every tooth
    // narrows.
    private const double NeckParts = 5;
    private const int NeckIntervals = 8;

    // A land is none below this share of the tooth's height, plus some of the frame's roundings.
    private const double LeastLandShare = 1e-9;
    private const double LeastLandRoundings = 100;

    private Tooth(ToothFrame frame, Flank right, Flank left)
    {
        Frame = frame;
        Right = right;
        Left = left;
    }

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

    /// <summary>The radial coordinate of the root land.</summary>
    public double RootRadial => Right.Bottom;

    /// <summary>The radial coordinate of the tip land.</summary>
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
    public static Tooth? Of(ToothFrame frame, Flank? right, Flank? left) =>
        right is null || left is null ? null : new Tooth(frame, right, left).WithoutOverlaps();

    /// <summary>The thickness at a radial coordinate, along its circle or line, in mm.</summary>
    public double Thickness(double radial) =>
        (IsSymmetric ? 2 * Right.Across(radial) : Right.Across(radial) + Left.Across(radial))
        * Frame.Scale(radial);

    /// <summary>
    /// The width of the tooth space at a radial coordinate, along its circle or line, in mm.
    /// </summary>
    public double Gap(double radial) => Frame.Pitch * Frame.Scale(radial) - Thickness(radial);

    /// <summary>
    /// The least thickness below the top fifth of the tooth, in mm: how close its flanks come at a
    /// neck.
    /// </summary>
    public double Neck()
    {
        double belowTip = TipRadial - (TipRadial - RootRadial) / NeckParts;
        return Roots.Least(Thickness, RootRadial, belowTip, NeckIntervals).Value;
    }

    /// <summary>The tooth with both flanks changed alike, or null when nothing is left.</summary>
    public Tooth? Map(Func<Flank, Flank?> change)
    {
        var right = change(Right);
        return Of(Frame, right, IsSymmetric ? right : change(Left));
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
        var down = Side(Left).Reverse().Select(piece => piece.Map(Frame.Opposite));
        return [.. Side(Right), .. down];
    }

    /// <summary>Half the root land, up to a flank's foot; nothing where the fillets meet.</summary>
    public Piece[] RootHalf(Flank flank)
    {
        if (HalfAcross(RootGap, RootRadial) is not { } width)
        {
            return [];
        }

        Vec2 foot = flank.Foot.Position;
        Vec2 middle = Frame.Point(RootRadial, Frame.Across(foot) + width);
        return [new(Frame.Land(middle, foot, RootRadial, width), Zone.Root)];
    }

    /// <summary>Half the tip land, from a flank's head; nothing where the flanks meet.</summary>
    public Piece[] TipHalf(Flank flank)
    {
        if (HalfAcross(TipThickness, TipRadial) is not { } width)
        {
            return [];
        }

        Vec2 head = flank.Head.Position;
        Vec2 middle = Frame.Point(TipRadial, Frame.Across(head) - width);
        return [new(Frame.Land(head, middle, TipRadial, width), Zone.Tip)];
    }

    // Half a land's length in units across; null where it has no length.
    private double? HalfAcross(double length, double radial)
    {
        double least =
            LeastLandShare * (TipRadial - RootRadial) + LeastLandRoundings * Frame.Rounding;
        return length <= least ? null : length / 2 / Frame.Scale(radial);
    }

    // What lies above the last place where the gap closes, and below the first where the flanks
    // cross.
    private Tooth? WithoutOverlaps()
    {
        double bottom = Math.Max(Right.Bottom, Left.Bottom);
        double top = Math.Min(Right.Top, Left.Top);
        double slack = TouchingRoundings * Frame.Rounding;
        Span<double> thicknesses = stackalloc double[Intervals + 1];
        Span<double> gaps = stackalloc double[Intervals + 1];
        for (int i = 0; i <= Intervals; i++)
        {
            double radial = bottom + (top - bottom) * i / Intervals;
            double thickness = Thickness(radial);
            thicknesses[i] = thickness + slack;
            gaps[i] = Frame.Pitch * Frame.Scale(radial) - thickness + slack;
        }

        var crossings = Roots.All(radial => Thickness(radial) + slack, bottom, top, thicknesses);
        var closures = Roots.All(radial => Gap(radial) + slack, bottom, top, gaps);
        double root = closures.Count > 0 ? closures[^1] : bottom;
        double tip = crossings.Count > 0 ? crossings[0] : top;
        bool crossedAtRoot = thicknesses[0] < 0;
        bool closedAtTip = gaps[^1] < 0;
        bool noHeight = top <= bottom || tip - root < LeastHeightShare * (top - bottom);
        if (crossedAtRoot || closedAtTip || noHeight)
        {
            return null;
        }

        var right = Right.Between(root, tip);
        var left = IsSymmetric ? right : Left.Between(root, tip);
        return new(Frame, right, left) { Severed = crossings.Count > 1 };
    }
}
