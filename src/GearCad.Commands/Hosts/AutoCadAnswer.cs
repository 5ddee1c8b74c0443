using System.Text;

namespace GearCad.Commands;

/// <summary>
/// An answer as AutoLISP reads it, one list to a line: <c>(error "…")</c> alone, or else any
/// <c>(warning "…")</c> and <c>(unused "…")</c>, <c>(block "…")</c>, the lines of
/// <see cref="LispFormat"/>, and after <c>(table)</c> those of the data table.
/// </summary>
public static class AutoCadAnswer
{
    public static string Error(string message) => Line("error", message);

    /// <exception cref="Refusal">The design cannot be built.</exception>
    public static string Of(Design design, RunContext context)
    {
        string file = "section" + LispFormat.Format.Extensions[0];
        var answer = Answer.Plan(design with { Outputs = [file] }, context);
        var job = answer.Job;
        string section = Text(job.Files[0].Write);
        string table = Text(stream =>
            LispWriter.Write(stream, AutoCadTables.Of(job.Outcome, job.Inches))
        );
        string entities = section + "(table)\n" + table;

        // A block that is pasted into another drawing takes the shape of any block of its name
        // there, so the name follows the shape.
        string name = Invariant($"GearCad-{design.Command.Name}-{Hash(entities):X8}");
        string[] lines =
        [
            .. job.Outcome.Warnings.Select(warning => Line("warning", warning)),
            .. answer.Unused.Select(parameter => Line("unused", parameter)),
            Line("block", name),
        ];
        return string.Concat(lines) + entities;
    }

    private static string Line(string kind, string text) => $"({kind} {LispWriter.Quote(text)})\n";

    // FNV-1a. The hashes of .NET either differ from run to run or need OpenSSL, which the native
    // program otherwise does without.
    private static uint Hash(string text)
    {
        const uint OffsetBasis = 2166136261;
        const uint Prime = 16777619;
        return text.Aggregate(OffsetBasis, (hash, character) => (hash ^ character) * Prime);
    }

    private static string Text(Action<Stream> write)
    {
        using MemoryStream stream = new();
        write(stream);
        return Encoding.ASCII.GetString(stream.ToArray());
    }
}
