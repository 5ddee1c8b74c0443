namespace GearCad.Commands;

/// <summary>What one file is to hold.</summary>
/// <param name="Outcome">The command's results. A format adds its warnings here.</param>
/// <param name="Parts">All of the parts, or the one that the file is named for.</param>
/// <param name="Inputs">For the format's own parameters.</param>
public sealed record OutputRequest(Outcome Outcome, IReadOnlyList<PlacedPart> Parts, Inputs Inputs)
{
    /// <summary>Where the file goes. Only a design file's content may depend on it.</summary>
    public string Path { get; init; } = "";

    /// <summary>
    /// Gives the line from which this file can be built again. Call it while writing, when every
    /// parameter has been read.
    /// </summary>
    public Func<string?> Memory { get; init; } = () => null;
}
