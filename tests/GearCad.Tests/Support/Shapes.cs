using NetTopologySuite.Geometries;

namespace GearCad.Tests;

/// <summary>Points and checks for curves and contours.</summary>
internal static class Shapes
{
    /// <summary>Points at even steps of t, both ends included.</summary>
    public static IEnumerable<Vec2> Points(ICurve curve, int steps) =>
        Enumerable.Range(0, steps + 1).Select(i => curve.At((double)i / steps).Position);

    /// <summary>
    /// Points all along some segments: a number of steps for each line, arc and span of a spline.
    /// </summary>
    public static IEnumerable<Vec2> Points(IEnumerable<Segment> segments, int steps = 6) =>
        segments.SelectMany(segment =>
            segment is Spline spline
                ? spline
                    .Knots.Distinct()
                    .Zip(spline.Knots.Distinct().Skip(1))
                    .SelectMany(span =>
                        Enumerable
                            .Range(0, steps)
                            .Select(i =>
                                DeBoor(spline, span.First + (span.Second - span.First) * i / steps)
                            )
                    )
                : Points(segment, steps).SkipLast(1)
        );

    /// <summary>Points on the first tooth of an outline, and on the root land after it.</summary>
    public static IEnumerable<Vec2> FirstTooth(Contour outline, int teeth, int steps = 6) =>
        Points(outline.Segments.Take(outline.Segments.Count / teeth), steps);

    /// <summary>The points of a JSON list of pairs.</summary>
    public static IEnumerable<Vec2> Points(this System.Text.Json.JsonElement pairs) =>
        pairs.EnumerateArray().Select(pair => new Vec2(pair[0].GetDouble(), pair[1].GetDouble()));

    public static Polygon Polygon(Contour contour, int steps = 6) =>
        new(
            new LinearRing([
                .. Points(contour.Segments, steps)
                    .Append(contour.Segments[0].Start)
                    .Select(p => new Coordinate(p.X, p.Y)),
            ])
        );

    /// <summary>
    /// Asserts that the contour closes on the same numbers and does not cross itself.
    /// </summary>
    public static void AssertSimple(Contour contour)
    {
        var segments = contour.Segments;
        Assert.True(
            segments
                .Index()
                .All(one => one.Item.End == segments[(one.Index + 1) % segments.Count].Start),
            "The contour has a gap."
        );
        Assert.True(
            segments
                .OfType<Arc>()
                .All(arc =>
                    arc.End.DistanceTo(
                        arc.Center + arc.Radius * (arc.Start - arc.Center).Unit.Rotated(arc.Turn)
                    )
                    < 5e-7 + 1e-14 * arc.Radius
                ),
            "An arc misses its end."
        );
        Assert.True(Polygon(contour).IsValid, "The contour crosses itself.");
    }

    /// <summary>
    /// A point of a spline from its control points and knots alone, as a CAD program would find it.
    /// </summary>
    public static Vec2 DeBoor(Spline spline, double t)
    {
        var knots = spline.Knots;
        int span = Enumerable
            .Range(3, spline.ControlPoints.Count - 3)
            .Last(i => knots[i] <= t && knots[i] < knots[i + 1]);
        Vec2[] points = [.. spline.ControlPoints.Skip(span - 3).Take(4)];
        for (int round = 1; round <= 3; round++)
        {
            for (int j = 3; j >= round; j--)
            {
                points[j] = points[j - 1]
                    .Toward(
                        points[j],
                        (t - knots[span - 3 + j])
                            / (knots[span + 1 + j - round] - knots[span - 3 + j])
                    );
            }
        }

        return points[3];
    }

    /// <summary>
    /// The same for a wheel or ring. A large one is checked on a few teeth, closed behind their
    /// roots.
    /// </summary>
    public static void AssertSimple(Contour outline, int teeth)
    {
        Segment[] few = [.. outline.Segments.Take(3 * (outline.Segments.Count / teeth))];
        AssertSimple(teeth > 12 ? new([.. few, .. Closing(few)]) : outline);
    }

    private static Segment[] Closing(Segment[] few)
    {
        Vec2 from = few[^1].End;
        Vec2 to = few[0].Start;
        double behind = to.Cross(from) > 0 ? 0.1 : 3;
        return
        [
            new Line(from, behind * from),
            new Line(behind * from, behind * to),
            new Line(behind * to, to),
        ];
    }
}
