namespace GearCad.Cli;

/// <summary>A first word of the command line.</summary>
/// <param name="Name">The word.</param>
/// <param name="Summary">One sentence.</param>
/// <param name="Run">The work, which returns the exit code.</param>
internal sealed record Verb(string Name, string Summary, Func<Invocation, int> Run)
{
    private const string UsualOutput =
        "A file to write; give it once for each. "
        + "{part} in the name makes one file for each part.";

    /// <summary>
    /// The words that may follow, as help shows them; one in brackets may be left out.
    /// </summary>
    public IReadOnlyList<string> Words { get; init; } = [];

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>
    /// For a verb that learns its command from a file, and so takes the flags of all: what its help
    /// says of them.
    /// </summary>
    public string? AnyFlag { get; init; }

    /// <summary>What <c>--output</c> can name, for the help to list.</summary>
    public IReadOnlyList<OutputFormat> Formats { get; init; } = [];

    /// <summary>The help of <c>--output</c>; null where the verb has no such flag.</summary>
    public string? Output
    {
        get => field ?? (Formats.Count > 0 ? UsualOutput : null);
        init;
    }

    /// <summary>Every parameter that can be given.</summary>
    public IEnumerable<Parameter> Flags =>
        AnyFlag is null
            ? Parameters
            : Parameters.Concat(CommandList.All.SelectMany(command => command.Parameters));

    /// <summary>Whether it takes <c>--json</c>.</summary>
    public bool HasJson { get; init; }

    /// <summary>Command lines that work, without the leading <c>gearcad</c>.</summary>
    public IReadOnlyList<string> Examples { get; init; } = [];
}
