namespace GearCad.Analysis;

/// <summary>
/// The exact pieces of a new sprocket's flank from the end of the seat to the tip, divided at the
/// pole, P, where it crosses the pitch circle.
/// </summary>
internal sealed record WorkingFlank(ICurve[] BelowPole, ICurve[] AbovePole)
{
    /// <summary>
    /// A piece shorter than this, in pitches, is left out: points along it would be too close to
    /// give a curvature.
    /// </summary>
    private const double ShortestPiece = 1e-4;

    public Vec2 Pole => AbovePole[0].At(0).Position;

    public Vec2 Tip => AbovePole[^1].At(1).Position;

    /// <summary>From foot to tip.</summary>
    public IEnumerable<ICurve> Pieces => BelowPole.Concat(AbovePole);

    public static WorkingFlank Of(Sprocket sprocket)
    {
        var whole = sprocket.Tooth.Right;
        double pitchRadius = sprocket.Spec.PitchRadius;
        double shortest = ShortestPiece * sprocket.Spec.Chain.Pitch;
        ICurve[] Between(double from, double to) =>
            [
                .. whole
                    .Between(from, to)
                    .Pieces.Where(piece => piece.Zone == Zone.Flank)
                    .Select(piece => piece.Curve)
                    .Where(curve => curve.RoughLength() > shortest),
            ];
        return new(Between(whole.Bottom, pitchRadius), Between(pitchRadius, whole.Top));
    }

    /// <summary>The first points of each piece, at even steps of its parameter.</summary>
    /// <param name="intervals">The steps along a whole piece.</param>
    /// <param name="count">The points to take from it.</param>
    public IEnumerable<CurvePoint> Sample(int intervals, int count) =>
        Pieces.SelectMany(piece =>
            Enumerable.Range(0, count).Select(i => piece.At((double)i / intervals))
        );
}
