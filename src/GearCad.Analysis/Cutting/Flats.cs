namespace GearCad.Analysis;

/// <summary>
/// The flats that separate cuts leave, and the kinematic method of Babichev, Babichev and
/// Serebrennikov that sees through them. "Cuts" are always cuts per pitch.
/// </summary>
internal sealed class Flats(Generating generating)
{
    // On each curve of a flank. The worst height changes slowly along one.
    private const int Intervals = 32;

    // Samples keep this share of a curve away from its ends, which may be corners.
    private const double EndMargin = 1e-6;

    // With a thousand times the cuts, the flats are a million times lower: the exact surface.
    private const int MostDoublings = 10;

    // A usual number of cuts, from which two estimates come within a step or two of any answer.
    private const int FirstGuess = 20;
    private const int Estimates = 2;

    /// <summary>The right flank, and the left if it differs.</summary>
    public IReadOnlyList<Generating> Sides { get; } =
        generating.Mirrored is { } left ? [generating, left] : [generating];

    /// <summary>Points of one zone of the right flank, from the root up.</summary>
    public static IEnumerable<CurvePoint> Along(Generating side, Zone zone, int intervals)
    {
        IEnumerable<CurvePoint> Points(Piece piece) =>
            Enumerable
                .Range(0, intervals + 1)
                .Select(i => Math.Clamp((double)i / intervals, EndMargin, 1 - EndMargin))
                .Select(piece.Curve.At);
        return side.Work.Right.Pieces.Where(piece => piece.Zone == zone).SelectMany(Points);
    }

    /// <summary>
    /// The stock at a point of the exact surface when one cut falls in the middle of the space.
    /// </summary>
    public static double AsCut(Generating side, CurvePoint point, double cuts)
    {
        var rolling = side.Rolling;
        double fromMiddle = rolling.Touching(point) - rolling.Middle;
        double cutBefore = Math.Floor(fromMiddle * cuts / rolling.Pitch);
        double Gap(double cut) => side.At(point.Position, rolling.OfCut(cut, cuts)).Gap;
        return side.ToSurface(point) * Math.Min(Gap(cutBefore), Gap(cutBefore + 1));
    }

    /// <summary>
    /// The flat at a point of the exact surface, and how well the method recovers that point.
    /// </summary>
    public static Flat At(Generating side, CurvePoint point, double cuts)
    {
        var coarse = Beside(side, point, cuts);
        var fine = coarse;
        int doublings = 0;
        while (!fine.Converge && doublings < MostDoublings)
        {
            doublings++;
            fine = Beside(side, point, cuts * (1 << doublings));
        }

        double scale = side.ToSurface(point);
        return new(
            Height: scale * coarse.Ridge,
            SecondOrder: scale * fine.Error(cut => cut.SecondOrder),
            ThirdOrder: scale * fine.Error(cut => cut.ThirdOrder),
            Refined: doublings > 0 ? 1 : 0
        );
    }

    /// <summary>
    /// Where the method puts the envelope, from the surface as it is cut above a point of the exact
    /// one, and from the nearest cut alone. Where its series does not converge, it takes more cuts.
    /// </summary>
    public static Vec2 Recover(Generating side, CurvePoint point, double cuts)
    {
        var rolling = side.Rolling;
        var onSurface =
            point.Position + AsCut(side, point, cuts) / side.ToSurface(point) * point.Normal;
        double fromMiddle = rolling.Touching(point) - rolling.Middle;
        Approach Nearest(double count) =>
            side.At(
                onSurface,
                rolling.OfCut(Math.Round(fromMiddle * count / rolling.Pitch), count)
            );

        var cut = Nearest(cuts);
        for (int doublings = 1; !cut.Converges && doublings <= MostDoublings; doublings++)
        {
            cut = Nearest(cuts * (1 << doublings));
        }

        return onSurface + (cut.Converges ? cut.ThirdOrder : cut.Gap) * point.Normal;
    }

    /// <summary>The worst of each distance over both working flanks.</summary>
    public Flat WorstOnFlank(double cuts) =>
        Flat.Worst(OnBothSides(Zone.Flank, (side, point) => At(side, point, cuts)));

    /// <summary>
    /// The height of the flats at the reference circle, or null where that misses the tooth.
    /// </summary>
    public double? AtReference(double cuts)
    {
        double reference = generating.Reference;
        if (reference < generating.Work.RootRadial || reference > generating.Work.TipRadial)
        {
            return null;
        }

        return Sides.Max(side => Height(side, side.Work.Right.At(reference), cuts));
    }

    /// <summary>The greatest height of the flats in a zone of both flanks.</summary>
    public double Highest(double cuts, Zone zone) =>
        OnBothSides(zone, (side, point) => Height(side, point, cuts)).DefaultIfEmpty().Max();

    /// <summary>
    /// The least number of strokes per pitch, or of gashes, that keeps every flat of the flank
    /// within a height.
    /// </summary>
    public int LeastCount(double height, int starts)
    {
        double HeightWith(int count) => Highest((double)count / starts, Zone.Flank);

        // The height falls as the square of the count.
        int count = FirstGuess * starts;
        for (int i = 0; i < Estimates; i++)
        {
            double estimate = count * Math.Sqrt(HeightWith(count) / height);
            count = Math.Max(starts, (int)Math.Ceiling(estimate));
        }

        while (HeightWith(count) > height)
        {
            count++;
        }

        while (count > starts && HeightWith(count - 1) <= height)
        {
            count--;
        }

        return count;
    }

    private static double Height(Generating side, CurvePoint point, double cuts) =>
        side.ToSurface(point) * Beside(side, point, cuts).Ridge;

    // The two cuts on either side of a point at the worst phase: the one at which both miss it by
    // as much.
    private static TwoCuts Beside(Generating side, CurvePoint point, double cuts)
    {
        double touching = side.Rolling.Touching(point);
        double step = side.Rolling.Pitch / cuts;
        Approach Cut(double roll) => side.At(point.Position, roll);
        double Imbalance(double roll) => Cut(roll).Gap - Cut(roll + step).Gap;
        double first = Roots.Between(Imbalance, touching - step, touching);
        return new(Cut(first), Cut(first + step));
    }

    private IEnumerable<T> OnBothSides<T>(Zone zone, Func<Generating, CurvePoint, T> measure) =>
        Sides.SelectMany(side =>
            Along(side, zone, Intervals).Select(point => measure(side, point))
        );

    // How two successive cuts pass one point of the envelope.
    private readonly record struct TwoCuts(Approach Before, Approach After)
    {
        public double Ridge => Math.Max(0, Math.Min(Before.Gap, After.Gap));

        public bool Converge => Before.Converges && After.Converges;

        // The point is on the envelope, so whatever distance the method gives it is error. Where
        // the series does not converge, the cut itself stands.
        public double Error(Func<Approach, double> estimate)
        {
            Approach[] both = [Before, After];
            return both.Max(cut => Math.Abs(cut.Converges ? estimate(cut) : cut.Gap));
        }
    }
}
