namespace GearCad.Kernel;

/// <summary>
/// A stretch of a piece, between two values of t, that runs forward and climbs. It has one value
/// across at each radial coordinate of its <see cref="ToothFrame"/>.
/// </summary>
internal sealed class Branch
{
    // A raw curve turns back only a few times, and this many samples keep those apart.
    private const int Intervals = 24;

    // A drawn curve has a few hundred knots at most, and its envelope can loop between any two.
    private const int DrawnIntervals = 1024;

    // A curve that runs along a land, but for rounding, counts as climbing.
    private const double FlatSlope = 1e-12;

    // Newton's method has these steps to itself. After them it takes turns with bisection.
    private const int FreeNewtonSteps = 6;

    // Far more halvings than a double has digits.
    private const int MostSteps = 200;

    // A bracket of this relative width lies between neighbouring doubles.
    private const double LastDigit = 2e-16;

    private readonly ToothFrame frame;
    private readonly Piece piece;
    private readonly double from;
    private readonly double to;
    private readonly CurvePoint first;
    private readonly CurvePoint last;

    public Branch(ToothFrame frame, Piece piece, double from, double to)
    {
        this.frame = frame;
        this.piece = piece;
        this.from = from;
        this.to = to;
        first = piece.Curve.At(from);
        last = piece.Curve.At(to);
        Bottom = frame.Radial(first.Position);
        Top = frame.Radial(last.Position);
    }

    /// <summary>The radial coordinate of its start.</summary>
    public double Bottom { get; }

    /// <summary>The radial coordinate of its end.</summary>
    public double Top { get; }

    public Zone Zone => piece.Zone;

    /// <summary>The same stretch as a curve with t from 0 to 1.</summary>
    public Piece Piece => piece with { Curve = piece.Curve.Trimmed(from, to) };

    /// <summary>
    /// Splits a raw curve at its cusps and where it starts or stops climbing, and returns the
    /// stretches that can bound a tooth.
    /// </summary>
    /// <param name="frame">The tooth's frame.</param>
    /// <param name="piece">The raw curve.</param>
    /// <param name="leastSpeed">
    /// A speed under this is rounding: the curve stands still, and its tangent there says nothing
    /// of where it goes.
    /// </param>
    public static List<Branch> Of(ToothFrame frame, Piece piece, double leastSpeed)
    {
        var splits = Splits(frame, piece.Curve, leastSpeed, Intervals);
        if (piece.IsDrawn)
        {
            // Where the closer look finds no more, stored designs keep their last digits.
            var closer = Splits(frame, piece.Curve, leastSpeed, DrawnIntervals);
            splits = closer.Count > splits.Count ? closer : splits;
        }

        List<Branch> branches = [];
        for (int i = 1; i < splits.Count; i++)
        {
            double middle = (splits[i - 1] + splits[i]) / 2;
            bool runsForward = piece.Curve.At(middle).Speed > leastSpeed;
            if (!runsForward)
            {
                continue;
            }

            Branch branch = new(frame, piece, splits[i - 1], splits[i]);
            if (branch.Top - branch.Bottom > frame.Rounding)
            {
                branches.Add(branch);
            }
        }

        return branches;
    }

    /// <summary>
    /// The point at a radial coordinate; the nearer end for one beyond the branch.
    /// </summary>
    public CurvePoint At(double radial) => Find(radial).Point;

    public double Across(double radial) => frame.Across(At(radial).Position);

    /// <summary>Whether more than rounding of it lies between two radial coordinates.</summary>
    public bool Overlaps(double bottom, double top) =>
        Top > bottom + frame.Rounding && Bottom < top - frame.Rounding;

    /// <summary>The part between two radial coordinates.</summary>
    public Branch Between(double bottom, double top) =>
        bottom <= Bottom && top >= Top ? this : new(frame, piece, Find(bottom).T, Find(top).T);

    // The values of t, in order, at the ends and where the slope or the speed changes sign. One set
    // of samples serves both searches.
    private static List<double> Splits(
        ToothFrame frame,
        ICurve curve,
        double leastSpeed,
        int intervals
    )
    {
        double Climb(CurvePoint point) => point.Tangent.Dot(frame.Up(point.Position)) + FlatSlope;

        Span<double> speeds = stackalloc double[intervals + 1];
        List<double> splits = [0, 1];
        bool climbed = false;
        for (int i = 0; i <= intervals; i++)
        {
            double here = (double)i / intervals;
            var point = curve.At(here);
            speeds[i] = point.Speed - leastSpeed;
            bool climbs = Climb(point) > 0;
            if (i > 0 && climbs != climbed)
            {
                double before = (i - 1.0) / intervals;
                splits.Add(Roots.Between(t => Climb(curve.At(t)), before, here));
            }

            climbed = climbs;
        }

        splits.AddRange(Roots.All(t => curve.At(t).Speed - leastSpeed, 0, 1, speeds));
        splits.Sort();
        return splits;
    }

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
            if (excess < 0)
            {
                low = t;
            }
            else
            {
                high = t;
            }

            bool found = Math.Abs(excess) <= frame.Rounding / 4;
            if (found || high - low <= LastDigit * high || step == MostSteps)
            {
                return (t, point);
            }

            double newton = t - excess / Rise(point);
            bool newtonsTurn = step < FreeNewtonSteps || step % 2 == 1;
            t = newtonsTurn && newton > low && newton < high ? newton : (low + high) / 2;
        }
    }

    // d(radial)/dt.
    private double Rise(in CurvePoint point) =>
        point.Speed * point.Tangent.Dot(frame.Up(point.Position));

    // The share of t at which a share of the height is reached, by the rational quadratic with the
    // slopes at both ends (Gregory and Delbourgo). It climbs throughout, and has the square root
    // that a cusp or a tangent along the land gives.
    private double Guess(double share)
    {
        double scale = (to - from) / (Top - Bottom);
        double startSlope = Math.Max(0, scale * Rise(first));
        double endSlope = Math.Max(0, scale * Rise(last));
        double b = startSlope - share * (startSlope + endSlope - 2);
        double guess = 2 * share / (b + Math.Sqrt(b * b + 4 * (1 - b) * share));
        return guess is > 0 and < 1 ? guess : share;
    }
}
