using System.Text;

namespace GearCad.Commands;

/// <summary>
/// An answer as AutoLISP reads it, one list to a line: <c>(error "…")</c> alone, or else any
/// <c>(warning "…")</c> and <c>(unused "…")</c>, <c>(block "…")</c>, the lines of
/// <see cref="LispFormat"/>, and after <c>(table)</c> those of the data table.
/// </summary>
internal static class AutoCadAnswer
{
    private const double LettersPerSize = 45;
    private const double RowPerLetter = 1.9;

    public static string Error(string message) => Line("error", message);

    /// <exception cref="Refusal">The design cannot be built.</exception>
    public static string Of(Design design, RunContext context)
    {
        var answer = Answer.Plan(
            design with
            {
                Outputs = ["section" + LispFormat.Format.Extensions[0]],
            },
            context
        );
        var job = answer.Job;
        string entities =
            Text(job.Files[0].Write)
            + "(table)\n"
            + Text(stream => LispWriter.Write(stream, Table(job.Outcome, job.Inches)));

        // A block that is pasted into another drawing takes the shape of any block of its name
        // there, so the name follows the shape.
        string name = Invariant($"GearCad-{design.Command.Name}-{Hash(entities):X8}");
        return string.Concat(
                job.Outcome.Warnings.Select(warning => Line("warning", warning))
                    .Concat(answer.Unused.Select(one => Line("unused", one)))
            )
            + Line("block", name)
            + entities;
    }

    private static string Line(string kind, string text) => $"({kind} {LispWriter.Quote(text)})\n";

    // FNV-1a. The hashes of .NET either differ from run to run or need OpenSSL, which the native
    // program otherwise does without.
    private static uint Hash(string text) =>
        text.Aggregate(2166136261, (hash, c) => (hash ^ c) * 16777619);

    private static string Text(Action<Stream> write)
    {
        using MemoryStream stream = new();
        write(stream);
        return Encoding.ASCII.GetString(stream.ToArray());
    }

    // One table for each part, in a row to the right of the section.
    private static Drawing Table(Outcome outcome, bool inches)
    {
        var (least, most) = LispFormat
            .Draw(
                outcome.Parts,
                new(outcome.Parts[0].Part.Module / 20, CurveStyle.Lines, inches, true)
            )
            .Extents();
        double height = (most.Y - least.Y) / LettersPerSize;
        double pitch = RowPerLetter * height;
        double left = most.X + 2 * pitch;
        Drawing table = new() { Inches = inches };
        foreach (var placed in outcome.Parts)
        {
            List<DataRow> rows = [new(placed.Name), .. DataTable.Of(outcome, placed, inches)];
            double middle = left + height * (rows.Max(row => row.Label.Length) + 1);
            double right = middle + height * (rows.Max(row => row.Value?.Length ?? 0) + 2);
            table.Add(Layer.Notes, new(left, most.Y), new(right, most.Y));
            foreach (var (i, row) in rows.Index())
            {
                double bottom = most.Y - (i + 1) * pitch;
                double baseline = bottom + (pitch - height) / 2;
                table.Add(Layer.Notes, new(left, bottom), new(right, bottom));
                table.Add(
                    new Label(
                        Layer.Notes,
                        new(left + height / 2, baseline),
                        height,
                        row.Value is null ? row.Label.ToUpperInvariant() : row.Label
                    )
                );
                if (row.Value is { } value)
                {
                    table.Add(Layer.Notes, new(middle, bottom), new(middle, bottom + pitch));
                    table.Add(
                        new Label(Layer.Notes, new(middle + height / 2, baseline), height, value)
                    );
                }
            }

            Array.ForEach([left, right], x =>
                table.Add(Layer.Notes, new(x, most.Y), new(x, most.Y - rows.Count * pitch))
            );
            left = right + pitch;
        }

        return table;
    }
}
