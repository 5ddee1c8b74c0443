namespace GearCad.Commands;

/// <summary>
/// The paths of a DXF, joined from pieces in any order and direction. They are those on the layer
/// OUTLINE if there is one. Centre lines, dashed lines and text are passed over. Faults are thrown
/// as by <see cref="TextFile"/>.
/// </summary>
internal static class DxfOutline
{
    // These keep a huge drawing from taking minutes, or from overflowing the arithmetic.
    private const int MostPoints = 6_000_000;
    private const double FarthestPoint = 1e7;

    // A drawing with very many arcs and splines shares these points among them, with some for each.
    private const int UsualMostPoints = 600_000;
    private const int LeastSteps = 4;

    // Ends that agree to so many decimals are the same. A middle is worked out, and is less exact.
    private const int SameDecimals = 7;
    private const int SameMiddleDecimals = 4;

    // Enough of a path's numbers to show how they were rounded.
    private const int MostNumbers = 20_000;

    public static TracedDrawing Read(string text)
    {
        var model = DxfModel.Read(text);
        var curves = DistinctCurves(ProfileEntities(DxfBlocks.Exploded(model)));
        if (curves.Count == 0)
        {
            var block = model.Entities.Find(entity => entity.Type == "INSERT");
            throw block?.Fault("the block that is inserted here has no curves in this file")
                ?? new InvalidDataException("it has no lines, arcs, polylines or splines");
        }

        return new(CurveJoiner.Paths(curves).Select(Trace)) { Unit = model.Unit };
    }

    private static List<PlacedEntity> ProfileEntities(List<PlacedEntity> entities)
    {
        entities.RemoveAll(one => one.Place is not null && DxfCurves.IsTilted(one.Entity));
        var onOutline = entities.FindAll(one =>
            one.Layer.Equals(Layer.Outline.Name, StringComparison.OrdinalIgnoreCase)
        );
        return onOutline.Count > 0 ? onOutline : entities.FindAll(one => !IsAnnotation(one));
    }

    private static bool IsAnnotation(PlacedEntity one)
    {
        string lineType = one.Entity.Text(DxfCode.LineType).ToUpperInvariant();
        return one.Layer.ToUpperInvariant() is "REFERENCE" or "NOTES" or "DEFPOINTS"
            || lineType.Contains("CENT")
            || lineType.Contains("DASH")
            || lineType.Contains("PHANTOM");
    }

    // Without curves of no length, and without those that were drawn twice.
    private static List<DxfCurve> DistinctCurves(List<PlacedEntity> entities)
    {
        long vertices = entities.Sum(one => (long)one.Entity.VertexCount);
        int expected = (int)Math.Min(vertices, UsualMostPoints);
        List<DxfCurve> curves = new(expected);
        HashSet<CurveKey> seen = new(expected);
        int points = 0;
        int stepsPerVertex = (int)Math.Max(LeastSteps, UsualMostPoints / Math.Max(1, vertices));
        foreach (
            var curve in entities
                .SelectMany(DxfCurves.Of)
                .Select(curve => Thinned(curve, stepsPerVertex))
        )
        {
            points += curve.Points.Length;
            if (
                points > MostPoints
                || !Array.TrueForAll(curve.Points, point => point.Length < FarthestPoint)
            )
            {
                throw TextFile.Fault(
                    curve.Line,
                    "the drawing is too large; keep one pitch of it, near the origin"
                );
            }

            var key = KeyOf(curve);
            if ((key.Start != key.End || IsLoop(curve)) && seen.Add(key))
            {
                curves.Add(curve);
            }
        }

        return curves;
    }

    private static DxfCurve Thinned(DxfCurve curve, int stepsPerVertex)
    {
        var entity = curve.Entity!;
        long steps = curve.Points.Length - 1;
        if (steps <= stepsPerVertex)
        {
            return curve;
        }

        long most =
            entity.Type == "SPLINE" ? (long)stepsPerVertex * entity.VertexCount : stepsPerVertex;
        return steps <= most || entity.Type == "CIRCLE"
            ? curve
            : curve with
            {
                Points =
                [
                    .. Enumerable
                        .Range(0, (int)most + 1)
                        .Select(i => curve.Points[i * steps / most]),
                ],
            };
    }

    private static bool IsLoop(DxfCurve curve) =>
        curve.Points.Any(point =>
            Rounded(point, SameDecimals) != Rounded(curve.Start, SameDecimals)
        );

    // The same from either end.
    private static CurveKey KeyOf(DxfCurve curve)
    {
        var points = curve.Points;
        Vec2 middle = (points[points.Length / 2] + points[(points.Length - 1) / 2]) / 2;
        Vec2 start = Rounded(curve.Start, SameDecimals);
        Vec2 end = Rounded(curve.End, SameDecimals);
        bool isInOrder = (start.X, start.Y).CompareTo((end.X, end.Y)) <= 0;
        return new(
            isInOrder ? start : end,
            isInOrder ? end : start,
            curve.IsStraight ? default : Rounded(middle, SameMiddleDecimals),
            points.Length
        );
    }

    private static Vec2 Rounded(Vec2 point, int decimals) =>
        new(Math.Round(point.X, decimals), Math.Round(point.Y, decimals));

    // The points are no more exact than the joints between the curves. Those of chords are no more
    // exact than their numbers, either.
    private static TracedPath Trace(List<DxfCurve> path)
    {
        List<TracedPoint> points = new(1 + path.Sum(curve => curve.Points.Length - 1))
        {
            new(path[0].Start) { SourceLine = path[0].Line },
        };
        foreach (var curve in path)
        {
            foreach (var at in curve.Points.AsSpan(1))
            {
                points.Add(new(at) { SourceLine = curve.Line, EndsLine = curve.IsStraight });
            }
        }

        var gaps = path.Zip(path.Skip(1), (curve, next) => curve.End.DistanceTo(next.Start));
        double widestGap = gaps.DefaultIfEmpty().Max();
        bool isClosed = points[^1].Position.DistanceTo(points[0].Position) <= 2 * widestGap;
        if (isClosed)
        {
            points[^1] = points[^1] with { Position = points[0].Position };
        }

        double ofNumbers = HasChords(path) ? RoundingOfNumbers(path) : 0;
        return new(points) { Rounding = Math.Max(widestGap, ofNumbers) };
    }

    private static bool HasChords(List<DxfCurve> path)
    {
        int lines = 0;
        foreach (var curve in path)
        {
            lines = curve.IsStraight ? lines + 1 : 0;
            if (lines >= TracedPath.LeastChords)
            {
                return true;
            }
        }

        return false;
    }

    private static double RoundingOfNumbers(List<DxfCurve> path)
    {
        var coordinates = path.Select(curve => curve.Entity!)
            .DistinctBy(entity => entity.Line)
            .SelectMany(entity => entity.Groups)
            .Where(pair => pair.Code is DxfCode.X or DxfCode.Y)
            .Select(pair => pair.Value);
        return path[0].Scale * NumberRounding.Of(coordinates.Take(MostNumbers));
    }

    /// <summary>What two copies of a curve have in common.</summary>
    private readonly record struct CurveKey(Vec2 Start, Vec2 End, Vec2 Middle, int PointCount);
}
