namespace GearCad.Commands;

/// <summary>What one file is to hold.</summary>
/// <param name="Outcome">The command's results. A format adds its warnings here.</param>
/// <param name="Parts">All of the parts, or the one that the file is named for.</param>
/// <param name="Inputs">For the format's own parameters.</param>
internal sealed record OutputRequest(
    Outcome Outcome,
    IReadOnlyList<PlacedPart> Parts,
    Inputs Inputs
)
{
    /// <summary>Where the file goes. Only a design file's content may depend on it.</summary>
    public string Path { get; init; } = "";

    /// <summary>
    /// Gives the line from which this file can be built again. Call it while writing, when every
    /// parameter has been read.
    /// </summary>
    public Func<string?> Memory { get; init; } = () => null;
}

/// <summary>A kind of file.</summary>
/// <param name="Extensions">In lower case, with the dot.</param>
/// <param name="Summary">What it holds, in a few words.</param>
/// <param name="Parameters">The parameters that it reads.</param>
/// <param name="Prepare">
/// Reads those parameters, refuses what it cannot write, warns of what it cannot carry, and returns
/// the writing. It runs many times while a refusal looks for a value that works, so it leaves all
/// the work that it can to the writing.
/// </param>
internal sealed record OutputFormat(
    IReadOnlyList<string> Extensions,
    string Summary,
    IReadOnlyList<Parameter> Parameters,
    Func<OutputRequest, Action<Stream>> Prepare
)
{
    public bool Reads(Parameter parameter) => Parameters.Any(own => own.Name == parameter.Name);
}
