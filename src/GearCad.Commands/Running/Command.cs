namespace GearCad.Commands;

/// <summary>
/// Something that can be built from parameters: on the command line, from a file, or in a host.
/// </summary>
public sealed class Command
{
    /// <param name="name">As typed after <c>gearcad</c>.</param>
    /// <param name="summary">One sentence.</param>
    /// <param name="own">
    /// Its parameters, in the order of its help. Those of its formats are added.
    /// </param>
    /// <param name="formats">What it can write, besides a design file.</param>
    /// <param name="run">
    /// The work, without any output. It refuses with a <see cref="DesignException"/>.
    /// </param>
    public Command(
        string name,
        string summary,
        IEnumerable<Parameter> own,
        IReadOnlyList<OutputFormat> formats,
        Func<Inputs, Outcome> run
    )
    {
        Name = name;
        Summary = summary;
        Formats = [.. formats, DesignWriter.Format];
        Run = run;
        var settings = formats
            .SelectMany(format => format.Parameters)
            .Append(OutputParameters.Units);
        Parameters =
        [
            .. own.Concat(
                    settings.Select(p => p.Group.Length > 0 ? p : p with { Group = "Output" })
                )
                .DistinctBy(p => p.Name),
        ];
    }

    public string Name { get; }

    public string Summary { get; }

    public IReadOnlyList<Parameter> Parameters { get; }

    public IReadOnlyList<OutputFormat> Formats { get; }

    /// <summary>Command lines that work, without the leading <c>gearcad</c>.</summary>
    public IReadOnlyList<string> Examples { get; init; } = [];

    public Func<Inputs, Outcome> Run { get; }

    public Parameter? Find(string name) =>
        Parameters.FirstOrDefault(parameter => parameter.Name == name);

    /// <summary>Whether a parameter belongs to some kind of file.</summary>
    public bool IsSetting(Parameter parameter) => Formats.Any(format => format.Reads(parameter));
}
