namespace GearCad.Commands;

/// <summary>
/// The one profile of a DXF, joined from pieces in any order and direction. It is on the layer
/// OUTLINE if there is one. Centre lines, lone lines, circles and text are passed over. Faults are
/// thrown as by <see cref="TextFile"/>.
/// </summary>
internal static class DxfOutline
{
    // These keep a huge drawing from taking minutes, or from overflowing the arithmetic.
    private const int MostPoints = 2_000_000;
    private const double FarthestPoint = 1e7;

    // Points that agree to so many decimals are the same.
    private const int SameDecimals = 7;

    // So many lines in a row may be the chords of a curve. Fewer are lines, and are divided into
    // steps to show it.
    private const int LeastChords = 6;
    private const int LineSteps = 8;

    public static TracedDrawing Read(string text)
    {
        var model = DxfModel.Read(text);
        var entities = ProfileEntities(model.Entities);
        var curves = DistinctCurves(entities);
        if (curves.Count == 0)
        {
            var block = entities.Find(entity => entity.Type == "INSERT");
            throw block?.Fault("the drawing is inside a block; explode it")
                ?? new InvalidDataException("it has no lines, arcs, polylines or splines");
        }

        var profile = OnlyPath(CurveJoiner.Paths(curves));
        return new([Trace(profile, entities)]) { Unit = model.Unit };
    }

    private static List<DxfEntity> ProfileEntities(List<DxfEntity> entities)
    {
        var onOutline = entities.FindAll(entity =>
            entity
                .Text(DxfCode.Layer)
                .Equals(Layer.Outline.Name, StringComparison.OrdinalIgnoreCase)
        );
        return onOutline.Count > 0 ? onOutline : entities.FindAll(entity => !IsAnnotation(entity));
    }

    private static bool IsAnnotation(DxfEntity entity)
    {
        string layer = entity.Text(DxfCode.Layer).ToUpperInvariant();
        string lineType = entity.Text(DxfCode.LineType).ToUpperInvariant();
        return layer is "REFERENCE" or "NOTES" or "DEFPOINTS"
            || lineType.Contains("CENT")
            || lineType.Contains("DASH")
            || lineType.Contains("PHANTOM");
    }

    // Without curves of no length, and without those that were drawn twice.
    private static List<DxfCurve> DistinctCurves(List<DxfEntity> entities)
    {
        List<DxfCurve> curves = [];
        HashSet<CurveKey> seen = [];
        int points = 0;
        foreach (var curve in entities.SelectMany(DxfCurves.Of))
        {
            points += curve.Points.Length;
            if (points > MostPoints || !curve.Points.All(point => point.Length < FarthestPoint))
            {
                throw TextFile.Fault(
                    curve.Line,
                    "the drawing is too large; keep one pitch of it, near the origin"
                );
            }

            CurveKey key = new(Rounded(curve.Start), Rounded(curve.End), curve.Points.Length);
            bool hasLength = curve.Points.Any(point => Rounded(point) != key.Start);
            if (hasLength && !seen.Contains(key) && !seen.Contains(key.Reversed()))
            {
                seen.Add(key);
                curves.Add(curve);
            }
        }

        return curves;
    }

    private static Vec2 Rounded(Vec2 point) =>
        new(Math.Round(point.X, SameDecimals), Math.Round(point.Y, SameDecimals));

    private static List<DxfCurve> OnlyPath(List<List<DxfCurve>> paths)
    {
        var notLoneLines = paths.FindAll(path => path is not [{ IsStraight: true }]);
        var candidates = notLoneLines.Count > 0 ? notLoneLines : paths;
        return candidates is [var only] ? only : throw NarrowestGap(candidates);
    }

    // The fault of a profile in several parts, told where the first comes nearest to another.
    private static InvalidDataException NarrowestGap(List<List<DxfCurve>> paths)
    {
        static PathEnd[] Ends(List<DxfCurve> path) =>
            [new(path[0].Start, path[0].Line), new(path[^1].End, path[^1].Line)];

        var otherEnds = paths.Skip(1).SelectMany(Ends).ToList();
        double Gap(PathEnd from) => otherEnds.Min(other => from.At.DistanceTo(other.At));

        var end = Ends(paths[0]).MinBy(Gap);
        var next = otherEnds.MinBy(other => end.At.DistanceTo(other.At));
        Sentence cause =
            $"the curve that ends at ({end.At.X:0.####}, {end.At.Y:0.####}) "
            + $"is {Gap(end):0.####} from the next, on line {next.Line}; "
            + $"close the gap, or put one profile alone on the layer OUTLINE";
        return TextFile.Fault(end.Line, cause.ToString());
    }

    // The points are no more exact than the joints between the curves. Those of chords are no more
    // exact than their numbers, either.
    private static TracedPath Trace(List<DxfCurve> path, List<DxfEntity> entities)
    {
        var runs = Runs(path);
        List<TracedPoint> points = [];
        foreach (var run in runs)
        {
            foreach (var curve in run)
            {
                var own = curve.IsStraight && !IsChords(run) ? Divided(curve) : curve.Points;
                var added = own.Skip(points.Count > 0 ? 1 : 0);
                points.AddRange(
                    added.Select(at => new TracedPoint(at) { SourceLine = curve.Line })
                );
            }
        }

        var gaps = path.Zip(path.Skip(1), (curve, next) => curve.End.DistanceTo(next.Start));
        double widestGap = gaps.DefaultIfEmpty().Max();
        bool isClosed = points[^1].Position.DistanceTo(points[0].Position) <= 2 * widestGap;
        if (isClosed)
        {
            points[^1] = points[0];
        }

        double ofNumbers = runs.Exists(IsChords) ? NumberRounding.Of(Coordinates(entities)) : 0;
        return new(points) { Rounding = Math.Max(widestGap, ofNumbers) };
    }

    // Straight lines in a row make one run, and each other curve makes its own.
    private static List<List<DxfCurve>> Runs(List<DxfCurve> path)
    {
        List<List<DxfCurve>> runs = [];
        foreach (var curve in path)
        {
            bool continuesRun = curve.IsStraight && runs.Count > 0 && runs[^1][0].IsStraight;
            if (!continuesRun)
            {
                runs.Add([]);
            }

            runs[^1].Add(curve);
        }

        return runs;
    }

    private static bool IsChords(List<DxfCurve> run) => run.Count >= LeastChords;

    private static Vec2[] Divided(DxfCurve line) =>
        DxfCurve.Sample(share => line.Start.Toward(line.End, share), 0, 1, LineSteps);

    private static IEnumerable<string> Coordinates(List<DxfEntity> entities) =>
        entities
            .SelectMany(entity => entity.Groups)
            .Where(pair => pair.Code is DxfCode.X or DxfCode.Y)
            .Select(pair => pair.Value);

    /// <summary>What two copies of a curve have in common.</summary>
    private readonly record struct CurveKey(Vec2 Start, Vec2 End, int PointCount)
    {
        public CurveKey Reversed() => new(End, Start, PointCount);
    }

    private readonly record struct PathEnd(Vec2 At, int Line);
}
