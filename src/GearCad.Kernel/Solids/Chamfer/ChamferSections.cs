namespace GearCad.Kernel;

/// <summary>
/// The sections of an end chamfer, fitted to a tolerance, before any helix turns them. They are cut
/// into bands at the depths at which a piece vanishes. A curved piece has the same knots at every
/// depth, so that its faces meet each other and the flank below them without a gap.
/// </summary>
internal sealed class ChamferSections
{
    // As in a plain section, the rest is left for the depthwise fit and the reader.
    private const double FitShare = 0.35;

    // The depths in each band at which a piece's knots are tried.
    private const int ChecksPerBand = 6;

    private readonly Inset inset;
    private readonly double tolerance;
    private readonly SplineBasis?[] bases;
    private readonly Dictionary<double, Interval?[]> knownRanges = [];

    // For each level and piece: whether it has an edge there, and its first vertex.
    private readonly bool[][] present;
    private readonly Vec2[][] vertices;

    /// <param name="pattern">The exact section.</param>
    /// <param name="depth">The size of the chamfer.</param>
    /// <param name="isExact">
    /// Whether a curve's chamfer is a plane or a cone, and needs no fit.
    /// </param>
    /// <param name="tolerance">In mm.</param>
    /// <param name="shortest">No edge is shorter than this, and no band lower.</param>
    public ChamferSections(
        ChamferPattern pattern,
        double depth,
        Func<ICurve, bool> isExact,
        double tolerance,
        double shortest
    )
    {
        Pattern = pattern;
        this.tolerance = tolerance;
        inset = new(pattern, depth);
        Levels = LevelsOf(inset.Losses, depth, shortest);
        present = [.. Levels.Select(level => EachPiece(piece => HasEdge(piece, level, shortest)))];
        vertices = [.. Levels.Select((_, level) => EachPiece(piece => FindVertex(piece, level)))];
        bool NeedsFit(ChamferPiece piece) => piece.IsChamfered && !isExact(piece.Curve);
        bases = EachPiece(piece => NeedsFit(pattern[piece]) ? FitBasis(piece) : null);
    }

    public ChamferPattern Pattern { get; }

    /// <summary>The depths between which the bands lie, from 0 to the chamfer's size.</summary>
    public IReadOnlyList<double> Levels { get; }

    /// <summary>The knots of a piece's splines; null for a line or an arc that stays one.</summary>
    public SplineBasis? BasisOf(int piece) => bases[piece];

    /// <summary>The pieces that have a face between a level and the next.</summary>
    public int[] PiecesIn(int band) =>
        [.. Enumerable.Range(0, Pattern.Count).Where(piece => HasFace(piece, band))];

    /// <summary>The section at a level.</summary>
    public SectionEdge?[] EdgesAt(int level) =>
        EachPiece(piece => present[level][piece] ? Edge(piece, level) : null);

    /// <summary>The point at a share of the way along what is left of a piece at a depth.</summary>
    public Vec2 PointOn(int piece, double depth, double share)
    {
        if (RangesAt(depth)[piece] is not { } range)
        {
            return StartOf(piece, depth);
        }

        var curve = Pattern[piece];
        var start = curve.At(range.Least, depth).Position;
        var end = curve.At(range.Most, depth).Position;
        if (share == 0 || share == 1)
        {
            return share == 0 ? start : end;
        }

        // The ratio of the distances to the two ends gives a nearly even pace, even up to a cusp.
        double Excess(double t)
        {
            var point = curve.At(t, depth).Position;
            return (1 - share) * point.DistanceTo(start) - share * point.DistanceTo(end);
        }

        return curve.At(Roots.Between(Excess, range.Least, range.Most), depth).Position;
    }

    /// <summary>
    /// For each of <see cref="PiecesIn"/> a band, the control points of its section at a depth, or
    /// its two ends if it has no splines. Each ends exactly where the next one starts.
    /// </summary>
    public Vec2[][] ControlPoints(int band, double depth)
    {
        int[] pieces = PiecesIn(band);
        var starts = Array.ConvertAll(pieces, piece => SideOf(piece, band, depth));
        Vec2[] ends = [.. starts.Skip(1), Pattern.Wrap.Apply(starts[0])];
        return [.. pieces.Select((piece, i) => ControlPoints(piece, depth, starts[i], ends[i]))];
    }

