using System.Text;

namespace GearCad.Cli;

/// <summary>The help pages, from the catalogue.</summary>
internal static class Help
{
    // In columns: the page's width, and where the text beside a flag and a command starts.
    private const int Width = 110;
    private const int FlagIndent = 32;
    private const int CommandIndent = 14;

    public static string Overview()
    {
        StringBuilder page = new(
            "GearCad: gears as the exact envelope of a cutter.\n\nUsage: "
                + "gearcad COMMAND [flags]\n\nCommands:\n"
        );
        foreach (var verb in Verbs.All())
        {
            Row(page, verb.Name, verb.Summary, CommandIndent);
        }

        return page.Append(
                "\ngearcad COMMAND --help lists a command's flags, with examples. "
                    + "gearcad --version prints the version.\n"
            )
            .ToString();
    }

    public static string Of(Verb verb)
    {
        string usage =
            string.Join(' ', [verb.Name, .. verb.Words]) + (verb.Flags.Any() ? " [flags]" : "");
        StringBuilder page = new($"{verb.Summary}\n\nUsage: gearcad {usage}\n\nExamples:\n");
        page.AppendJoin("", verb.Examples.Select(example => $"  gearcad {example}\n"));
        AppendFlags(page, verb);
        AppendResults(page, verb);
        return page.ToString();
    }

    /// <summary>The help, followed by the words, the default and the profiles.</summary>
    public static string Describe(Parameter parameter)
    {
        StringBuilder text = new(parameter.Help);
        if (parameter.Kind is ValueKind.Choice or ValueKind.File && parameter.Words.Count > 0)
        {
            text.Append(" One of ").AppendJoin(", ", parameter.Words).Append('.');
        }

        if ((parameter.Default ?? parameter.Otherwise) is { } usual)
        {
            text.Append(" Default: ").Append(usual).Append('.');
        }

        if (parameter.Profiles.Count > 0)
        {
            text.Append(" For ").Append(Names.List(parameter.Profiles, "and")).Append('.');
        }

        return text.ToString();
    }

    private static void AppendFlags(StringBuilder page, Verb verb)
    {
        foreach (var group in verb.Parameters.GroupBy(parameter => parameter.Group))
        {
            page.Append('\n').Append(group.Key.Length > 0 ? group.Key : "Flags").Append(":\n");
            foreach (var parameter in group)
            {
                string alias = parameter.Alias is { } letter ? $"-{letter}, " : "";
                Row(page, $"{alias}{parameter.Flag} {Placeholder(parameter)}", Describe(parameter));
            }
        }

        if (verb.AnyFlag is { } any)
        {
            page.Append("\nFlags:\n");
            Row(page, "--NAME VALUE", any);
        }
    }

    private static void AppendResults(StringBuilder page, Verb verb)
    {
        if (verb.HasJson || verb.Output is not null)
        {
            page.Append("\nResults:\n");
        }

        if (verb.HasJson)
        {
            Row(page, "--json", "Prints the result as JSON instead of a table.");
        }

        if (verb.Output is { } output)
        {
            Row(page, "-o, --output FILE", output);
        }

        foreach (var format in verb.Formats)
        {
            Row(page, "    " + string.Join(' ', format.Extensions), format.Summary);
        }
    }

    private static string Placeholder(Parameter parameter) =>
        parameter.Kind switch
        {
            ValueKind.Switch => "",
            ValueKind.Choice => "WORD",
            ValueKind.File => "FILE",
            ValueKind.Text => "TEXT",
            _ => parameter.Unit switch
            {
                Units.Degrees => "DEGREES",
                Units.None or Units.PerInch => "N",
                var unit => unit.ToUpperInvariant(),
            },
        };

    private static void Row(StringBuilder page, string head, string text, int indent = FlagIndent)
    {
        string line = ("  " + head).PadRight(indent - 1);
        foreach (string word in text.Split(' '))
        {
            if (line.Length + word.Length >= Width)
            {
                page.Append(line).Append('\n');
                line = new(' ', indent - 1);
            }

            line += " " + word;
        }

        page.Append(line).Append('\n');
    }
}
