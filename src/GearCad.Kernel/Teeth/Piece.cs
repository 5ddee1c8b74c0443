namespace GearCad.Kernel;

/// <summary>A smooth stretch of a tooth or a cutter, and the zone that it is or cuts.</summary>
internal readonly record struct Piece(ICurve Curve, Zone Zone)
{
    /// <summary>
    /// Whether it comes from a drawing, whose curve may bend to and fro any number of times.
    /// </summary>
    public bool IsDrawn { get; init; }

    public Piece Map(Func<ICurve, ICurve> change) => this with { Curve = change(Curve) };

    /// <summary>
    /// A connected path with a fan at every corner, so that its normal turns without a jump. A fan
    /// takes the zone of its neighbour that is not the flank.
    /// </summary>
    /// <param name="path">The pieces, from root to tip.</param>
    /// <param name="before">The tangent of the root land before the path, if there is one.</param>
    /// <param name="after">The tangent of the tip land after it, if there is one.</param>
    public static List<Piece> WithFans(IReadOnlyList<Piece> path, Vec2? before, Vec2? after)
    {
        List<Piece> pieces = [];
        Vec2? arriving = before;
        var zoneBefore = Zone.Fillet;
        foreach (var piece in path)
        {
            var start = piece.Curve.At(0);
            var fan = arriving is { } tangent
                ? Fan.Between(start.Position, tangent, start.Tangent)
                : null;
            if (fan is not null)
            {
                pieces.Add(new(fan, zoneBefore == Zone.Flank ? piece.Zone : zoneBefore));
            }

            pieces.Add(piece);
            arriving = piece.Curve.At(1).Tangent;
            zoneBefore = piece.Zone;
        }

        var end = path[^1].Curve.At(1);
        if (after is { } leaving && Fan.Between(end.Position, end.Tangent, leaving) is { } last)
        {
            pieces.Add(new(last, Zone.Tip));
        }

        return pieces;
    }
}
