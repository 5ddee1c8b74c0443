using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace GearCad.Commands;

/// <summary>
/// Reads a design from TOML. Nothing in the text is passed over: what is not understood is refused
/// with its line.
/// </summary>
internal sealed class DesignReader
{
    private const string Output = "output";

    private readonly Dictionary<string, (int Line, ValueSyntax Value)> entries = [];
    private readonly string name;
    private readonly bool embedded;

    private DesignReader(string name, bool embedded) =>
        (this.name, this.embedded) = (name, embedded);

    /// <summary>
    /// The design in the text of a design file, with its paths as they are written there.
    /// </summary>
    /// <param name="text">The <see cref="TextFile.Text"/> of the file.</param>
    /// <param name="name">What messages call the file.</param>
    /// <exception cref="Refusal">It is not a design that this version can read.</exception>
    public static StoredDesign FromToml(string text, string name) =>
        new DesignReader(name, false).Read(text);

    /// <summary>
    /// The design that <see cref="DesignWriter.ToEmbedded"/> wrote. Whatever the text says, it has
    /// no outputs and no folders.
    /// </summary>
    public static StoredDesign FromEmbedded(string text, string name) =>
        new DesignReader(name, true).Read(text);

    public static string NoCommand(string word) =>
        $"'{word}' is not a command. The nearest is {Names.Nearest(word, CommandList.All.Select(command => command.Name))}.";

    private static string? Scalar(ValueSyntax? value) =>
        value switch
        {
            StringValueSyntax text => text.Value ?? "",
            IntegerValueSyntax whole => Invariant($"{whole.Value}"),
            FloatValueSyntax number => Invariant($"{number.Value:R}"),
            BooleanValueSyntax flag => flag.Value ? "true" : "false",
            _ => null,
        };

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    private StoredDesign Read(string text)
    {
        var document = Parse(text);
        var pairs =
            embedded && document.KeyValues.FirstOrDefault()?.Value is InlineTableSyntax table
                ? table.Items.Select(item => item.KeyValue!)
                : document.KeyValues;
        foreach (var pair in pairs)
        {
            string key =
                pair.Key!.DotKeys.ChildrenCount > 0
                    ? string.Concat(
                        pair.Key.Tokens(false).OfType<SyntaxToken>().Select(token => token.Text)
                    )
                    : (pair.Key.Key as StringValueSyntax)?.Value
                        ?? ((BareKeySyntax)pair.Key.Key!).Key!.Text!;
            key = Names.Normal(key);
            if (!entries.TryAdd(key, (LineOf(pair), pair.Value!)))
            {
                throw Fault(
                    LineOf(pair),
                    Invariant($"{key} is already given on line {entries[key].Line}. Give it once.")
                );
            }
        }

        CheckFormat();
        if (document.Tables.FirstOrDefault() is { } section)
        {
            throw Fault(
                LineOf(section),
                "a design file has no [sections]. Remove this line, or make it a comment with #."
            );
        }

        return Build(ReadCommand());
    }

    private DocumentSyntax Parse(string text)
    {
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(text, name, validate: false);
        }
        catch (TomlException)
        {
            throw Fault(null, "it is not TOML, or its brackets are nested too deeply.");
        }

        if (
            document
                .Diagnostics.Where(fault => fault.Kind == DiagnosticMessageKind.Error)
                .MinBy(fault => fault.Span.Start.Line)
            is not { } first
        )
        {
            return document;
        }

