using System.Buffers;
using System.Text;
using System.Text.Json;

namespace GearCad.Commands;

/// <summary>
/// Results as JSON: indented, in ASCII, at full precision, with null for a value that does not
/// exist or is not finite.
/// </summary>
public static class Json
{
    /// <summary>The report's entries, then <c>warnings</c>.</summary>
    public static string Of(Outcome outcome) =>
        Write(json =>
        {
            json.WriteStartObject();
            json.Entries(outcome.Report);
            json.Strings("warnings", outcome.Warnings);
            json.WriteEndObject();
        });

    public static string Write(Action<Utf8JsonWriter> content)
    {
        ArrayBufferWriter<byte> buffer = new();
        using (Utf8JsonWriter json = new(buffer, new() { Indented = true, NewLine = "\n" }))
        {
            content(json);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public static void Entries(this Utf8JsonWriter json, Report report)
    {
        foreach (var (key, _, value, _) in report.Entries)
        {
            switch (value)
            {
                case Report group:
                    json.WriteStartObject(key);
                    json.Entries(group);
                    json.WriteEndObject();
                    break;
                case IReadOnlyList<Report> rows:
                    json.Objects(key, rows, json.Entries);
                    break;
                case Vec3 vector:
                    json.Vector(key, vector);
                    break;
                case Vec2 point:
                    json.WriteStartArray(key);
                    json.WriteNumberValue(WithoutNegativeZero(point.X));
                    json.WriteNumberValue(WithoutNegativeZero(point.Y));
                    json.WriteEndArray();
                    break;
                case bool flag:
                    json.WriteBoolean(key, flag);
                    break;
                case string text:
                    json.WriteString(key, text);
                    break;
                case int whole:
                    json.Number(key, whole);
                    break;
                default:
                    json.Number(key, (double?)value);
                    break;
            }
        }
    }

    public static void Number(this Utf8JsonWriter json, string key, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.WriteNumber(key, WithoutNegativeZero(number));
        }
        else
        {
            json.WriteNull(key);
        }
    }

    public static void Strings(this Utf8JsonWriter json, string key, IEnumerable<string> texts)
    {
        json.WriteStartArray(key);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    public static void Objects<T>(
        this Utf8JsonWriter json,
        string key,
        IEnumerable<T> items,
        Action<T> properties
    )
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            properties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void Vector(this Utf8JsonWriter json, string key, Vec3 vector)
    {
        json.WriteStartArray(key);
        json.WriteNumberValue(WithoutNegativeZero(vector.X));
        json.WriteNumberValue(WithoutNegativeZero(vector.Y));
        json.WriteNumberValue(WithoutNegativeZero(vector.Z));
        json.WriteEndArray();
    }

    private static double WithoutNegativeZero(double number) => number + 0.0;
}
