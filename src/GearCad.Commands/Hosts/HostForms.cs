using System.Xml.Linq;

namespace GearCad.Commands;

/// <summary>
/// The dialogs and prompts of hosts that want them in a file before any add-in runs. They are
/// written from the catalogue.
/// </summary>
internal static class HostForms
{
    private static readonly XNamespace Inx = "http://www.inkscape.org/namespace/inkscape/extension";

    /// <summary>
    /// An Inkscape dialog. A field is text, so that it can be empty, or hold a unit or a word;
    /// empty means the default.
    /// </summary>
    public static string Inkscape(Command command)
    {
        // The kerf stands in for the allowance, and an outline shows nothing of loads or gauges.
        var fields = OfSection(command)
            .Where(p =>
                p.Name != BodyInput.Allowance.Name && p.Group is not ("Duty" or "Inspection")
            )
            .ToList();
        var kerf = Param(
            "kerf_",
            "float",
            "Kerf (mm):",
            "The width of the cut. Every contour moves half of it away from the material.",
            "0",
            new XAttribute("min", 0),
            new XAttribute("max", Values.Text(2 * Limits.Allowance.Most)),
            new XAttribute("precision", 3)
        );
        var pages = fields
            .OrderBy(p => !p.Main)
            .GroupBy(p => p.Main ? "Main" : p.Group)
            .Select(
                (group, i) =>
                    new XElement(
                        Inx + "page",
                        new XAttribute("name", i),
                        new XAttribute("gui-text", group.Key),
                        group.SelectMany(Widgets),
                        i == 0 ? kerf : null
                    )
            );
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + new XElement(
                Inx + "inkscape-extension",
                new XElement(Inx + "name", Caption(command.Name)),
                new XElement(Inx + "id", "org.gearcad." + command.Name),
                new XElement(
                    Inx + "param",
                    new XAttribute("name", "command_"),
                    new XAttribute("type", "string"),
                    new XAttribute("gui-hidden", true),
                    command.Name
                ),
                new XElement(Inx + "label", command.Summary + " An empty field takes its default."),
                new XElement(
                    Inx + "param",
                    new XAttribute("name", "page_"),
                    new XAttribute("type", "notebook"),
                    pages
                ),
                new XElement(
                    Inx + "effect",
                    new XElement(Inx + "object-type", "all"),
                    new XElement(
                        Inx + "effects-menu",
                        new XElement(Inx + "submenu", new XAttribute("name", "GearCad"))
                    )
                ),
                new XElement(
                    Inx + "script",
                    new XElement(
                        Inx + "command",
                        new XAttribute("location", "inx"),
                        new XAttribute("interpreter", "python"),
                        "gearcad_insert.py"
                    )
                )
            )
            + "\n";
    }

    /// <summary>
    /// The AutoLISP that sets <c>gearcad:program</c> and <c>gearcad:schema</c>. Each command there
    /// has a list for each parameter: name, whether it is asked for, first value, prompt, default,
    /// help and profiles.
    /// </summary>
    public static string AutoCad(IEnumerable<Command> commands, IReadOnlyList<string> program)
    {
        static string Entry(Parameter p) =>
            $"\n    ({string.Join(' ',
            LispWriter.Quote(p.Name),
            p.Main ? "T" : "nil",
            First(p) is { Length: > 0 } first ? LispWriter.Quote(first) : "nil",
            LispWriter.Quote(Caption(p) + (p.Words.Count == 0 ? "" : (p.IsNumeric ? " or " : " - ") + Names.List(p.Words, "or"))),
            LispWriter.Quote(Usual(p)),
            LispWriter.Quote(p.Help),
            $"({string.Join(' ', p.Profiles.Select(LispWriter.Quote))})")})";
        var entries = commands.Select(command =>
            $"\n  ({LispWriter.Quote(command.Name)}{string.Concat(OfSection(command).Select(Entry))})"
        );
        return $"(setq gearcad:program (list {string.Join(' ', program.Select(LispWriter.Exact))}))\n(setq gearcad:schema '({string.Concat(entries)}))\n";
    }

    // The host chooses the unit, and of the settings of files only those of a plain section apply.
    private static IEnumerable<Parameter> OfSection(Command command) =>
        command.Parameters.Where(p =>
            p.Name != OutputParameters.Units.Name
            && (!command.IsSetting(p) || LispFormat.Format.Reads(p))
        );

    private static string First(Parameter parameter) =>
        parameter.Required ? parameter.Example ?? "" : "";

    private static string Usual(Parameter parameter) =>
        parameter.Default
        ?? parameter.Otherwise
        ?? (parameter.Kind == ValueKind.Switch ? "no" : "none");

    private static string Caption(string name) =>
        char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ');

    private static string Caption(Parameter parameter) =>
        Caption(parameter.Name) + (parameter.Unit.Length > 0 ? $" ({parameter.Unit})" : "");

    private static XElement[] Widgets(Parameter p)
    {
        string help =
            p.Help
            + (p.Required ? "" : $" Default: {Usual(p)}.")
            + (p.Profiles.Count > 0 ? $" For {Names.List(p.Profiles, "and")}." : "");
        XElement Option(string value, string text) =>
            new(Inx + "option", new XAttribute("value", value), text);
        XElement Combo(params XElement[] more) =>
            Param(
                p.Name,
                "optiongroup",
                Caption(p) + ":",
                help,
                new XAttribute("appearance", "combo"),
                Option(Overrides.Default, p.Default ?? Overrides.Default),
                p.Words.Where(word => word != p.Default).Select(word => Option(word, word)),
                more
            );
        return p.Kind switch
        {
            ValueKind.Switch => [Param(p.Name, "bool", Caption(p), p.Help, false)],
            ValueKind.Choice => [Combo()],
            ValueKind.File =>
            [
                Combo(Option("file", "from a file")),
                Param(
                    p.Name + "_file",
                    "path",
                    Caption(p) + " file:",
                    p.Help,
                    new XAttribute("mode", "file")
                ),
            ],
            _ =>
            [
                Param(
                    p.Name,
                    "string",
                    Caption(p) + (p.Default is null ? ":" : $" [{p.Default}]:"),
                    help,
                    First(p)
                ),
            ],
        };
    }

    // A name with an underscore is the extension's own: the catalogue has none.
    private static XElement Param(
        string name,
        string type,
        string caption,
        string help,
        params object[] content
    ) =>
        new(
            Inx + "param",
            new XAttribute("name", name),
            new XAttribute("type", type),
            new XAttribute("gui-text", caption),
            new XAttribute("gui-description", help),
            content
        );
}
