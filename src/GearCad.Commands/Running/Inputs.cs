namespace GearCad.Commands;

/// <summary>
/// A command's view of a design. It notes which parameters are read, so that one which was given
/// and never read is refused instead of ignored. A command must therefore read a parameter only
/// where it has an effect.
/// </summary>
public sealed class Inputs(Design design, RunContext context)
{
    private readonly HashSet<string> read = [];
    private readonly Dictionary<string, (double First, double Last)> assumed = [];
    private readonly Dictionary<string, string> implied = ImpliedBy(design);

    public Design Design => design;

    public RunContext Context => context;

    /// <summary>
    /// What the files that were read left in doubt. It joins the outcome's warnings.
    /// </summary>
    public List<DesignWarning> FileWarnings { get; } = [];

    /// <summary>
    /// The parameters that were given and not read. A switch that is off asks for nothing, so it is
    /// not among them.
    /// </summary>
    public IEnumerable<Parameter> Unread =>
        design.Command.Parameters.Where(p =>
            Has(p)
            && !read.Contains(p.Name)
            && (p.Kind != ValueKind.Switch || Values.Truth(design.Values[p.Name]) != false)
        );

    /// <summary>Whether messages give their lengths in inches.</summary>
    public bool Inches => design.Inches;

    /// <summary>The names that have been read so far.</summary>
    public IReadOnlySet<string> Read => read;

    /// <summary>Whether the design has slow figures, whether or not this run gave them.</summary>
    public bool HasSlowFigures { get; private set; }

    /// <summary>Whether a quick run has left out figures that a full one would give.</summary>
    public bool LeftOutSlowFigures => HasSlowFigures && context.IsQuick;

    /// <summary>
    /// Whether to work out figures, and their warnings, that take more than a few milliseconds. Ask
    /// only where there are some, since a quick run notes that it has left them out.
    /// </summary>
    public bool WantsSlowFigures()
    {
        HasSlowFigures = true;
        return !context.IsQuick && !context.IsTrial;
    }

    /// <summary>Whether the parameter was given. This does not count as reading it.</summary>
    public bool Has(Parameter parameter) => design.Values.ContainsKey(parameter.Name);

    /// <summary>
    /// The text that was given, or what other values imply, or the command's default, or null.
    /// </summary>
    public string? Text(Parameter parameter)
    {
        read.Add(parameter.Name);
        return design.Values.GetValueOrDefault(parameter.Name)
            ?? implied.GetValueOrDefault(parameter.Name)
            ?? Own(parameter).Default;
    }

    /// <summary>Replaces a parameter's default with what another value says of it.</summary>
    public void Imply(Parameter parameter, double value) =>
        implied[parameter.Name] = Values.Text(value);

    /// <summary>Whether the parameter was given, or is implied by one that was.</summary>
    public bool IsSettled(Parameter parameter) =>
        Has(parameter) || implied.ContainsKey(parameter.Name);

    /// <summary>The number that was given, or the default, or null.</summary>
    public double? Optional(Parameter parameter) =>
        Text(parameter) is { } text ? Assume(parameter, Values.Number(Own(parameter), text)) : null;

    /// <summary>The number that was given, or the default; a refusal without either.</summary>
    public double Number(Parameter parameter) => Optional(parameter) ?? throw Missing(parameter);

    /// <summary>The number that was given, or one worked out from other values.</summary>
    public double Number(Parameter parameter, double otherwise)
    {
        Assume(parameter, otherwise);
        return Optional(parameter) ?? otherwise;
    }

    public int Integer(Parameter parameter) => (int)Number(parameter);

    public bool Switch(Parameter parameter) =>
        Text(parameter) is { } text && Values.Switch(parameter, text);

    public string Choice(Parameter parameter) =>
        Values.Choice(Own(parameter), Text(parameter) ?? throw Missing(parameter));

    /// <summary>Whether a parameter that takes a number or a word was given that word.</summary>
    public bool Says(Parameter parameter, string word) =>
        Text(parameter) is { } text && Values.Word(parameter, text) == word;

    /// <summary>Reads a value only to refuse it if it is not of the parameter's kind.</summary>
    public void Check(Parameter parameter)
    {
        if (Text(parameter) is not { } text || Values.Word(parameter, text) is not null)
        {
            return;
        }

        switch (parameter.Kind)
        {
            case ValueKind.Switch:
                Switch(parameter);
                break;
            case ValueKind.Choice:
                Choice(parameter);
                break;
            case ValueKind.Number or ValueKind.Integer:
                Number(parameter);
                break;
        }
    }

    /// <summary>
    /// Notes the value in effect, as the place from which to look for one that works should the
    /// design be refused.
    /// </summary>
    public double Assume(Parameter parameter, double value)
    {
        assumed[parameter.Name] = (Usual(parameter) ?? value, value);
        return value;
    }

    public double? Assumed(Parameter parameter) =>
        assumed.TryGetValue(parameter.Name, out var value) ? value.Last : null;

    /// <summary>
    /// The value that was noted first: the one worked out from other values, where a given one then
    /// replaced it.
    /// </summary>
    public double? Usual(Parameter parameter) =>
        assumed.TryGetValue(parameter.Name, out var value) ? value.First : null;

    // The second number of a pitch such as 6/8 sets the depth.
    private static Dictionary<string, string> ImpliedBy(Design design)
    {
        if (PitchFraction.Of(design) is not { IsStub: true } pitch)
        {
            return [];
        }

        return new()
        {
            [RackInput.Addendum.Name] = Values.Text(pitch.AsStub.Addendum),
            [RackInput.Dedendum.Name] = Values.Text(pitch.AsStub.Dedendum),
        };
    }

    // A command may list a shared parameter with a default or a range of its own.
    private Parameter Own(Parameter parameter) => design.Command.Find(parameter.Name) ?? parameter;

    private static DesignException Missing(Parameter parameter) =>
        new(parameter.Name, $"it is required");
}
