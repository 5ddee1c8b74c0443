using System.CommandLine;
using System.CommandLine.Parsing;

namespace GearCad.Cli;

/// <summary>
/// Reads a command line. Values stay text here: the catalogue reads them, as it does those from
/// files.
/// </summary>
internal static class Arguments
{
    public static int Dispatch(IReadOnlyList<string> args, Terminal terminal)
    {
        string first = args.Count == 0 ? "help" : args[0].ToLowerInvariant();
        if (first == "--version")
        {
            terminal.Out.Write(Schema.Version + "\n");
            return 0;
        }

        if (first == "help" || IsHelp(first))
        {
            terminal.Out.Write(args.Count > 1 ? Help.Of(Find(args[1])) : Help.Overview());
            return 0;
        }

        var verb = Find(first);
        if (args.Any(IsHelp))
        {
            terminal.Out.Write(Help.Of(verb));
            return 0;
        }

        return verb.Run(Parse(verb, [.. args.Skip(1).Select(LowerFlag)], terminal));
    }

    private static bool IsHelp(string word) => word.ToLowerInvariant() is "--help" or "-h" or "-?";

    private static Verb Find(string name) =>
        Verbs.Find(name)
        ?? throw new Refusal(
            $"{name} is not a command. The nearest is {Names.Nearest(name, Verbs.All().Select(verb => verb.Name))}; gearcad --help lists them."
        );

    private static bool IsFlag(string word) =>
        word is ['-', '-', _, ..]
        || (
            word is ['-', var letter, ..]
            && char.IsAsciiLetter(letter)
            && (word.Length == 2 || word[2] == '=')
        );

    private static string LowerFlag(string word) =>
        !IsFlag(word) ? word
        : word.Split('=', 2) is [var flag, var value] ? $"{Names.Normal(flag)}={value}"
        : Names.Normal(word);

    private static Invocation Parse(Verb verb, string[] args, Terminal terminal)
    {
        Option<string[]> output = new("--output", "-o");
        Option<bool> json = new("--json") { Arity = ArgumentArity.Zero };
        Argument<string[]> words = new("words");

        // Setting up an option for each of a hundred parameters would take longer than generating
        // the gear.
        bool Named(Parameter p) =>
            Array.Exists(args, word =>
                word is ['-', var letter, ..]
                && (
                    letter == p.Alias
                    || (
                        letter == '-' && word.AsSpan(2).StartsWith(p.Name, StringComparison.Ordinal)
                    )
                )
            );
        var options = verb
            .Flags.Where(Named)
            .GroupBy(parameter => parameter.Name)
            .ToDictionary(
                namesakes => namesakes.MaxBy(parameter => parameter.Kind == ValueKind.Switch)!,
                OptionFor
            );
        System.CommandLine.Command grammar = new("gearcad-" + verb.Name) { words };
        foreach (
            var option in options
                .Values.Concat(verb.Output is not null ? [output] : [])
                .Concat(verb.HasJson ? [json] : [])
        )
        {
            grammar.Add(option);
        }

        var result = CommandLineParser.Parse(
            grammar,
            args,
            new() { ResponseFileTokenReplacer = null }
        );
        string[] rest = [.. result.GetResult(words)?.Tokens.Select(token => token.Value) ?? []];
        if (Array.Find(rest, IsFlag) is { } flag)
        {
            throw Unknown(verb, flag.Split('=')[0]);
        }

        Dictionary<string, string> values = [];
        foreach (var (parameter, option) in options)
        {
            if (result.GetResult(option) is { Implicit: false } given)
            {
                values[parameter.Name] = ValueOf(parameter, given);
            }
        }

        if (result.Errors.Count > 0)
        {
            throw new Refusal($"{result.Errors[0].Message} See gearcad {verb.Name} --help.");
        }

        if (
            rest.Length > verb.Words.Count
            || rest.Length < verb.Words.Count(word => word[0] != '[')
        )
        {
            string fault =
                rest.Length > verb.Words.Count
                    ? $"'{rest[verb.Words.Count]}' belongs to no flag"
                    : $"{verb.Words[rest.Length]} is missing";
            string example = verb.Examples.First(line =>
                line.StartsWith(verb.Name, StringComparison.Ordinal)
            );
            throw new Refusal($"{fault}. For example: gearcad {example}");
        }

        return new(
            rest,
            values,
            [.. result.GetResult(output)?.Tokens.Select(token => token.Value) ?? []],
            result.GetResult(json) is { Implicit: false },
            terminal
        );
    }

    // A switch may be followed by true or false, so that a flag can turn off what a design file
    // turns on. A name that is a switch in one command and takes a value in another may be followed
    // by anything.
    private static Option OptionFor(IEnumerable<Parameter> namesakes)
    {
        string flag = namesakes.First().Flag;
        string[] aliases =
        [
            .. namesakes
                .Select(parameter => parameter.Alias)
                .OfType<char>()
                .Distinct()
                .Select(letter => $"-{letter}"),
        ];
        return namesakes.All(parameter => parameter.Kind == ValueKind.Switch)
            ? new Option<bool>(flag, aliases)
            : new Option<string[]>(flag, aliases);
    }

    private static string ValueOf(Parameter parameter, OptionResult given)
    {
        if (given.IdentifierTokenCount > 1)
        {
            throw new Refusal($"{parameter.Flag} is given twice. Give it once.");
        }

        string example = parameter.Example
            ?? parameter.Default
            ?? (parameter.Words.Count > 0 ? parameter.Words[0] : "1");
        return given.Tokens is [var token] && !IsFlag(token.Value) ? token.Value
            : parameter.Kind == ValueKind.Switch ? "true"
            : throw new Refusal(
                $"{parameter.Flag} needs a value, such as {parameter.Flag} {example}."
            );
    }

    private static Refusal Unknown(Verb verb, string flag)
    {
        string name =
            flag.Length > 2
                ? flag[2..]
                : CommandList
                    .All.SelectMany(c => c.Parameters)
                    .FirstOrDefault(p => p.Alias == flag[1])
                    ?.Name
                    ?? "";
        return name.Length > 0 && CommandList.Find(verb.Name) is { } command
            ? Runner.Unknown(command, name)
            : new(
                $"{flag} is not a flag of {verb.Name}. The nearest is {Names.Nearest(flag, [.. verb.Flags.Select(p => p.Flag), "--help"])}."
            );
    }
}
