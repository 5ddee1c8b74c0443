namespace GearCad.Commands;

/// <summary>What became of one row.</summary>
/// <param name="Line">Its line in the table.</param>
/// <param name="Name">What its name column says.</param>
public sealed record RowResult(int Line, string Name)
{
    public string Command { get; init; } = "";

    /// <summary>Why it was not built: a <see cref="Refusal"/>, or a failure to write.</summary>
    public Exception? Fault { get; init; }

    public Report Report { get; init; } = new();

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The files that were written, as the table would name them.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public string Status =>
        this switch
        {
            { Fault: not null } => "error",
            { Warnings.Count: > 0 } => "warning",
            _ => "ok",
        };

    public string Message => Fault?.Message ?? string.Join(' ', Warnings);
}
