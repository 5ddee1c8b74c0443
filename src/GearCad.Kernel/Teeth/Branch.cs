namespace GearCad.Kernel;

/// <summary>
/// A stretch of a piece, between two values of t, that runs forward and climbs: one value across at
/// each level.
/// </summary>
internal sealed class Branch
{
    private const int Intervals = 24;

    private readonly ToothFrame frame;
    private readonly Piece piece;
    private readonly double from;
    private readonly double to;
    private readonly CurvePoint first;
    private readonly CurvePoint last;

    public Branch(ToothFrame frame, Piece piece, double from, double to)
    {
        (this.frame, this.piece, this.from, this.to) = (frame, piece, from, to);
        (first, last) = (piece.Curve.At(from), piece.Curve.At(to));
        (Bottom, Top) = (frame.Radial(first.Position), frame.Radial(last.Position));
    }

    public double Bottom { get; }

    public double Top { get; }

    public Zone Zone => piece.Zone;

    public Piece Piece => new(piece.Curve.Trimmed(from, to), piece.Zone);

    /// <summary>
    /// Splits a raw curve at its cusps and its level tangents, and returns the stretches that can
    /// bound a tooth.
    /// </summary>
    /// <param name="frame">The tooth's chart.</param>
    /// <param name="piece">The raw curve.</param>
    /// <param name="crawl">
    /// A speed under this is rounding: the curve stands still, and its tangent there says nothing
    /// of where it goes.
    /// </param>
    public static List<Branch> Of(ToothFrame frame, Piece piece, double crawl)
    {
        var curve = piece.Curve;
        double Climb(CurvePoint p) => p.Tangent.Dot(frame.Up(p.Position)) + 1e-12;
        Span<double> speeds = stackalloc double[Intervals + 1];
        List<double> cuts = [0, 1];
        bool climbed = false;
        for (int i = 0; i <= Intervals; i++)
        {
            var point = curve.At((double)i / Intervals);
            speeds[i] = point.Speed - crawl;
            bool climbs = Climb(point) > 0;
            if (i > 0 && climbs != climbed)
            {
                cuts.Add(
                    Roots.Between(
                        t => Climb(curve.At(t)),
                        (i - 1.0) / Intervals,
                        (double)i / Intervals
                    )
                );
            }

            climbed = climbs;
        }

        cuts.AddRange(Roots.All(t => curve.At(t).Speed - crawl, 0, 1, speeds));
        cuts.Sort();
        List<Branch> branches = [];
        for (int i = 1; i < cuts.Count; i++)
        {
            if (
                curve.At((cuts[i - 1] + cuts[i]) / 2).Speed > crawl
                && new Branch(frame, piece, cuts[i - 1], cuts[i]) is var branch
                && branch.Top - branch.Bottom > frame.Rounding
            )
            {
                branches.Add(branch);
            }
        }

        return branches;
    }

    /// <summary>The point at a level; the nearer end for a level outside the branch.</summary>
    public CurvePoint At(double radial) => Find(radial).Point;

    public double Across(double radial) => frame.Across(At(radial).Position);

    /// <summary>The part between two levels.</summary>
    public Branch Between(double bottom, double top) =>
        bottom <= Bottom && top >= Top ? this : new(frame, piece, Find(bottom).T, Find(top).T);

    // Newton's method on the exact derivative, falling back to bisection whenever a step leaves the
    // bracket or stalls.
    private (double T, CurvePoint Point) Find(double radial)
    {
        if (radial <= Bottom + frame.Rounding || radial >= Top - frame.Rounding)
        {
            return radial - Bottom < Top - radial ? (from, first) : (to, last);
        }

        double low = from;
        double high = to;
        double t = from + (to - from) * Guess((radial - Bottom) / (Top - Bottom));
        for (int step = 0; ; step++)
        {
            var point = piece.Curve.At(t);
            double excess = frame.Radial(point.Position) - radial;
            (low, high) = excess < 0 ? (t, high) : (low, t);
            if (Math.Abs(excess) <= frame.Rounding / 4 || high - low <= 2e-16 * high || step == 200)
            {
                return (t, point);
            }

            double next = t - excess / Rise(point);
            t = next > low && next < high && (step < 6 || step % 2 == 1) ? next : (low + high) / 2;
        }
    }

    private double Rise(in CurvePoint point) =>
        point.Speed * point.Tangent.Dot(frame.Up(point.Position));

    // The share of t at which a share of the height is reached, by the rational quadratic with the
    // slopes at both ends (Gregory and Delbourgo). It climbs throughout, and has the square root
    // that a cusp or a level tangent gives.
    private double Guess(double share)
    {
        double scale = (to - from) / (Top - Bottom);
        double start = Math.Max(0, scale * Rise(first));
        double end = Math.Max(0, scale * Rise(last));
        double b = start - share * (start + end - 2);
        double guess = 2 * share / (b + Math.Sqrt(b * b + 4 * (1 - b) * share));
        return guess is > 0 and < 1 ? guess : share;
    }
}
