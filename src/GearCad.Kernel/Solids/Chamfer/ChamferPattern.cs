namespace GearCad.Kernel;

/// <summary>The exact pieces from which a chamfered section is made, as a closed chain.</summary>
/// <param name="Pieces">In order along the contour.</param>
/// <param name="Wrap">The motion that brings the first piece to the end of the last.</param>
/// <param name="Times">How often the repeated pieces appear in the whole section.</param>
/// <param name="Step">The motion from their first appearance to a later one.</param>
internal sealed record ChamferPattern(
    IReadOnlyList<ChamferPiece> Pieces,
    PlaneMotion Wrap,
    int Times,
    Func<int, PlaneMotion> Step
)
{
    // Enough samples to show each peak in the curvature of one piece of a tooth.
    private const int CurvatureIntervals = 48;

    // A peak must stand out from the samples beside it by more than rounding.
    private const double LeastPeak = 1e-7;

    public int Count => Pieces.Count;

    public Repetition Repetition =>
        new(
            Pieces.Count(piece => piece.Run == PatternRun.Leading),
            Pieces.Count(piece => piece.Run == PatternRun.Repeated),
            Times,
            Step
        );

    /// <summary>
    /// A piece by an index that may run on past the last, to the first ones again.
    /// </summary>
    public ChamferPiece this[int index] =>
        index < Count ? Pieces[index] : Pieces[index - Count].Moved(Wrap);

    /// <summary>
    /// Prepares a chain for a chamfer. Each piece then loses length at its ends only, and each
    /// inner corner has the straight sides of its mitre.
    /// </summary>
    /// <param name="raw">The exact curves.</param>
    /// <param name="depth">The size of the chamfer.</param>
    /// <param name="shortest">A piece shorter than this is left out.</param>
    /// <param name="widestKink">
    /// A corner whose sides part or overlap by less than this at the full depth counts as smooth.
    /// </param>
    public static ChamferPattern Of(
        ChamferPattern raw,
        double depth,
        double shortest,
        double widestKink
    )
    {
        var pieces = PieceJoiner
            .Join(raw.Pieces, raw.Wrap)
            .Where(piece => piece.Curve.RoughLength() >= shortest)
            .SelectMany(piece => SplitAtPeaks(piece, depth));
        var split = raw with { Pieces = [.. pieces] };
        return split with { Pieces = split.WithMitres(depth, widestKink) };
    }

    // Where the radius of curvature is least and the chamfer deeper than that, a crease begins.
    private static IEnumerable<ChamferPiece> SplitAtPeaks(ChamferPiece piece, double depth)
    {
        if (piece.Curve is Line or Arc)
        {
            return [piece];
        }

        double[] cuts = [0, .. Peaks(piece.Curve, 1 / depth), 1];
        return cuts.Zip(cuts.Skip(1), (from, to) =>
            piece with
            {
                Curve = piece.Curve.Trimmed(from, to),
            }
        );
    }

    // The values of t, short of the ends, at which the curvature has a peak above a limit.
    private static IEnumerable<double> Peaks(ICurve curve, double limit)
    {
        double Curvature(double t) => curve.At(t).Curvature;

        double Place(int i) => Math.Clamp((double)i / CurvatureIntervals, 0, 1);

        for (int i = 0; i <= CurvatureIntervals; i++)
        {
            double before = Curvature(Place(i - 1));
            double here = Curvature(Place(i));
            double after = Curvature(Place(i + 1));
            if (here > 0 && (i == 0 || here > before) && here >= after)
            {
                var (at, least) = Roots.Least(t => -Curvature(t), Place(i - 1), Place(i + 1), 2);
                double peak = -least;
                if (peak > limit && peak > (1 + LeastPeak) * Math.Max(before, after))
                {
                    yield return at;
                }
            }
        }
    }

    // A line along a piece's tangent, which as yet has only the point at which the two meet.
    private static ChamferPiece MitreSide(ChamferPiece piece, double end, double length)
    {
        var corner = piece.Curve.At(end);
        var far = corner.Position + length * corner.Tangent;
        return end == 1
            ? new(new Line(corner.Position, far), piece.Run) { Range = new(0, 0) }
            : new(new Line(far, corner.Position), piece.Run)
            {
                Range = new(1, 1),
                EndsSmoothly = true,
            };
    }

    // At an inner corner the parallel curves part. As in a mesh, each goes on along its tangent
    // until the two meet. A line needs no further piece for that.
    private List<ChamferPiece> WithMitres(double depth, double widestKink)
    {
        List<ChamferPiece> pieces = [];
        var before = Corner.Between(Pieces[^1], this[Count], depth, widestKink);
        for (int i = 0; i < Count; i++)
        {
            var piece = Pieces[i];
            var after = Corner.Between(piece, this[i + 1], depth, widestKink);
            bool isCurved = piece.Curve is not Line;
            if (isCurved && before.SecondGain > widestKink)
            {
                pieces.Add(MitreSide(piece, end: 0, -before.SecondGain));
            }

            bool gainsSide = isCurved && after.FirstGain > widestKink;
            pieces.Add(piece with { EndsSmoothly = gainsSide || after.IsSmooth });
            if (gainsSide)
            {
                pieces.Add(MitreSide(piece, end: 1, after.FirstGain));
            }

            before = after;
        }

        return pieces;
    }

    // The length that each of two tangents gains at their corner by the full depth.
    private readonly record struct Corner(double FirstGain, double SecondGain, bool IsSmooth)
    {
        public static Corner Between(
            ChamferPiece first,
            ChamferPiece second,
            double depth,
            double widestKink
        )
        {
            double turn = first.Curve.At(1).Tangent.AngleTo(second.Curve.At(0).Tangent);
            if (first.Pace == second.Pace)
            {
                double gain = -first.Pace * depth * Math.Tan(turn / 2);
                return new(gain, gain, IsSmooth: first.IsChamfered && Math.Abs(gain) <= widestKink);
            }

            var (sin, cos) = Math.SinCos(turn);
            double firstGain = depth * (first.Pace * cos - second.Pace) / sin;
            double secondGain = depth * (second.Pace * cos - first.Pace) / sin;
            return new(firstGain, secondGain, IsSmooth: false);
        }
    }
}