    // Losses that follow each other too closely for a band share the level of the first.
    private static List<double> LevelsOf(
        IEnumerable<double> losses,
        double depth,
        double lowestBand
    )
    {
        List<double> levels = [0];
        foreach (double loss in losses.Order())
        {
            if (loss > levels[^1] + lowestBand && loss < depth - lowestBand)
            {
                levels.Add(loss);
            }
        }

        return [.. levels, depth];
    }

    private T[] EachPiece<T>(Func<int, T> value) =>
        [.. Enumerable.Range(0, Pattern.Count).Select(value)];

    private Interval?[] RangesAt(double depth)
    {
        if (!knownRanges.TryGetValue(depth, out var ranges))
        {
            ranges = inset.At(depth);
            knownRanges.Add(depth, ranges);
        }

        return ranges;
    }

    // A piece that has vanished starts where the next one does.
    private Vec2 StartOf(int piece, double depth)
    {
        var ranges = RangesAt(depth);
        int next = piece;
        while (ranges[next % Pattern.Count] is null)
        {
            next++;
        }

        return Pattern[next].At(ranges[next % Pattern.Count]!.Value.Least, depth).Position;
    }

    private bool HasEdge(int piece, double depth, double shortest) =>
        inset.Losses[piece] > depth + shortest
        && PointOn(piece, depth, 0).DistanceTo(PointOn(piece, depth, 1)) >= shortest;

    private bool HasFace(int piece, int band) => present[band][piece] || present[band + 1][piece];

    private Vec2 FindVertex(int piece, int level)
    {
        int next = Array.IndexOf(present[level], true, piece);
        if (next >= 0)
        {
            return StartOf(next, Levels[level]);
        }

        return Pattern.Wrap.Apply(StartOf(Array.IndexOf(present[level], true), Levels[level]));
    }

    // The start of a piece, drawn toward the band's vertices where a tiny edge has been left out.
    private Vec2 SideOf(int piece, int band, double depth)
    {
        Vec2 Shift(int level) => vertices[level][piece] - StartOf(piece, Levels[level]);

        double share = (depth - Levels[band]) / (Levels[band + 1] - Levels[band]);
        return StartOf(piece, depth) + Shift(band).Toward(Shift(band + 1), share);
    }

    private SplineBasis FitBasis(int piece)
    {
        List<double> depths = [];
        for (int band = 0; band < Levels.Count - 1; band++)
        {
            double step = (Levels[band + 1] - Levels[band]) / ChecksPerBand;
            depths.AddRange(
                Enumerable.Range(0, ChecksPerBand).Select(i => Levels[band] + i * step)
            );
        }

        depths.Add(Levels[^1]);
        Vec3[] RowAt(double share) =>
            [.. depths.Select(depth => PointOn(piece, depth, share).At(0))];
        return SplineFamily.Fit(RowAt, (_, _) => FitShare * tolerance).Basis;
    }

    private Vec2[] ControlPoints(int piece, double depth, Vec2 start, Vec2 end)
    {
        var startShift = start - PointOn(piece, depth, 0);
        var endShift = end - PointOn(piece, depth, 1);
        if (!(Math.Max(startShift.Length, endShift.Length) <= tolerance))
        {
            throw ChamferException.Tangled();
        }

        if (bases[piece] is not { } basis)
        {
            return [start, end];
        }

        Vec3[] RowAt(double share) =>
            [(PointOn(piece, depth, share) + startShift.Toward(endShift, share)).At(0)];
        return [.. SplineFamily.Through(basis, RowAt).Rows.Select(row => row[0].Plan)];
    }

    private SectionEdge Edge(int piece, int level)
    {
        double depth = Levels[level];
        var start = vertices[level][piece];
        if (bases[piece] is { } basis)
        {
            bool isLast = piece == Pattern.Count - 1;
            var end = isLast ? Pattern.Wrap.Apply(vertices[level][0]) : vertices[level][piece + 1];
            var points = ControlPoints(piece, depth, start, end);
            return new(
                start,
                new SplineCurve(basis, Array.ConvertAll(points, point => point.At(0)))
            );
        }

        var exact = SectionEdge.Of((Segment)Pattern[piece].Curve) with { Start = start };
        if (exact.Curve is not CircleCurve circle)
        {
            return exact;
        }

        double radius = circle.Radius + (exact.FollowsCurve ? -depth : depth);
        return exact with { Curve = new CircleCurve(circle.Frame, radius) };
    }
}
