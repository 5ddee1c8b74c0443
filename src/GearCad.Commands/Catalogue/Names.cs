namespace GearCad.Commands;

/// <summary>Matches names as people spell them.</summary>
public static class Names
{
    // The cost of comparing grows with the length, and no name comes near this.
    private const int LongestCompared = 100;

    // A name that contains what was typed counts as this many times nearer, unless that is a letter
    // or two.
    private const double ContainedAdvantage = 10;
    private const int ShortestContained = 3;

    /// <summary>Lower case, with hyphens for spaces and underscores.</summary>
    public static string Normal(string name) =>
        name.Trim().ToLowerInvariant().Replace(' ', '-').Replace('_', '-');

    /// <summary>
    /// The known name that takes the fewest edits to reach, preferring one that contains what was
    /// typed.
    /// </summary>
    public static string Nearest(string name, IEnumerable<string> known)
    {
        string typed = Normal(name[..Math.Min(name.Length, LongestCompared)]);
        double Distance(string other)
        {
            bool contains =
                typed.Length >= ShortestContained
                && other.Contains(typed, StringComparison.Ordinal);
            return Edits(typed, other) / (contains ? ContainedAdvantage : 1);
        }

        return known.MinBy(other => Distance(Normal(other))) ?? "";
    }

    /// <summary>"a, b or c".</summary>
    public static string List(IEnumerable<string> names, string conjunction) =>
        names.ToArray() is { Length: > 1 } all
            ? $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}"
            : string.Concat(names);

    // Levenshtein's distance, one row of its table at a time.
    private static int Edits(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0];
            row[0]++;
            for (int j = 1; j <= to.Length; j++)
            {
                int replacing = diagonal + (letter == to[j - 1] ? 0 : 1);
                int addingOrDropping = Math.Min(row[j], row[j - 1]) + 1;
                diagonal = row[j];
                row[j] = Math.Min(replacing, addingOrDropping);
            }
        }

        return row[^1];
    }
}
