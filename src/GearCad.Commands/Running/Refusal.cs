namespace GearCad.Commands;

/// <summary>
/// Input that cannot be built, in the words that the user sees. The program exits with 2.
/// </summary>
public sealed class Refusal(string message) : Exception(message)
{
    /// <summary>The parameter to blame, where there is one.</summary>
    public string? Parameter { get; init; }

    /// <summary>
    /// Values by parameter name with which the whole design has been tried and is usable; empty
    /// when none were found.
    /// </summary>
    public IReadOnlyList<(string Name, string Value)> Fixes { get; init; } = [];

    /// <summary>Where the only fault is that some values have no effect: all of those.</summary>
    public IReadOnlyList<Parameter> Idle { get; init; } = [];

    /// <summary>
    /// Reads a file, and turns the faults of <see cref="TextFile"/> and its kin into a refusal that
    /// names it.
    /// </summary>
    public static T Reading<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException fault)
        {
            bool namesLine = fault.Message.StartsWith("line ", StringComparison.Ordinal);
            throw new Refusal($"{name}{(namesLine ? "" : ":")} {fault.Message.TrimEnd('.')}.");
        }
    }

    /// <summary>The same refusal, after some words on where the fault is.</summary>
    public Refusal After(string place) =>
        new(place + Message)
        {
            Parameter = Parameter,
            Fixes = Fixes,
            Idle = Idle,
        };
}
