namespace GearCad.Kernel;

/// <summary>
/// One pitch of a contour as segments: the tooth from foot to foot, and the root land that follows
/// it.
/// </summary>
/// <param name="Crown">Right flank, tip land and left flank.</param>
/// <param name="RootLand">
/// The land up to the next tooth, not yet fitted; null where the fillets meet or have taken it in.
/// </param>
internal sealed record FittedTooth(IReadOnlyList<Segment> Crown, Segment? RootLand)
{
    /// <summary>
    /// Fits each flank from its root up, so that a symmetric tooth stays exactly symmetric.
    /// </summary>
    public static FittedTooth Of(
        Tooth tooth,
        double tolerance,
        SpanModel model,
        double shortest = Limits.Shortest
    )
    {
        var frame = tooth.Frame;
        bool hasRoot = tooth.RootGap >= 2 * shortest;
        bool hasTip = tooth.TipThickness >= shortest;
        List<Segment> Side(Flank flank)
        {
            Piece[] pieces =
            [
                .. hasRoot ? [] : tooth.RootHalf(flank),
                .. flank.Pieces,
                .. hasTip ? [] : tooth.TipHalf(flank),
            ];
            return Fitter.Fit(pieces.Select(piece => piece.Curve), tolerance, model, shortest);
        }

        var right = Side(tooth.Right);
        List<Segment> left =
        [
            .. (tooth.Left == tooth.Right ? right : Side(tooth.Left))
                .Select(s => (Segment)frame.Opposite(s))
                .Reverse(),
        ];
        Segment Land(Vec2 from, Vec2 to, double radial, double length) =>
            frame.Land(from, to, radial, length / frame.Scale(radial));
        var tip = hasTip
            ? Fitter.Fit(
                [Land(right[^1].End, left[0].Start, tooth.TipRadial, tooth.TipThickness)],
                tolerance,
                model,
                0
            )
            : [];
        var root = hasRoot
            ? Land(
                left[^1].End,
                frame.Step(1).Apply(right[0].Start),
                tooth.RootRadial,
                tooth.RootGap
            )
            : null;
        return new([.. right, .. tip, .. left], root);
    }

    /// <summary>
    /// The root land between two shares of its length, fitted; nothing where there is no land.
    /// </summary>
    public List<Segment> Root(double from, double to, double tolerance, SpanModel model) =>
        RootLand is null ? [] : Fitter.Fit([RootLand.Trimmed(from, to)], tolerance, model, 0);
}
