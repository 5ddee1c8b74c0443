using MathNet.Numerics.Interpolation;

namespace GearCad.Commands;

/// <summary>
/// A line, an arc or a spline of a DXF, as points on it. A line has only its two ends.
/// </summary>
/// <param name="Points">At least two.</param>
/// <param name="Line">The line of the file that gave it.</param>
internal sealed record DxfCurve(Vec2[] Points, int Line);

/// <summary>Turns the entities of a DXF into points that lie exactly on them.</summary>
internal static class DxfCurves
{
    private const int SpanSteps = 12;
    private const int LeastSteps = 24;
    private const int MostDegree = 11;
    private const double ArcStep = Math.PI / 90;

    /// <summary>
    /// Nothing for an entity that is no part of a profile, such as text, a dimension or a whole
    /// circle.
    /// </summary>
    public static IEnumerable<DxfCurve> Of(DxfEntity entity) =>
        entity.Type switch
        {
            "LINE" => [new([entity.Point(10), entity.Point(11)], entity.Line)],
            "ARC" => [new(InPlane(entity, ArcOf(entity)), entity.Line)],
            "ELLIPSE" => [new(EllipseOf(entity), entity.Line)],
            "SPLINE" =>
            [
                new(
                    entity.Points(10).Length > 0 ? SplineOf(entity) : FittedOf(entity),
                    entity.Line
                ),
            ],
            "LWPOLYLINE" or "POLYLINE" => Polyline(entity)
                .Select(curve => curve with { Points = InPlane(entity, curve.Points) }),
            _ => [],
        };

    private static Vec2[] Sampled(Func<double, Vec2> at, double from, double to, int steps) =>
        [.. Enumerable.Range(0, steps + 1).Select(i => at(from + (to - from) * i / steps))];

    private static int ArcSteps(double turn) =>
        Math.Max(8, (int)Math.Ceiling(Math.Abs(turn) / ArcStep));

    private static double Sweep(double from, double to) =>
        to - from - Math.Tau * Math.Floor((to - from) / Math.Tau);

    // Mirroring in CAD turns an entity's own Z axis over, and its X axis with it.
    private static int Facing(DxfEntity entity) =>
        Math.Abs(entity.Number(210, 0)) + Math.Abs(entity.Number(220, 0)) < 1e-9
            ? entity.Number(230, 1) < 0
                ? -1
                : 1
            : throw entity.Fault($"the {entity.Type} does not lie in the XY plane");

    private static Vec2[] InPlane(DxfEntity entity, Vec2[] points) =>
        Facing(entity) > 0 ? points : Array.ConvertAll(points, point => -point.Mirrored);

    private static Vec2[] ArcOf(DxfEntity entity)
    {
        double start = Angles.Radians(entity.Number(50) % 360);
        double turn = Sweep(start, Angles.Radians(entity.Number(51) % 360));
        double radius = entity.Number(40);
        var center = entity.Point(10);
        return Sampled(
            angle => center + Vec2.Polar(radius, angle),
            start,
            start + turn,
            ArcSteps(turn)
        );
    }

    private static Vec2[] EllipseOf(DxfEntity entity)
    {
        Vec2 center = entity.Point(10);
        Vec2 major = entity.Point(11);
        Vec2 minor = Facing(entity) * entity.Number(40) * major.Left;
        double start = entity.Number(41) % Math.Tau;
        double turn = Sweep(start, entity.Number(42) % Math.Tau);
        return Sampled(
            angle => center + Math.Cos(angle) * major + Math.Sin(angle) * minor,
            start,
            start + turn,
            3 * ArcSteps(turn)
        );
    }

    private static IEnumerable<DxfCurve> Polyline(DxfEntity entity)
    {
        var vertices = entity.Points(10);
        DxfPair[] marks = [.. entity.Groups.Where(pair => pair.Code is 10 or 42)];
        int count = vertices.Length;
        int vertex = 0;
        bool closed = ((int)entity.Number(70, 0) & 1) == 1;
        for (int i = 0; i < marks.Length && vertex < (closed ? count : count - 1); i++)
        {
            if (marks[i].Code == 10)
            {
                Vec2 from = vertices[vertex];
                Vec2 to = vertices[++vertex % count];
                double turn =
                    i + 1 < marks.Length && marks[i + 1].Code == 42
                        ? 4 * Math.Atan(marks[i + 1].Number)
                        : 0;
                yield return new(
                    from != to && Arc.Between(from, to, turn) is Arc arc
                        ? Sampled(t => arc.At(t).Position, 0, 1, ArcSteps(turn))
                        : [from, to],
                    marks[i].Line
                );
            }
        }
    }

