namespace GearCad.Commands;

/// <summary>Matches names as people spell them.</summary>
internal static class Names
{
    /// <summary>Lower case, with hyphens for spaces and underscores.</summary>
    public static string Normal(string name) =>
        name.Trim().ToLowerInvariant().Replace(' ', '-').Replace('_', '-');

    /// <summary>
    /// The known name that takes the fewest edits to reach, preferring one that contains what was
    /// typed.
    /// </summary>
    public static string Nearest(string name, IEnumerable<string> known)
    {
        string typed = Normal(name.Length > 100 ? name[..100] : name);
        return known.MinBy(other =>
            Edits(typed, Normal(other))
            / (
                typed.Length > 2 && Normal(other).Contains(typed, StringComparison.Ordinal)
                    ? 10.0
                    : 1
            )
        ) ?? "";
    }

    /// <summary>"a, b or c".</summary>
    public static string List(IEnumerable<string> names, string conjunction) =>
        names.ToArray() is { Length: > 1 } all
            ? $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}"
            : string.Concat(names);

    private static int Edits(string from, string to)
    {
        int[] row = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.Length; j++)
            {
                (diagonal, row[j]) = (
                    row[j],
                    Math.Min(
                        Math.Min(row[j], row[j - 1]) + 1,
                        diagonal + (letter == to[j - 1] ? 0 : 1)
                    )
                );
            }
        }

        return row[^1];
    }
}
