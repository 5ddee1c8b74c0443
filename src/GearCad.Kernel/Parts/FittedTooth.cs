namespace GearCad.Kernel;

/// <summary>
/// One pitch of a contour as segments: the tooth from foot to foot, and the root land that follows
/// it.
/// </summary>
/// <param name="Segments">Right flank, tip land and left flank.</param>
/// <param name="RootLand">
/// The land up to the next tooth, not yet fitted; null where the fillets meet or have taken it in.
/// </param>
internal sealed record FittedTooth(IReadOnlyList<Segment> Segments, Segment? RootLand)
{
    /// <summary>
    /// Fits each flank from its root up, so that a symmetric tooth stays exactly symmetric. A land
    /// that would give a segment below the shortest is taken into the flanks.
    /// </summary>
    public static FittedTooth Of(
        Tooth tooth,
        double tolerance,
        SpanModel model,
        double shortest = Limits.Shortest
    )
    {
        var frame = tooth.Frame;

        // A mesh cuts the root land in half.
        bool hasRootLand = tooth.RootGap >= 2 * shortest;
        bool hasTipLand = tooth.TipThickness >= shortest;

        List<Segment> FitFlank(Flank flank)
        {
            Piece[] below = hasRootLand ? [] : tooth.RootHalf(flank);
            Piece[] above = hasTipLand ? [] : tooth.TipHalf(flank);
            Piece[] pieces = [.. below, .. flank.Pieces, .. above];
            return Fitter.Fit(pieces.Select(piece => piece.Curve), tolerance, model, shortest);
        }

        Segment Land(Vec2 from, Vec2 to, double radial, double length) =>
            frame.Land(from, to, radial, length / frame.Scale(radial));

        var right = FitFlank(tooth.Right);
        var leftAsRight = tooth.Left == tooth.Right ? right : FitFlank(tooth.Left);
        var left = leftAsRight.ConvertAll(segment => (Segment)frame.Opposite(segment));
        left.Reverse();

        List<Segment> tip = [];
        if (hasTipLand)
        {
            var tipLand = Land(right[^1].End, left[0].Start, tooth.TipRadial, tooth.TipThickness);
            tip = Fitter.Fit([tipLand], tolerance, model, shortest: 0);
        }

        Vec2 nextFoot = frame.Step(1).Apply(right[0].Start);
        var rootLand = hasRootLand
            ? Land(left[^1].End, nextFoot, tooth.RootRadial, tooth.RootGap)
            : null;
        return new([.. right, .. tip, .. left], rootLand);
    }

    /// <summary>
    /// The root land between two shares of its length, fitted; nothing where there is no land.
    /// </summary>
    public List<Segment> FitRootLand(double from, double to, double tolerance, SpanModel model) =>
        RootLand is null
            ? []
            : Fitter.Fit([RootLand.Trimmed(from, to)], tolerance, model, shortest: 0);
}
