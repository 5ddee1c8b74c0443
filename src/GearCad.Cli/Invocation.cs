namespace GearCad.Cli;

/// <summary>A command line after its first word.</summary>
/// <param name="Words">What was not a flag or a flag's value.</param>
/// <param name="Values">Text by parameter name.</param>
/// <param name="Outputs">Each <c>--output</c>.</param>
/// <param name="Json">Whether <c>--json</c> was given.</param>
/// <param name="Terminal">Where to talk.</param>
internal sealed record Invocation(
    IReadOnlyList<string> Words,
    IReadOnlyDictionary<string, string> Values,
    IReadOnlyList<string> Outputs,
    bool Json,
    Terminal Terminal
);
