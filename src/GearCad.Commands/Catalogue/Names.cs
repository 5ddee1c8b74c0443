namespace GearCad.Commands;

/// <summary>Matches names as people spell them.</summary>
public static class Names
{
    // The cost of comparing grows with the length, and no name comes near this.
    private const int LongestCompared = 100;

    // A letter or two is near everything.
    private const int ShortestGuessed = 3;

    // In letters. A shorter word with two slips in it is another word.
    private const int ShortestWithTwoSlips = 6;

    // A word that is part of more names than this points to none of them.
    private const int MostGuesses = 4;

    /// <summary>Lower case, with hyphens for spaces and underscores.</summary>
    public static string Normal(string name) =>
        name.Trim().ToLowerInvariant().Replace(' ', '-').Replace('_', '-');

    /// <summary>
    /// "Pressure angle", "pressure_angle" and "PressureAngle" have the same ones.
    /// </summary>
    public static string Letters(string name) =>
        string.Concat(name.Where(c => c is not ('-' or '_' or '.') && !char.IsWhiteSpace(c)))
            .ToLowerInvariant()
            .Replace("centre", "center");

    /// <summary>
    /// The known names that may have been meant: the one that a slip of the fingers would explain,
    /// or else the few of which the text is a part. Often there is none.
    /// </summary>
    public static string[] Near(string name, IEnumerable<string> known)
    {
        string typed = Normal(name);
        if (typed.Length is < ShortestGuessed or > LongestCompared)
        {
            return [];
        }

        string[] names = [.. known.Distinct()];
        var misspelt = names.Where(other => IsSlip(typed, other));
        if (misspelt.MinBy(other => Edits(Letters(typed), Letters(other))) is { } nearest)
        {
            return [nearest];
        }

        string[] started =
        [
            .. names.Where(other => other.StartsWith(typed, StringComparison.Ordinal)),
        ];
        string[] longer =
            started.Length > 0
                ? started
                : [.. names.Where(other => $"-{other}-".Contains($"-{typed}-"))];
        return longer.Length <= MostGuesses ? longer : [];
    }

    /// <summary>
    /// " The nearest is teeth.", to follow a sentence; or nothing, if none is near.
    /// </summary>
    /// <param name="name">What was typed.</param>
    /// <param name="known">The names that exist.</param>
    /// <param name="prefix">What is written before each, such as a flag's dashes.</param>
    public static string Hint(string name, IEnumerable<string> known, string prefix = "") =>
        Near(name, known) is { Length: > 0 } near
            ? $" The nearest is {List(near.Select(other => prefix + other), "or")}."
            : "";

    /// <summary>"a, b or c".</summary>
    public static string List(IEnumerable<string> names, string conjunction) =>
        names.ToArray() is { Length: > 1 } all
            ? $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}"
            : string.Concat(names);

    // Word by word, or else root-diameter would be near rim-diameter.
    private static bool IsSlip(string typed, string known)
    {
        string[] typedWords = typed.Split('-');
        string[] knownWords = known.Split('-');
        return typedWords.Length == knownWords.Length
            ? typedWords.Zip(knownWords, IsSlipInWord).All(isSlip => isSlip)
            : IsSlipInWord(Letters(typed), Letters(known));
    }

    // People seldom miss a word's first letter and another one too.
    private static bool IsSlipInWord(string typed, string known)
    {
        int shorter = Math.Min(typed.Length, known.Length);
        if (shorter < ShortestGuessed)
        {
            return typed == known;
        }

        bool startsAlike = typed[0] == known[0];
        return Edits(typed, known) switch
        {
            0 => true,
            1 => startsAlike || typed.Length != known.Length || shorter >= ShortestWithTwoSlips,
            2 => startsAlike && shorter >= ShortestWithTwoSlips,
            _ => false,
        };
    }

    // The Damerau-Levenshtein distance: letters added, dropped, replaced or swapped with the next.
    private static int Edits(string from, string to)
    {
        int[,] edits = new int[from.Length + 1, to.Length + 1];
        int Between(int i, int j)
        {
            if (i == 0 || j == 0)
            {
                return i + j;
            }

            int replacing = edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
            int least = Math.Min(replacing, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
            bool swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
            return swapped ? Math.Min(least, edits[i - 2, j - 2] + 1) : least;
        }

        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                edits[i, j] = Between(i, j);
            }
        }

        return edits[from.Length, to.Length];
    }
}
