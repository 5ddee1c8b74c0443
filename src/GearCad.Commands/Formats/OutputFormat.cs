namespace GearCad.Commands;

/// <summary>A kind of file.</summary>
/// <param name="Extensions">In lower case, with the dot.</param>
/// <param name="Summary">What it holds, in a few words.</param>
/// <param name="Parameters">The parameters that it reads.</param>
/// <param name="Prepare">
/// Reads those parameters, refuses what it cannot write, warns of what it cannot carry, and returns
/// the writing. It runs many times while a refusal looks for a value that works, so it leaves all
/// the work that it can to the writing.
/// </param>
public sealed record OutputFormat(
    IReadOnlyList<string> Extensions,
    string Summary,
    IReadOnlyList<Parameter> Parameters,
    Func<OutputRequest, Action<Stream>> Prepare
)
{
    public bool Reads(Parameter parameter) => Parameters.Any(own => own.Name == parameter.Name);
}
