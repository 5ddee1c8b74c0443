namespace GearCad.Analysis;

/// <summary>
/// Distances from the exact surface, in mm, when the cuts fall as badly as they can.
/// </summary>
/// <param name="Height">Of the ridge between two cuts.</param>
/// <param name="SecondOrder">Of the envelope recovered from the nearest cut with V and A.</param>
/// <param name="ThirdOrder">Of that recovered with J too.</param>
/// <param name="Refined">
/// The share of the points at which the recovery had to fall back on more cuts.
/// </param>
internal readonly record struct Flat(
    double Height,
    double SecondOrder,
    double ThirdOrder,
    double Refined
)
{
    /// <summary>The worst of each distance; zeros for no points.</summary>
    public static Flat Worst(IEnumerable<Flat> points)
    {
        Flat[] all = [.. points.DefaultIfEmpty()];
        return new(
            all.Max(one => one.Height),
            all.Max(one => one.SecondOrder),
            all.Max(one => one.ThirdOrder),
            all.Average(one => one.Refined)
        );
    }
}

/// <summary>
/// The flats that separate cuts leave, and the kinematic method of Babichev, Babichev and
/// Serebrennikov that sees through them.
/// </summary>
internal sealed class Flats(Generating generating)
{
    private const int Samples = 32;
    private const int MostDoublings = 10;

    public Generating Generating => generating;

    /// <summary>The right flank, and the left if it differs.</summary>
    public IReadOnlyList<Generating> Sides { get; } =
        generating.Mirrored is { } left ? [generating, left] : [generating];

    /// <summary>
    /// Points of one zone of the right flank, from the root up. They keep just inside each piece,
    /// whose ends may be corners.
    /// </summary>
    public static IEnumerable<CurvePoint> Along(Generating side, Zone zone, int intervals) =>
        side
            .Work.Right.Pieces.Where(piece => piece.Zone == zone)
            .SelectMany(piece =>
                Enumerable
                    .Range(0, intervals + 1)
                    .Select(i => piece.Curve.At(Math.Clamp((double)i / intervals, 1e-6, 1 - 1e-6)))
            );

    /// <summary>
    /// The stock at a point of the exact surface when one cut falls in the middle of the space.
    /// </summary>
    public static double AsCut(Generating side, CurvePoint point, double cuts)
    {
        double before = Math.Floor((side.Touching(point) - side.Roll(0, cuts)) * cuts / side.Pitch);
        return side.ToSurface(point)
            * Math.Min(
                side.At(point.Position, side.Roll(before, cuts)).Gap,
                side.At(point.Position, side.Roll(before + 1, cuts)).Gap
            );
    }

    /// <summary>
    /// The flat at a point of the exact surface, and how well the method recovers that point.
    /// </summary>
    public static Flat At(Generating side, CurvePoint point, double cuts)
    {
        var (before, after) = Beside(side, point, cuts);
        double scale = side.ToSurface(point);
        double height = Ridge((before, after));
        int doublings = 0;
        while (!(before.Converges && after.Converges) && doublings < MostDoublings)
        {
            (before, after) = Beside(side, point, cuts * (1 << ++doublings));
        }

        // The point is on the envelope, so whatever distance the method gives it is error. Where it
        // never converges, the fine cut stands.
        double Error(Func<Approach, double> estimate) =>
            scale
            * new[] { before, after }.Max(cut => Math.Abs(cut.Converges ? estimate(cut) : cut.Gap));
        return new(
            scale * height,
            Error(cut => cut.SecondOrder),
            Error(cut => cut.ThirdOrder),
            Math.Sign(doublings)
        );
    }

    /// <summary>The worst of each distance over a zone of both flanks.</summary>
    public Flat Worst(double cuts, Zone zone) =>
        Flat.Worst(
            Sides.SelectMany(side =>
                Along(side, zone, Samples).Select(point => At(side, point, cuts))
            )
        );

    /// <summary>
    /// The height of the flats at the reference circle, or null where that misses the tooth.
    /// </summary>
    public double? AtReference(double cuts) =>
        generating.Reference < generating.Work.RootRadial
        || generating.Reference > generating.Work.TipRadial
            ? null
            : Sides.Max(side => Height(side, side.Work.Right.At(side.Reference), cuts));

    /// <summary>The greatest height of the flats in a zone of both flanks.</summary>
    public double Highest(double cuts, Zone zone) =>
        Sides
            .SelectMany(side =>
                Along(side, zone, Samples).Select(point => Height(side, point, cuts))
            )
            .DefaultIfEmpty()
            .Max();

    /// <summary>
    /// The least number of strokes per pitch, or of gashes, that keeps every flat of the flank
    /// within a height.
    /// </summary>
    public int Needed(double height, int starts)
    {
        double Height(int count) => Highest((double)count / starts, Zone.Flank);

        // The height falls as the square of the count, which leaves a step or two to walk.
        int count = 20 * starts;
        for (int round = 0; round < 2; round++)
        {
            count = Math.Max(starts, (int)Math.Ceiling(count * Math.Sqrt(Height(count) / height)));
        }

        while (Height(count) > height)
        {
            count++;
        }

        while (count > starts && Height(count - 1) <= height)
        {
            count--;
        }

        return count;
    }

    private static double Height(Generating side, CurvePoint point, double cuts) =>
        side.ToSurface(point) * Ridge(Beside(side, point, cuts));

    private static double Ridge((Approach Before, Approach After) cuts) =>
        Math.Max(0, Math.Min(cuts.Before.Gap, cuts.After.Gap));

    // The two cuts on either side of a point at the worst phase: the one at which both miss it by
    // as much.
    private static (Approach Before, Approach After) Beside(
        Generating side,
        CurvePoint point,
        double cuts
    )
    {
        double touching = side.Touching(point);
        double step = side.Pitch / cuts;
        double roll = Roots.Between(
            r => side.At(point.Position, r).Gap - side.At(point.Position, r + step).Gap,
            touching - step,
            touching
        );
        return (side.At(point.Position, roll), side.At(point.Position, roll + step));
    }
}
