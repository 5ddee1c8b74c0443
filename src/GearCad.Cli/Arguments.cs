namespace GearCad.Cli;

/// <summary>Finds out what a command line asks for: the version, help or a verb.</summary>
internal static class Arguments
{
    public static int Dispatch(IReadOnlyList<string> args, Terminal terminal)
    {
        string first = args.Count == 0 ? "help" : args[0].ToLowerInvariant();
        if (first == "--version")
        {
            terminal.Out.Write(Schema.Version + "\n");
            return ExitCode.Success;
        }

        if (first == "help" || IsHelp(first))
        {
            terminal.Out.Write(args.Count > 1 ? Help.Of(Find(args[1])) : Help.Overview());
            return ExitCode.Success;
        }

        var verb = Find(first);
        if (args.Any(IsHelp))
        {
            terminal.Out.Write(Help.Of(verb));
            return ExitCode.Success;
        }

        var kind = verb.Name == Names.Normal(first) ? null : TradeWords.Kind(first);
        return verb.Run(FlagParser.Parse(verb, Rewording.Of(verb, kind, args.Skip(1)), terminal));
    }

    private static bool IsHelp(string word) => word.ToLowerInvariant() is "--help" or "-h" or "-?";

    private static Verb Find(string name)
    {
        if (Verbs.Find(name) is { } verb)
        {
            return verb;
        }

        if (TradeWords.Kind(name) is { } kind)
        {
            return Find(kind.Command);
        }

        string hint = Names.Hint(name, Verbs.All().Select(known => known.Name));
        throw new Refusal($"{name} is not a command.{hint} gearcad --help lists them.");
    }
}
