namespace GearCad.Studio;

/// <summary>The JSON that the page reads. Page/types.d.ts declares the same shapes.</summary>
internal static class Replies
{
    // What a designer watches while a slider moves. The first that a part's report has stand above
    // its other values, in two rows of two.
    private static readonly (string Key, string? Label)[] Headlines =
    [
        ("relativeLife", "Relative life"),
        ("centerDistance", null),
        ("ratio", "Ratio"),
        ("contactRatio", "Contact ratio"),
        ("peakContactStress", "Peak pressure"),
        ("workingPressureAngle", "Working angle"),
        ("travelPerTurn", null),
        ("referenceDiameter", "Reference Ø"),
        ("pitchDiameter", "Pitch Ø"),
        ("tipDiameter", "Tip Ø"),
        ("rootDiameter", "Root Ø"),
        ("tipThickness", null),
    ];

    /// <summary>
    /// A design's values and warnings, and one view of it: the one asked for, or else the first
    /// that it has. The reply to a quick question says whether more is pending.
    /// </summary>
    public static string Shown(Built built, Question question) =>
        Object(json =>
        {
            var outcome = built.Job.Outcome;
            bool hasPart = outcome.Parts.Exists(part => part.Name == question.Part);
            var views = ViewList.For(built, hasPart ? question.Part : "");
            var view = views.Find(one => one.Name == question.View) ?? views[0];
            json.WriteString("line", CommandLines.Of(built.Design));
            json.Strings("warnings", outcome.Warnings);
            json.Strings("idle", built.Idle);
            json.Strings("parts", outcome.Parts.Select(part => part.Name));
            json.Texts("assumed", Assumed(built.Inputs));
            json.Readings("headlines", HeadlinesOf(outcome), built.Job.Inches);
            json.Objects("groups", outcome.Report.Groups(), group =>
            {
                json.WriteString("heading", group.Heading);
                json.Readings("values", group.Values, built.Job.Inches);
            });
            json.Objects("views", views, one =>
            {
                json.WriteString("name", one.Name);
                json.WriteString("label", one.Label);
            });
            json.WriteString("view", view.Name);
            bool waits = view.IsSlow && question.IsQuick;
            json.WriteBoolean("pending", waits || built.Inputs.LeftOutSlowFigures);
            json.WriteBoolean("viewPending", waits);
            if (!waits)
            {
                view.Write(json);
            }
        });

    public static string Opened(StoredDesign stored) =>
        Object(json =>
        {
            try
            {
                json.Design(
                    Question.WithoutPaths(
                        stored.IsExport
                            ? stored.Design with
                            {
                                Outputs = [stored.Name],
                            }
                            : stored.Design
                    )
                );
            }
            catch (Refusal refusal)
            {
                throw refusal.After(StoredDesign.Place(stored.Name, null));
            }

            json.Strings("warnings", stored.Warnings);
        });

    public static string Refused(Exception fault) =>
        Object(json =>
        {
            json.WriteStartObject("refusal");
            json.WriteString(
                "message",
                fault switch
                {
                    Refusal or IOException => fault.Message,
                    DesignException design => $"--{design.Parameter}: {design.Message}.",
                    OutOfMemoryException =>
                        "There is not enough memory. A larger --tolerance needs less.",
                    _ => $"GearCad has a fault: {fault.Message} Please report it with this design.",
                }
            );
            json.WriteString("parameter", (fault as Refusal)?.Parameter);
            json.Texts("fixes", (fault as Refusal)?.Fixes ?? []);
            json.WriteEndObject();
        });

    /// <summary>
    /// A design's properties. Of its outputs only the kind of the first is kept, and no name.
    /// </summary>
    public static void Design(this Utf8JsonWriter json, Design design)
    {
        string output = design.Outputs.ElementAtOrDefault(0) ?? "";
        string extension = Path.GetExtension(output).ToLowerInvariant();
        var format = design.Command.Formats.FirstOrDefault(one =>
            one.Extensions.Contains(extension)
        );
        string part = output.Contains(Question.EachPart) ? Question.EachPart : "";
        json.WriteString("command", design.Command.Name);
        json.Texts("values", design.Values.Select(value => (value.Key, value.Value)));
        json.WriteString("extension", format?.Extensions[0] ?? "");
        json.WriteString("part", design.Part ?? part);
    }

    // The values in effect, which the form shows in its empty fields.
    private static IEnumerable<(string Name, string Text)> Assumed(Inputs inputs)
    {
        const int Decimals = 4;
        foreach (var parameter in inputs.Design.Command.Parameters)
        {
            if (inputs.Assumed(parameter) is { } value && double.IsFinite(value))
            {
                yield return (parameter.Name, Values.Text(Math.Round(value, Decimals)));
            }
        }
    }

    private static IEnumerable<Entry> HeadlinesOf(Outcome outcome)
    {
        var found =
            from headline in outcome.Parts.Count > 0 ? Headlines : []
            from entry in outcome.Report.Shown
            where entry.Key == headline.Key && entry.Value is double
            select entry with
            {
                Label = headline.Label ?? entry.Label,
            };
        var fullRows = found.Chunk(2).Where(row => row.Length == 2);
        return fullRows.Take(2).SelectMany(row => row);
    }

    private static void Readings(
        this Utf8JsonWriter json,
        string key,
        IEnumerable<Entry> entries,
        bool inches
    ) => json.Objects(key, entries, entry =>
        {
            var (value, unit) = Report.Show(entry, inches);
            json.WriteString("label", entry.Label);
            json.WriteString("value", value);
            json.WriteString("unit", unit);
        });

    private static void Texts(
        this Utf8JsonWriter json,
        string key,
        IEnumerable<(string Name, string Text)> texts
    )
    {
        json.WriteStartObject(key);
        foreach (var (name, text) in texts)
        {
            json.WriteString(name, text);
        }

        json.WriteEndObject();
    }

    private static string Object(Action<Utf8JsonWriter> properties) =>
        Json.Write(json =>
        {
            json.WriteStartObject();
            properties(json);
            json.WriteEndObject();
        });
}
