namespace GearCad.Commands;

/// <summary>Explains a line that is not TOML to somebody who does not know TOML.</summary>
internal static class TomlMistakes
{
    // In characters. Longer text is cut short or not quoted, so that a message stays one line.
    private const int LongestLine = 60;
    private const int LongestKeyOrValue = 40;

    public static string Explain(string line)
    {
        string shown = line.Length > LongestLine ? line[..LongestLine] + "…" : line;
        return $"'{shown}' is not TOML. {Advice(line)}";
    }

    private static string Advice(string line)
    {
        if (line.AsSpan().ContainsAny("“”„‘’"))
        {
            return "Use straight quotes (\").";
        }

        if (line.Contains('\u00A0'))
        {
            return "It has a no-break space; use an ordinary one.";
        }

        if (line.Contains('\\'))
        {
            return "Write a path with / instead of \\.";
        }

        string[] sides = line.Split('=', 2, StringSplitOptions.TrimEntries);
        string? advice = sides is [var key, var value] ? AdviceOnPair(key, value) : null;
        return advice
            ?? "Each line is key = value, with text in quotes, or a comment that starts with #.";
    }

    private static string? AdviceOnPair(string key, string value)
    {
        if (key.Contains(' ') && key.Length < LongestKeyOrValue)
        {
            return $"A key has no spaces: write {Names.Normal(key)}.";
        }

        bool isBare = !value.AsSpan().ContainsAny("\"'[{");
        if (isBare && value.Length is > 0 and < LongestKeyOrValue)
        {
            string withoutComment = value.Split('#')[0].Trim();
            return $"A word, a unit or a decimal comma needs quotes: {key} = \"{withoutComment}\".";
        }

        return null;
    }
}
