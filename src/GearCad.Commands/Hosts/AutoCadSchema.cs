namespace GearCad.Commands;

/// <summary>The catalogue as the AutoCAD add-in reads it.</summary>
public static class AutoCadSchema
{
    /// <summary>
    /// The AutoLISP that sets <c>gearcad:program</c> and <c>gearcad:schema</c>. Each command there
    /// has a list for each parameter: name, whether it is asked for, first value, prompt, default,
    /// help and profiles.
    /// </summary>
    public static string Of(IEnumerable<Command> commands, IReadOnlyList<string> program)
    {
        string words = string.Join(' ', program.Select(LispWriter.Exact));
        string schema = string.Concat(commands.Select(CommandEntry));
        return $"(setq gearcad:program (list {words}))\n(setq gearcad:schema '({schema}))\n";
    }

    private static string CommandEntry(Command command)
    {
        string parameters = string.Concat(HostForms.Fields(command).Select(ParameterEntry));
        return $"\n  ({LispWriter.Quote(command.Name)}{parameters})";
    }

    private static string ParameterEntry(Parameter parameter)
    {
        string first = HostForms.FirstValue(parameter);
        string[] items =
        [
            LispWriter.Quote(parameter.Name),
            parameter.Main ? "T" : "nil",
            first.Length > 0 ? LispWriter.Quote(first) : "nil",
            LispWriter.Quote(Prompt(parameter)),
            LispWriter.Quote(HostForms.DefaultText(parameter)),
            LispWriter.Quote(parameter.Help),
            List(parameter.Profiles.Select(LispWriter.Quote)),
        ];
        return "\n    " + List(items);
    }

    private static string Prompt(Parameter parameter)
    {
        string caption = HostForms.Caption(parameter);
        if (parameter.Words.Count == 0)
        {
            return caption;
        }

        string joint = parameter.IsNumeric ? " or " : " - ";
        return caption + joint + Names.List(parameter.Words, "or");
    }

    private static string List(IEnumerable<string> items) => $"({string.Join(' ', items)})";
}
