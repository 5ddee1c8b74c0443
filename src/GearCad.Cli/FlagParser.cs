using System.CommandLine;
using System.CommandLine.Parsing;

namespace GearCad.Cli;

/// <summary>
/// Reads what follows a verb. Values stay text here: the catalogue reads them, as it does those
/// from files.
/// </summary>
internal sealed class FlagParser
{
    private readonly Option<string[]> output = new("--output", "-o");
    private readonly Option<bool> json = new("--json") { Arity = ArgumentArity.Zero };
    private readonly Argument<string[]> words = new("words");
    private readonly Dictionary<Parameter, Option> options;
    private readonly Verb verb;
    private readonly ParseResult result;

    private FlagParser(Verb verb, string[] args)
    {
        this.verb = verb;

        // An option for each of a hundred parameters would take longer to set up than the gear to
        // generate.
        options = verb
            .Flags.Where(parameter => Array.Exists(args, word => MayName(word, parameter)))
            .GroupBy(parameter => parameter.Name)
            .ToDictionary(SwitchOrFirst, OptionFor);
        result = CommandLineParser.Parse(
            Grammar(),
            args,
            new() { ResponseFileTokenReplacer = null }
        );
    }

    /// <exception cref="Refusal">The words do not fit the verb.</exception>
    public static Invocation Parse(Verb verb, string[] args, Terminal terminal) =>
        new FlagParser(verb, args).Read(terminal);

    /// <summary>A negative number is not a flag.</summary>
    public static bool IsFlag(string word) =>
        word switch
        {
            ['-', '-', _, ..] => true,
            ['-', _] or ['-', _, '=', ..] => char.IsAsciiLetter(word[1]),
            _ => false,
        };

    private static bool MayName(string word, Parameter parameter) =>
        word switch
        {
            ['-', '-', ..] => word.AsSpan(2).StartsWith(parameter.Name, StringComparison.Ordinal),
            ['-', var letter, ..] => letter == parameter.Alias,
            _ => false,
        };

    private static Parameter SwitchOrFirst(IEnumerable<Parameter> namesakes) =>
        namesakes.MaxBy(parameter => parameter.Kind == ValueKind.Switch)!;

    // A switch may be followed by true or false, so that a flag can turn off what a design file
    // turns on. A name that is a switch in one command and takes a value in another may be followed
    // by anything.
    private static Option OptionFor(IEnumerable<Parameter> namesakes)
    {
        string flag = namesakes.First().Flag;
        var letters = namesakes.Select(parameter => parameter.Alias).OfType<char>().Distinct();
        string[] aliases = [.. letters.Select(letter => $"-{letter}")];
        bool isSwitch = namesakes.All(parameter => parameter.Kind == ValueKind.Switch);
        return isSwitch ? new Option<bool>(flag, aliases) : new Option<string[]>(flag, aliases);
    }

    private static string ValueOf(Parameter parameter, OptionResult given)
    {
        if (given.IdentifierTokenCount > 1)
        {
            throw new Refusal($"{parameter.Flag} is given twice. Give it once.");
        }

        if (given.Tokens is [var token] && !IsFlag(token.Value))
        {
            return token.Value;
        }

        if (parameter.Kind == ValueKind.Switch)
        {
            return "true";
        }

        string example = parameter.Example
            ?? parameter.Default
            ?? parameter.Words.ElementAtOrDefault(0)
            ?? "1";
        throw new Refusal($"{parameter.Flag} needs a value, such as {parameter.Flag} {example}.");
    }

    private static string[] Texts(SymbolResult? given) =>
        [.. given?.Tokens.Select(token => token.Value) ?? []];

    private System.CommandLine.Command Grammar()
    {
        System.CommandLine.Command grammar = new("gearcad-" + verb.Name) { words };
        foreach (var option in options.Values)
        {
            grammar.Add(option);
        }

        if (verb.Output is not null)
        {
            grammar.Add(output);
        }

        if (verb.HasJson)
        {
            grammar.Add(json);
        }

        return grammar;
    }

    private Invocation Read(Terminal terminal)
    {
        string[] rest = Texts(result.GetResult(words));
        if (Array.Find(rest, IsFlag) is { } flag)
        {
            throw Unknown(flag.Split('=')[0]);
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

        CheckCount(rest);
        bool asJson = result.GetResult(json) is { Implicit: false };
        return new(rest, values, Texts(result.GetResult(output)), asJson, terminal);
    }

    private void CheckCount(string[] rest)
    {
        int most = verb.Words.Count;
        int least = verb.Words.Count(word => word[0] != '[');
        if (rest.Length >= least && rest.Length <= most)
        {
            return;
        }

        string fault =
            rest.Length > most
                ? $"'{rest[most]}' belongs to no flag"
                : $"{verb.Words[rest.Length]} is missing";
        string example = verb.Examples.First(line =>
            line.StartsWith(verb.Name, StringComparison.Ordinal)
        );
        throw new Refusal($"{fault}. For example: gearcad {example}");
    }

    private Refusal Unknown(string flag)
    {
        var everyParameter = CommandList.All.SelectMany(command => command.Parameters);
        string? name =
            flag.Length > 2
                ? flag[2..]
                : everyParameter.FirstOrDefault(parameter => parameter.Alias == flag[1])?.Name;
        if (name is not null && CommandList.Find(verb.Name) is { } known)
        {
            return Runner.Unknown(known, name);
        }

        string hint = Names.Hint(flag[2..], [.. verb.Flags.Select(p => p.Name), "output"], "--");
        return new($"{flag} is not a flag of {verb.Name}.{hint} See gearcad {verb.Name} --help.");
    }
}
