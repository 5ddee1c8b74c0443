namespace GearCad.Commands;

/// <summary>
/// One entry of the catalogue. Flags, design-file keys, table columns, dialogs and the reference
/// page all come from these.
/// </summary>
/// <param name="Name">The long flag without its dashes.</param>
/// <param name="Kind">What its value is.</param>
/// <param name="Help">One or two sentences.</param>
public sealed record Parameter(string Name, ValueKind Kind, string Help)
{
    public char? Alias { get; init; }

    /// <summary>The heading under which help and forms show it.</summary>
    public string Group { get; init; } = "";

    /// <summary>Whether a form shows it at once, not folded away.</summary>
    public bool Main { get; init; }

    public string Unit { get; init; } = Units.None;

    public Interval? Range { get; init; }

    /// <summary>The value when none is given, as it would be typed.</summary>
    public string? Default { get; init; }

    /// <summary>What happens when none is given, where that depends on other values.</summary>
    public string? Otherwise { get; init; }

    /// <summary>
    /// A typical value, as it would be typed: for messages, and for a new form where there is no
    /// default.
    /// </summary>
    public string? Example { get; init; }

    /// <summary>
    /// Whether a command cannot run without it, or without one that stands in for it.
    /// </summary>
    public bool Required { get; init; }

    /// <summary>The words that it takes, in lower case.</summary>
    public IReadOnlyList<string> Words { get; init; } = [];

    /// <summary>The profiles that it applies to; empty for all.</summary>
    public IReadOnlyList<string> Profiles { get; init; } = [];

    /// <summary>
    /// When it has an effect, as a clause that follows "it applies only", where that is not always.
    /// </summary>
    public string? Only { get; init; }

    public string Flag => "--" + Name;

    public bool IsNumeric => Kind is ValueKind.Number or ValueKind.Integer;

    /// <summary>Whether it is a length that is shown in inches on request. No module is.</summary>
    public bool IsLength => Units.IsLength(Name, Unit);

    public static Parameter Number(string name, string unit, Interval range, string help) =>
        new(name, ValueKind.Number, help) { Unit = unit, Range = range };

    public static Parameter Integer(string name, Interval range, string help) =>
        new(name, ValueKind.Integer, help) { Range = range };

    public static Parameter Switch(string name, string help) => new(name, ValueKind.Switch, help);

    /// <summary>A choice whose default is its first word.</summary>
    public static Parameter Choice(string name, IReadOnlyList<string> words, string help) =>
        new(name, ValueKind.Choice, help) { Words = words, Default = words[0] };

    /// <summary>The parameters under one heading, for a command's list.</summary>
    public static IEnumerable<Parameter> Under(
        string group,
        params IEnumerable<Parameter> parameters
    ) => parameters.Select(p => p with { Group = group });
}
