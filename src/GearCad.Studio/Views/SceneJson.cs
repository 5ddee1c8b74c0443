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

    /// <summary>Where something starts and how it moves.</summary>
    public static void Moving(this Utf8JsonWriter json, PlaneMotion placement, SpeedRatio ratio)
    {
        json.Numbers("placement", Pose(placement));
        json.Numbers("ratio", ratio.Spin, ratio.Travel, ratio.Orbit);
    }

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
        json.Moving(shape.Placement, shape.Ratio);
        json.Packed("poses", shape.Poses.SelectMany(Pose).ToArray());
        json.WriteBoolean("trail", shape.Trail);
        json.Numbers("seen", shape.Seen is { } seen ? [seen.Least, seen.Most] : []);
        json.Objects("paths", shape.Paths, runs => json.Objects("runs", runs, run =>
            {
                json.Packed(
                    "points",
                    run.Segments.SelectMany(Spans)
                        .SelectMany(
                            (span, i) =>
                                new[] { span.P0, span.P1, span.P2, span.P3 }.Skip(i == 0 ? 0 : 1)
                        )
                );
                json.WriteNumber("count", run.Count);
                json.Numbers("step", Pose(run.Step));
            }));
    }

    private static IEnumerable<Bezier> Spans(Segment segment)
    {
        if (segment is Spline spline)
        {
            return Enumerable.Range(0, spline.SpanCount).Select(spline.Span);
        }

        if (segment is not Arc arc)
        {
            return [new(segment.Start, segment.Start, segment.End, segment.End)];
        }

        int count = (int)Math.Ceiling(Math.Abs(arc.Turn) / LongestTurn);
        double handle = 4.0 / 3 * arc.Radius * Math.Tan(Math.Abs(arc.Turn) / count / 4);
        return Enumerable
            .Range(0, count)
            .Select(i => (From: arc.At((double)i / count), To: arc.At((i + 1.0) / count)))
            .Select(ends => new Bezier(
                ends.From.Position,
                ends.From.Position + handle * ends.From.Tangent,
                ends.To.Position - handle * ends.To.Tangent,
                ends.To.Position
            ));
    }
}
