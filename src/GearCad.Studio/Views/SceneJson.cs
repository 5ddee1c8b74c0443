using System.Runtime.InteropServices;

namespace GearCad.Studio;

/// <summary>
/// Scenes as JSON. Every segment goes as cubic Bézier spans, so the page knows one kind of curve.
/// </summary>
internal static class SceneJson
{
    // A span strays from so short an arc by a thousand-millionth of the radius.
    private const double LongestTurn = 0.2;

    public static void Scene(this Utf8JsonWriter json, Scene scene)
    {
        json.WriteString("title", scene.Title);
        json.Box("whole", scene.Whole);
        json.Box("detail", scene.Detail ?? scene.Whole);
        json.Objects("shapes", scene.Shapes, json.Shape);
        json.Objects("contacts", scene.Contacts, contact =>
        {
            json.Packed("points", contact.Points);
            json.Packed("times", contact.Times);
            json.WriteNumber("period", contact.Period);
            json.WriteNumber("orbit", contact.Orbit);
        });
        json.Objects("legend", scene.Legend, key =>
        {
            json.WriteString("style", key.Style);
            json.WriteString("label", key.Label);
        });
        json.Timeline(scene.Timeline);
    }

    public static void Timeline(this Utf8JsonWriter json, Timeline? timeline)
    {
        if (timeline is not null)
        {
            json.WriteStartObject("timeline");
            json.WriteNumber("from", timeline.From);
            json.WriteNumber("to", timeline.To);
            json.WriteNumber("pace", timeline.Pace);
            json.WriteString("atEnd", timeline.AtEnd);
            json.Strings("captions", timeline.Captions);
            json.WriteEndObject();
        }
    }

    /// <summary>A law of motion, per radian of the first part.</summary>
    public static void Motion(this Utf8JsonWriter json, MotionLaw law)
    {
        json.WriteStartObject("motion");
        json.WriteNumber("spin", law.Turns);
        json.Vector("travel", 1 / Math.Tau * law.Travel);
        json.WriteNumber("orbit", law.Orbit);
        json.WriteEndObject();
    }

    public static void Vector(this Utf8JsonWriter json, string key, Vec3 vector) =>
        json.Numbers(key, vector.X, vector.Y, vector.Z);

    /// <summary>
    /// Many numbers, as their bytes in Base64: exact, compact, and not-a-number survives.
    /// </summary>
    public static void Packed<T>(this Utf8JsonWriter json, string key, T[] numbers)
        where T : struct => json.WriteBase64String(key, MemoryMarshal.AsBytes(numbers.AsSpan()));

    public static void Packed(this Utf8JsonWriter json, string key, IEnumerable<Vec2> points) =>
        json.Packed<Vec2>(key, [.. points]);

    public static void Numbers(
        this Utf8JsonWriter json,
        string key,
        params ReadOnlySpan<double> numbers
    )
    {
        json.WriteStartArray(key);
        foreach (double number in numbers)
        {
            json.WriteNumberValue(number);
        }

        json.WriteEndArray();
    }

    public static void Box(this Utf8JsonWriter json, string key, (Vec2 Least, Vec2 Most) box) =>
        json.Numbers(key, box.Least.X, box.Least.Y, box.Most.X, box.Most.Y);

    private static double[] Pose(PlaneMotion motion) =>
        [motion.Turn.Angle, motion.Shift.X, motion.Shift.Y];

    private static void Shape(this Utf8JsonWriter json, Shape shape)
    {
        json.WriteString("style", shape.Style);
        json.Numbers("placement", Pose(shape.Placement));
        json.Motion(shape.Motion);
        json.Packed("poses", shape.Poses.SelectMany(Pose).ToArray());
        json.WriteBoolean("trail", shape.Trail);
        json.Numbers("seen", shape.Seen is { } seen ? [seen.Least, seen.Most] : []);
        json.Objects("paths", shape.Paths, runs => json.Objects("runs", runs, json.Run));
    }

    // Each span starts where the last one ends, so only the first gives its start.
    private static void Run(this Utf8JsonWriter json, Run run)
    {
        var start = run.Segments.Take(1).Select(segment => segment.Start);
        json.Packed(
            "points",
            start.Concat(run.Segments.SelectMany(Spans).SelectMany(span => span))
        );
        json.WriteNumber("count", run.Count);
        json.Numbers("step", Pose(run.Step));
    }

    // The two handles and the end of each cubic span.
    private static IEnumerable<Vec2[]> Spans(Segment segment) =>
        segment switch
        {
            Spline spline => Enumerable
                .Range(0, spline.SpanCount)
                .Select(spline.Span)
                .Select(span => new[] { span.P1, span.P2, span.P3 }),
            Arc arc => ArcSpans(arc),
            _ =>
            [
                [segment.Start, segment.End, segment.End],
            ],
        };

    private static IEnumerable<Vec2[]> ArcSpans(Arc arc)
    {
        double turn = double.DegreesToRadians(arc.SweepAngle);
        int count = (int)Math.Ceiling(Math.Abs(turn) / LongestTurn);
        double handlePerRadius = 4.0 / 3 * Math.Tan(turn / count / 4);
        Vec2 Handle(Vec2 point) => handlePerRadius * (point - arc.Center).Left;
        for (int i = 0; i < count; i++)
        {
            var from = arc.PointAt((double)i / count);
            var to = arc.PointAt((i + 1.0) / count);
            yield return [from + Handle(from), to - Handle(to), to];
        }
    }
}
