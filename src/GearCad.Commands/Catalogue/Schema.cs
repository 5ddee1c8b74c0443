using System.Text.Json;

namespace GearCad.Commands;

/// <summary>The catalogue as JSON, from which add-ins and the studio build their forms.</summary>
public static class Schema
{
    public static string Version => typeof(Schema).Assembly.GetName().Version!.ToString(3);

    public static string ToJson() =>
        Json.Write(json =>
        {
            json.WriteStartObject();
            json.WriteString("version", Version);
            json.Objects("commands", CommandList.All, command =>
            {
                json.WriteString("name", command.Name);
                json.WriteString("summary", command.Summary);
                json.Strings("examples", command.Examples);
                json.Objects("formats", command.Formats, format =>
                {
                    json.Strings("extensions", format.Extensions);
                    json.WriteString("summary", format.Summary);
                    json.Strings(
                        "parameters",
                        format.Parameters.Select(parameter => parameter.Name)
                    );
                });
                json.Objects("parameters", command.Parameters, parameter => Write(json, parameter));
            });
            json.WriteEndObject();
        });

    private static void Write(Utf8JsonWriter json, Parameter parameter)
    {
        json.WriteString("name", parameter.Name);
        json.WriteString("alias", parameter.Alias?.ToString());
        json.WriteString("kind", parameter.Kind.ToString().ToLowerInvariant());
        json.WriteString("unit", parameter.Unit);
        json.WriteString("help", parameter.Help);
        json.WriteString("group", parameter.Group);
        json.WriteBoolean("main", parameter.Main);
        json.WriteBoolean("required", parameter.Required);
        json.WriteString("default", parameter.Default);
        json.WriteString("otherwise", parameter.Otherwise);
        json.WriteString("example", parameter.Example);
        json.Number("minimum", parameter.Range?.Least);
        json.Number("maximum", parameter.Range?.Most);
        json.Strings("words", parameter.Words);
        json.Strings("profiles", parameter.Profiles);
        json.WriteString("only", parameter.Only);
    }
}
