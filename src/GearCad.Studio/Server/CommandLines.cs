using System.Text.RegularExpressions;

namespace GearCad.Studio;

/// <summary>
/// The command lines that GearCad itself prints, in examples and beside results, as designs. It is
/// not for lines that people type.
/// </summary>
internal static partial class CommandLines
{
    public static Design Read(string line)
    {
        Queue<string> words = new(
            Word()
                .Matches(line)
                .Select(match => match.Value.Replace("'", ""))
                .SkipWhile(word => word == "gearcad")
        );
        var command = CommandList.Find(words.Dequeue())!;
        Dictionary<string, string> values = [];
        while (words.TryDequeue(out string? flag))
        {
            if (
                command.Parameters.FirstOrDefault(p => flag == p.Flag || flag == $"-{p.Alias}") is
                { } parameter
            )
            {
                bool bare =
                    parameter.Kind == ValueKind.Switch
                    && (!words.TryPeek(out string? next) || next.StartsWith('-'));
                values[parameter.Name] = bare ? "true" : words.Dequeue();
            }
        }

        return new(command, values, []);
    }

    /// <summary>The whole line for a design, with its outputs.</summary>
    public static string Of(Design design) =>
        design.CommandLine()
        + string.Concat(
            design.Outputs.Select(output =>
                output.Contains('{') ? $" -o '{output}'" : $" -o {output}"
            )
        );

    [GeneratedRegex("(?:'[^']*'|[^ '])+")]
    private static partial Regex Word();
}