        string line = text.Split('\n').ElementAtOrDefault(first.Span.Start.Line)?.Trim() ?? "";
        throw embedded
            ? Fault(null, "the design in it is damaged.")
            : Fault(
                first.Span.Start.Line + 1,
                $"'{(line.Length > 60 ? line[..60] + "…" : line)}' is not TOML. {Advice(line)}"
            );
    }

    private static string Advice(string line) =>
        line.Split('=', 2, StringSplitOptions.TrimEntries) switch
        {
            _ when line.AsSpan().ContainsAny("“”„‘’") => "Use straight quotes (\").",
            _ when line.Contains('\u00A0') => "It has a no-break space; use an ordinary one.",
            _ when line.Contains('\\') => "Write a path with / instead of \\.",
            [var key, _] when key.Contains(' ') && key.Length < 40 =>
                $"A key has no spaces: write {Names.Normal(key)}.",
            [var key, { Length: > 0 and < 40 } value] when !value.AsSpan().ContainsAny("\"'[{") =>
                $"A word, a unit or a decimal comma needs quotes: {key} = \"{value.Split('#')[0].Trim()}\".",
            _ => "Each line is key = value, with text in quotes, or a comment that starts with #.",
        };

    private void CheckFormat()
    {
        var (line, text) = Take("format")
            ?? throw Missing("format", Invariant($"format = {DesignWriter.Version}"));
        if (text != Invariant($"{DesignWriter.Version}"))
        {
            throw Fault(
                line,
                long.TryParse(text, out long format) && format > DesignWriter.Version
                    ? Invariant(
                        $"format {format} is newer than GearCad {Schema.Version}, which reads format {DesignWriter.Version}. Update GearCad."
                    )
                    : Invariant(
                        $"there is no format {text}. Write format = {DesignWriter.Version}."
                    )
            );
        }
    }

    private Command ReadCommand()
    {
        var (line, text) = Take("command") ?? throw Missing("command", "command = \"gear\"");
        return CommandList.Find(text) ?? throw Fault(line, NoCommand(text));
    }

    private StoredDesign Build(Command command)
    {
        string? part = embedded ? Take(DesignWriter.PartKey)?.Text : null;
        Dictionary<string, string> values = [];
        List<string> outputs = [];
        foreach (var (key, (line, value)) in entries)
        {
            if (key == Output)
            {
                ValueSyntax?[] items =
                    embedded ? []
                    : value is ArraySyntax list ? [.. list.Items.Select(item => item.Value)]
                    : [value];
                outputs.AddRange(
                    items.Select(item =>
                        AsPath(
                            line,
                            Scalar(item)
                                ?? throw Fault(
                                    line,
                                    "output is a list of names, such as [\"gear.dxf\"]."
                                )
                        )
                    )
                );
                continue;
            }

            var parameter = command.Find(key) ?? throw Fault(line, Unknown(command, key), key);
            string text = Scalar(value)
                ?? throw Fault(
                    line,
                    $"{key} takes one number, true or false, or text in quotes.",
                    key
                );
            values[key] = parameter.Kind == ValueKind.File ? AsPath(line, text) : text;
        }

        Design design = new(command, values, outputs) { Part = part };
        return embedded
            ? new(name, design.MapPaths(Path.GetFileName)) { IsExport = true }
            : new(name, design)
            {
                Lines = entries.ToDictionary(entry => entry.Key, entry => entry.Value.Line),
            };
    }

    private static string Unknown(Command command, string key)
    {
        string[] others =
        [
            .. CommandList
                .All.Where(other => other.Find(key) is not null)
                .Select(other => other.Name),
        ];
        string nearest = command.Parameters.FirstOrDefault(p => p.Alias?.ToString() == key)?.Name
            ?? Names.Nearest(key, [.. command.Parameters.Select(p => p.Name), Output]);
        return $"{key} is not a key of {command.Name}{(others.Length > 0 ? $", only of {Names.List(others, "and")}" : "")}. The nearest is {nearest}.";
    }

    // Between double quotes, "out\tooth.dxf" has a tab in it.
    private string AsPath(int line, string text) =>
        text.Any(char.IsControl)
            ? throw Fault(
                line,
                "a path has a control character in it. Write it with / instead of \\."
            )
            : text.Replace('\\', '/');

    private (int Line, string Text)? Take(string key) =>
        entries.Remove(key, out var entry)
            ? (
                entry.Line,
                Scalar(entry.Value) ?? throw Fault(entry.Line, $"{key} takes one value.")
            )
            : null;

    private Refusal Missing(string key, string example) =>
        entries.Keys.FirstOrDefault(other =>
            other.Length > 3
            && Names.Nearest(
                other,
                [
                    key,
                    .. CommandList.All.SelectMany(c => c.Parameters).Select(p => p.Name),
                    "command",
                    Output,
                ]
            ) == key
        )
            is { } misspelt
            ? Fault(entries[misspelt].Line, $"{misspelt} is not a key. The nearest is {key}.")
            : Fault(null, $"it has no {key}. Add {example} at the top.");

    private Refusal Fault(int? line, string message, string? parameter = null) =>
        new(StoredDesign.Place(name, embedded ? null : line) + message) { Parameter = parameter };
}
