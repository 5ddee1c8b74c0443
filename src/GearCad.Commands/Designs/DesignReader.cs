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

    // What has not been taken yet, by key.
    private readonly Dictionary<string, Located<ValueSyntax>> entries = [];
    private readonly string name;
    private readonly bool embedded;

    private DesignReader(string name, bool embedded)
    {
        this.name = name;
        this.embedded = embedded;
    }

    /// <summary>
    /// The design in the text of a design file, with its paths as they are written there.
    /// </summary>
    /// <param name="text">The <see cref="TextFile.Text"/> of the file.</param>
    /// <param name="name">What messages call the file.</param>
    /// <exception cref="Refusal">It is not a design that this version can read.</exception>
    public static StoredDesign FromToml(string text, string name) =>
        new DesignReader(name, embedded: false).Read(text);

    /// <summary>
    /// The design that <see cref="DesignWriter.ToEmbedded"/> wrote. Whatever the text says, it has
    /// no outputs and no folders.
    /// </summary>
    public static StoredDesign FromEmbedded(string text, string name) =>
        new DesignReader(name, embedded: true).Read(text);

    public static string NoCommand(string word)
    {
        string hint = TradeWords.Kind(word) switch
        {
            { Flags: "" } kind => $" Write {kind.Command}.",
            { } kind => $" Write {kind.Command}, with {kind.Flags.TrimStart('-')}.",
            null => Names.Hint(word, CommandList.All.Select(command => command.Name)),
        };
        return $"'{word}' is not a command.{hint}";
    }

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

    // A dotted key is no parameter's, but the refusal must name it as it is written.
    private static string Spelling(KeySyntax key)
    {
        if (key.DotKeys.ChildrenCount > 0)
        {
            var tokens = key.Tokens(false).OfType<SyntaxToken>();
            return string.Concat(tokens.Select(token => token.Text));
        }

        return (key.Key as StringValueSyntax)?.Value ?? ((BareKeySyntax)key.Key!).Key!.Text!;
    }

    private static string Unknown(Command command, string key)
    {
        var owners = CommandList.All.Where(other => other.Find(key) is not null);
        string others = Names.List(owners.Select(owner => owner.Name), "and");
        string elsewhere = others.Length > 0 ? $", only of {others}" : "";
        var abbreviated = command.Parameters.FirstOrDefault(p => p.Alias?.ToString() == key);
        string hint = abbreviated is null
            ? TradeWords.Hint(key, command.Parameters, Output)
            : $" The nearest is {abbreviated.Name}.";
        return $"{key} is not a key of {command.Name}{elsewhere}.{hint}";
    }

    private StoredDesign Read(string text)
    {
        var document = Parse(text);
        Collect(document);

        // A newer format may have sections, and then its number is the thing to say.
        CheckFormat();
        if (document.Tables.FirstOrDefault() is { } section)
        {
            throw Fault(
                LineOf(section),
                "a design file has no [sections]. Remove this line, or make it a comment with #."
            );
        }

        var design = ReadDesign(ReadCommand());
        if (embedded)
        {
            return new(name, design.MapPaths(Path.GetFileName)) { IsExport = true };
        }

        var lines = entries.ToDictionary(entry => entry.Key, entry => entry.Value.Line);
        return new(name, design) { Lines = lines };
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

        var firstError = document
            .Diagnostics.Where(fault => fault.Kind == DiagnosticMessageKind.Error)
            .MinBy(fault => fault.Span.Start.Line);
        if (firstError is null)
        {
            return document;
        }

        if (embedded)
        {
            throw Fault(null, "the design in it is damaged.");
        }

        int index = firstError.Span.Start.Line;
        string line = text.Split('\n').ElementAtOrDefault(index)?.Trim() ?? "";
        throw Fault(index + 1, TomlMistakes.Explain(line));
    }

    // An export has its pairs in one inline table.
    private void Collect(DocumentSyntax document)
    {
        var pairs =
            embedded && document.KeyValues.FirstOrDefault()?.Value is InlineTableSyntax table
                ? table.Items.Select(item => item.KeyValue!)
                : document.KeyValues;
        foreach (var pair in pairs)
        {
            string key = Names.Normal(Spelling(pair.Key!));
            if (!entries.TryAdd(key, new(LineOf(pair), pair.Value!)))
            {
                throw Fault(
                    LineOf(pair),
                    Invariant($"{key} is already given on line {entries[key].Line}. Give it once.")
                );
            }
        }
    }

    private void CheckFormat()
    {
        string ours = DesignWriter.VersionText;
        var (line, text) = Take("format") ?? throw Missing("format", $"format = {ours}");
        if (text == ours)
        {
            return;
        }

        if (long.TryParse(text, out long format) && format > DesignWriter.Version)
        {
            throw Fault(
                line,
                Invariant($"format {format} is newer than GearCad {Schema.Version}, ")
                    + $"which reads format {ours}. Update GearCad."
            );
        }

        throw Fault(line, $"there is no format {text}. Write format = {ours}.");
    }

    private Command ReadCommand()
    {
        var (line, text) = Take("command") ?? throw Missing("command", "command = \"gear\"");
        return CommandList.Find(text) ?? throw Fault(line, NoCommand(text));
    }

    private Design ReadDesign(Command command)
    {
        string? part = embedded ? Take(DesignWriter.PartKey)?.Value : null;
        Dictionary<string, string> values = [];
        List<string> outputs = [];
        foreach (var (key, (line, value)) in entries)
        {
            if (key != Output)
            {
                values[key] = ReadValue(command, key, line, value);
            }
            else if (!embedded)
            {
                outputs.AddRange(ReadOutputs(line, value));
            }
        }

        return new(command, values, outputs) { Part = part };
    }

    private string ReadValue(Command command, string key, int line, ValueSyntax value)
    {
        var parameter = command.Find(key) ?? throw Fault(line, Unknown(command, key), key);
        string text = Scalar(value)
            ?? throw Fault(line, $"{key} takes one number, true or false, or text in quotes.", key);
        return parameter.Kind == ValueKind.File ? AsPath(line, text) : text;
    }

    // One name, or a list of them.
    private IEnumerable<string> ReadOutputs(int line, ValueSyntax value)
    {
        var items = value is ArraySyntax list ? list.Items.Select(item => item.Value) : [value];
        foreach (var item in items)
        {
            string text = Scalar(item)
                ?? throw Fault(line, "output is a list of names, such as [\"gear.dxf\"].");
            yield return AsPath(line, text);
        }
    }

    private string AsPath(int line, string text)
    {
        // Between double quotes, "out\tooth.dxf" has a tab in it.
        if (text.Any(char.IsControl))
        {
            throw Fault(
                line,
                "a path has a control character in it. Write it with / instead of \\."
            );
        }

        return text.Replace('\\', '/');
    }

    // Removes a key that is no parameter, and gives its text.
    private Located<string>? Take(string key)
    {
        if (!entries.Remove(key, out var entry))
        {
            return null;
        }

        string text = Scalar(entry.Value) ?? throw Fault(entry.Line, $"{key} takes one value.");
        return new(entry.Line, text);
    }

    private Refusal Missing(string key, string example)
    {
        var parameters = CommandList.All.SelectMany(command => command.Parameters);
        string[] known = [key, .. parameters.Select(p => p.Name), "command", Output];
        string? misspelt = entries.Keys.FirstOrDefault(other =>
            Names.Near(other, known).SequenceEqual([key])
        );
        return misspelt is null
            ? Fault(null, $"it has no {key}. Add {example} at the top.")
            : Fault(entries[misspelt].Line, $"{misspelt} is not a key. The nearest is {key}.");
    }

    private Refusal Fault(int? line, string message, string? parameter = null) =>
        new(StoredDesign.Place(name, embedded ? null : line) + message) { Parameter = parameter };

    private sealed record Located<T>(int Line, T Value);
}