    // De Boor's algorithm, in homogeneous coordinates.
    private static Vec2[] SplineOf(DxfEntity entity)
    {
        var controls = entity.Points(10);
        double[] knots = entity.Numbers(40);
        double[] weights = entity.Numbers(41);
        int degree = (int)Math.Clamp(entity.Number(71), 0, MostDegree + 1);
        if (
            degree is 0 or > MostDegree
            || controls.Length <= degree
            || knots.Length != controls.Length + degree + 1
            || knots.Zip(knots.Skip(1)).Any(step => step.Second < step.First)
            || knots[degree] == knots[controls.Length]
            || (
                weights.Length > 0
                && (weights.Length != controls.Length || weights.Any(weight => weight <= 0))
            )
        )
        {
            throw entity.Fault(
                "the SPLINE's degree, knots, weights and control points do not agree"
            );
        }

        Vec2 At(int span, double t)
        {
            var points = Enumerable
                .Range(span - degree, degree + 1)
                .Select(i =>
                    (weights.Length > 0 ? weights[i] : 1) is var weight
                        ? (Sum: weight * controls[i], Weight: weight)
                        : default
                )
                .ToArray();
            for (int round = 1; round <= degree; round++)
            {
                for (int j = degree; j >= round; j--)
                {
                    double share =
                        (t - knots[span - degree + j])
                        / (knots[span + 1 + j - round] - knots[span - degree + j]);
                    points[j] = (
                        points[j - 1].Sum.Toward(points[j].Sum, share),
                        double.Lerp(points[j - 1].Weight, points[j].Weight, share)
                    );
                }
            }

            return points[degree].Sum / points[degree].Weight;
        }

        int[] spans =
        [
            .. Enumerable
                .Range(degree, controls.Length - degree)
                .Where(span => knots[span + 1] > knots[span]),
        ];
        int steps = Math.Max(spans.Length > 200 ? 3 : SpanSteps, 2 * LeastSteps / spans.Length);
        return
        [
            .. spans.SelectMany(span =>
                Sampled(t => At(span, t), knots[span], knots[span + 1], steps)
                    .Skip(span == spans[0] ? 0 : 1)
            ),
        ];
    }

    // Without control points, a spline is the cubic through its fit points, paced by their chords.
    private static Vec2[] FittedOf(DxfEntity entity)
    {
        var all = entity.Points(11);
        Vec2[] points = [.. all.Where((point, i) => i == 0 || point.DistanceTo(all[i - 1]) > 1e-9)];
        if (points.Length < 2)
        {
            throw entity.Fault("the SPLINE has neither control points nor fit points");
        }

        double[] along = new double[points.Length];
        for (int i = 1; i < points.Length; i++)
        {
            along[i] = along[i - 1] + points[i].DistanceTo(points[i - 1]);
        }

        CubicSpline Through(Func<Vec2, double> coordinate)
        {
            (SplineBoundaryCondition Kind, double Value) End(int code) =>
                entity.Points(code) is [{ Length: > 0 } tangent]
                    ? (SplineBoundaryCondition.FirstDerivative, coordinate(tangent.Unit))
                    : (SplineBoundaryCondition.Natural, 0);
            var (start, end) = (End(12), End(13));
            return CubicSpline.InterpolateBoundariesSorted(
                along,
                [.. points.Select(coordinate)],
                start.Kind,
                start.Value,
                end.Kind,
                end.Value
            );
        }

        CubicSpline x = Through(point => point.X);
        CubicSpline y = Through(point => point.Y);
        return Sampled(
            t => new(x.Interpolate(t), y.Interpolate(t)),
            0,
            along[^1],
            Math.Min(SpanSteps * points.Length + LeastSteps, 20_000)
        );
    }
}
