namespace GearCad.Commands;

/// <summary>What the trade also calls a parameter.</summary>
/// <param name="Name">The parameter; empty where the thing cannot be given at all.</param>
/// <param name="Spellings">The words, with spaces between them.</param>
public sealed record TradeWord(string Name, string Spellings)
{
    /// <summary>
    /// Where the word could mean something else too, what the parameter is, as words that follow
    /// "If you mean". Such a word is never taken for the parameter. Without a parameter, a sentence
    /// that says what to do.
    /// </summary>
    public string? Doubt { get; init; }

    /// <summary>The parameters of which one must be given for the word to mean this.</summary>
    public IReadOnlyList<string> With { get; init; } = [];

    /// <summary>Whether the parameter's value is the word's over the tooth count.</summary>
    public bool IsPerTooth { get; init; }

    /// <summary>The parameters that a command must have for this to be of any use.</summary>
    internal IEnumerable<string> Needs =>
        Name.Length > 0
            ? [Name]
            : Doubt!
                .Split(' ', ',', '.')
                .Where(word => word is ['-', '-', ..])
                .Select(flag => flag[2..]);
}

/// <summary>A kind of part that has no command of its own.</summary>
/// <param name="Command">The command that makes it.</param>
/// <param name="Flags">What it needs there, with spaces between the words.</param>
/// <param name="Spellings">What it is called, with spaces between the words.</param>
public sealed record TradeKind(string Command, string Flags, string Spellings)
{
    /// <summary>
    /// Whether it can be said of other commands' gears too, as of a helical pair.
    /// </summary>
    public bool IsAdjective { get; init; }

    /// <summary>Whether it must have a helix, or must not; null for either.</summary>
    public bool? IsHelical { get; init; }
}
