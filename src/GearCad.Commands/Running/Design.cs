namespace GearCad.Commands;

/// <summary>A command and its inputs as they were typed, wherever they came from.</summary>
/// <param name="Command">What to build.</param>
/// <param name="Values">Text by parameter name.</param>
/// <param name="Outputs">The files to write. The extension chooses the format.</param>
public sealed record Design(
    Command Command,
    IReadOnlyDictionary<string, string> Values,
    IReadOnlyList<string> Outputs
)
{
    /// <summary>The folder that relative paths start from; empty for the current one.</summary>
    public string Folder { get; init; } = "";

    /// <summary>
    /// The one part that an output holds unless its name asks for each; null for all of them.
    /// </summary>
    public string? Part { get; init; }

    /// <summary>Whether it asks for drawings, tables and messages in inches.</summary>
    public bool Inches =>
        Values.TryGetValue(OutputParameters.Units.Name, out string? units)
        && Commands.Values.Word(OutputParameters.Units, units) == "inch";

    /// <summary>The files that it reads, by parameter name.</summary>
    public IEnumerable<(string Name, string Path)> Sources =>
        Command
            .Parameters.Where(p =>
                p.Kind == ValueKind.File
                && Values.TryGetValue(p.Name, out string? text)
                && Commands.Values.Word(p, text) is null
            )
            .Select(p => (p.Name, Values[p.Name]));

    /// <summary>The values that are paths or free text, and the outputs.</summary>
    public IEnumerable<string> Texts =>
        Values
            .Where(value => Command.Find(value.Key)?.Kind is ValueKind.Text or ValueKind.File)
            .Select(value => value.Value)
            .Concat(Outputs);

    /// <summary>
    /// The command line that gives this design, without its outputs or any folder, quoted for a
    /// POSIX shell.
    /// </summary>
    public string CommandLine()
    {
        var values = MapPaths(Path.GetFileName).Values;
        string Flag(Parameter parameter)
        {
            string value = values[parameter.Name];
            bool isOn = parameter.Kind == ValueKind.Switch && value == "true";
            return isOn ? parameter.Flag : $"{parameter.Flag} {Quoted(value)}";
        }

        var given = Command.Parameters.Where(parameter => Values.ContainsKey(parameter.Name));
        return string.Join(' ', ["gearcad", Command.Name, .. given.Select(Flag)]);
    }

    /// <summary>A word as it is typed in a POSIX shell.</summary>
    public static string Quoted(string text)
    {
        static bool IsPlain(char c) => char.IsAsciiLetterOrDigit(c) || "-+.,/_".Contains(c);
        return text.Length > 0 && text.All(IsPlain) ? text : $"'{text.Replace("'", @"'\''")}'";
    }

    public Design With(string name, string value) =>
        this with
        {
            Values = new Dictionary<string, string>(Values) { [name] = value },
        };

    public Design Without(IEnumerable<string> names) =>
        this with
        {
            Values = Values.ExceptBy(names, value => value.Key).ToDictionary(),
        };

    /// <summary>The design with the path of every file that it reads or writes changed.</summary>
    public Design MapPaths(Func<string, string?> change)
    {
        // A file called sine must not become the word.
        string Moved(string name, string path) =>
            Commands.Values.Word(Command.Find(name)!, path) is null ? path : "./" + path;
        var moved = Sources.Aggregate(this, (design, source) =>
            design.With(source.Name, Moved(source.Name, change(source.Path)!))
        );
        return moved with { Outputs = [.. Outputs.Select(change)!] };
    }
}
