namespace GearCad.Studio;

/// <summary>
/// All that the page needs to build its form: the schema, and the designs to start from.
/// </summary>
internal static class Catalogue
{
    public static string Json =>
        field ??= Commands.Json.Write(json =>
        {
            json.WriteStartObject();
            json.WritePropertyName("schema");
            json.WriteRawValue(Schema.ToJson());
            json.Objects("starts", CommandList.All.Where(NeedsNoFile), command =>
            {
                json.Design(CommandLines.Read(command.Examples[0]) with { Outputs = [] });
                json.WriteStartObject("rivals");
                foreach (var parameter in command.Parameters)
                {
                    json.Strings(parameter.Name, Rivals(command, parameter));
                }

                json.WriteEndObject();
            });
            json.Objects(
                "templates",
                Templates.All().Where(template => !template.Design.Sources.Any()),
                template =>
                {
                    json.WriteString("name", template.Name);
                    json.WriteString("summary", template.Summary);
                    json.Design(template.Design);
                }
            );
            json.WriteStartObject("suggestions");
            json.Strings(SprocketInput.Chain.Name, ChainTable.Names);
            json.WriteEndObject();
            json.WriteEndObject();
        });

    private static bool NeedsNoFile(Command command) =>
        !command.Parameters.Any(parameter => parameter is { Kind: ValueKind.File, Required: true });

    // The values that give way to this one, such as the module to a diametral pitch.
    private static IEnumerable<string> Rivals(Command command, Parameter parameter)
    {
        Design full = new(command, command.Parameters.ToDictionary(p => p.Name, _ => "1"), []);
        return full.Values.Keys.Except(
            Overrides
                .Apply(full, new Dictionary<string, string> { [parameter.Name] = "1" })
                .Values.Keys
        );
    }
}
