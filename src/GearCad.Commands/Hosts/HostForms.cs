namespace GearCad.Commands;

/// <summary>
/// What the dialogs and prompts share that hosts want in a file before any add-in runs. They are
/// written from the catalogue.
/// </summary>
internal static class HostForms
{
    /// <summary>
    /// The parameters that a host asks for. It chooses the unit itself, and of the settings of
    /// files only those of a plain section apply.
    /// </summary>
    public static IEnumerable<Parameter> Fields(Command command) =>
        command.Parameters.Where(parameter =>
            parameter.Name != OutputParameters.Units.Name
            && (!command.IsSetting(parameter) || LispFormat.Format.Reads(parameter))
        );

    /// <summary>
    /// What a field holds at first: an example if it is required, or else nothing.
    /// </summary>
    public static string FirstValue(Parameter parameter) =>
        parameter.Required ? parameter.Example ?? "" : "";

    /// <summary>What an empty field means, in words.</summary>
    public static string DefaultText(Parameter parameter) =>
        parameter.Default
        ?? parameter.Otherwise
        ?? (parameter.Kind == ValueKind.Switch ? "no" : "none");

    public static string Caption(string name) =>
        char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ');

    public static string Caption(Parameter parameter) =>
        Caption(parameter.Name) + (parameter.Unit.Length > 0 ? $" ({parameter.Unit})" : "");
}
