using System.Text;

namespace GearCad.Cli;

/// <summary>The help pages, from the catalogue.</summary>
internal static class Help
{
    private const int Width = 110;
    private const int Indent = 32;

    public static string Overview()
    {
        StringBuilder page = new(
            "GearCad: gears as the exact envelope of a cutter.\n\nUsage: gearcad COMMAND [flags]\n\nCommands:\n"
        );
        foreach (var verb in Verbs.All())
        {
            Row(page, verb.Name, verb.Summary, 14);
        }

        return page.Append(
                "\ngearcad COMMAND --help lists a command's flags, with examples. gearcad --version prints the version.\n"
            )
            .ToString();
    }

    public static string Of(Verb verb)
    {
        StringBuilder page = new(
            $"{verb.Summary}\n\nUsage: gearcad {string.Join(' ', [verb.Name, .. verb.Words])}{(verb.Flags.Any() ? " [flags]" : "")}\n\nExamples:\n"
        );
        page.AppendJoin("", verb.Examples.Select(example => $"  gearcad {example}\n"));
        foreach (var group in verb.Parameters.GroupBy(parameter => parameter.Group))
        {
            page.Append('\n').Append(group.Key.Length > 0 ? group.Key : "Flags").Append(":\n");
            foreach (var parameter in group)
            {
                Row(
                    page,
                    $"{(parameter.Alias is { } letter ? $"-{letter}, " : "")}{parameter.Flag} {Placeholder(parameter)}",
                    Describe(parameter),
                    Indent
                );
            }
        }

        if (verb.AnyFlag is { } any)
        {
            Row(page.Append("\nFlags:\n"), "--NAME VALUE", any, Indent);
        }

        page.Append(verb.HasJson || verb.Output is not null ? "\nResults:\n" : "");
        if (verb.HasJson)
        {
            Row(page, "--json", "Prints the result as JSON instead of a table.", Indent);
        }

        if (verb.Output is { } output)
        {
            Row(page, "-o, --output FILE", output, Indent);
        }

        foreach (var format in verb.Formats)
        {
            Row(page, "    " + string.Join(' ', format.Extensions), format.Summary, Indent);
        }

        return page.ToString();
    }

    /// <summary>The help, followed by the words, the default and the profiles.</summary>
    public static string Describe(Parameter parameter) =>
        parameter.Help
        + (
            parameter.Kind is ValueKind.Choice or ValueKind.File && parameter.Words.Count > 0
                ? $" One of {string.Join(", ", parameter.Words)}."
                : ""
        )
        + ((parameter.Default ?? parameter.Otherwise) is { } usual ? $" Default: {usual}." : "")
        + (parameter.Profiles.Count > 0 ? $" For {Names.List(parameter.Profiles, "and")}." : "");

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

    private static void Row(StringBuilder page, string head, string text, int indent)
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
