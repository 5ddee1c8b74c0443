using System.Text.Json;

namespace GearCad.Commands;

/// <summary>
/// What an add-in gets for a design. A form keeps values that another choice has left without
/// effect, so those do not refuse it.
/// </summary>
/// <param name="Job">The design without those values. Its warnings name them.</param>
/// <param name="Unused">Their names.</param>
public sealed record Answer(Job Job, IReadOnlyList<string> Unused)
{
    /// <summary>
    /// Plans a design. Of two values that say the same thing, such as a module and a diametral
    /// pitch, the later one holds.
    /// </summary>
    /// <exception cref="Refusal">It cannot be built.</exception>
    public static Answer Plan(Design asked, RunContext context)
    {
        List<string> warnings = [];
        var design = WithoutRivals(asked, warnings);
        while (true)
        {
            try
            {
                var job = Runner.Plan(design, context with { DoubtsUnitOf = _ => false });
                job.Outcome.Warnings.InsertRange(0, warnings);
                return new(job, [.. asked.Values.Keys.Except(design.Values.Keys)]);
            }
            catch (Refusal refusal) when (refusal.Idle is [var idle, ..])
            {
                warnings.Add(refusal.Message.Replace(" Leave it out.", ""));
                design = design.Without([idle.Name]);
            }
        }
    }

    /// <summary>
    /// The parts' names, the single figures with their labels and units, and the warnings.
    /// </summary>
    public string ToJson() =>
        Json.Write(json =>
        {
            json.WriteStartObject();
            json.Strings("parts", Job.Outcome.Parts.Select(part => part.Name));
            json.Objects("figures", Figures(Job.Outcome.Report, "", ""), figure =>
                WriteFigure(json, figure)
            );
            json.Strings("warnings", Job.Outcome.Warnings);
            json.WriteEndObject();
        });

    // Gives the values again one by one, so that each drives out its earlier rivals.
    private static Design WithoutRivals(Design asked, List<string> warnings)
    {
        var design = asked.Without(asked.Values.Keys);
        foreach (var (name, value) in asked.Values)
        {
            var next = Overrides.Apply(design, new Dictionary<string, string> { [name] = value });
            foreach (string rival in design.Values.Keys.Except(next.Values.Keys))
            {
                warnings.Add($"--{rival} has no effect here: --{name} takes its place.");
            }

            design = next;
        }

        return design;
    }

    private static void WriteFigure(Utf8JsonWriter json, Entry figure)
    {
        string kind = figure.Value switch
        {
            double => "number",
            int => "integer",
            bool => "switch",
            _ => "text",
        };
        json.WriteString("key", figure.Key);
        json.WriteString("label", figure.Label);
        json.WriteString("unit", figure.Unit);
        json.WriteString("kind", kind);
        json.Entries(new Report().Add(figure with { Key = "value" }));
    }

    // A figure's key is its path in the command's own JSON. One that the table leaves out is still
    // given, so that it does not come and go.
    private static List<Entry> Figures(Report report, string path, string heading)
    {
        List<Entry> figures = [];
        foreach (var entry in report.Entries)
        {
            string key = path + entry.Key;
            string label = heading + (entry.Label ?? entry.Key);
            if (entry.Value is Report group)
            {
                figures.AddRange(Figures(group, key + ".", label + ": "));
            }
            else if (IsSingleFigure(entry.Value))
            {
                figures.Add(entry with { Key = key, Label = label });
            }
        }

        return figures;
    }

    private static bool IsSingleFigure(object? value) =>
        value switch
        {
            null or Vec2 or Vec3 or IReadOnlyList<Report> => false,
            double number => double.IsFinite(number),
            _ => true,
        };
}
