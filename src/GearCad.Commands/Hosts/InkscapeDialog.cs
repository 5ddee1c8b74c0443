using System.Xml.Linq;

namespace GearCad.Commands;

/// <summary>
/// A command as an Inkscape dialog. A field is text, so that it can be empty, or hold a unit or a
/// word; empty means the default. A name with an underscore is the extension's own: the catalogue
/// has none.
/// </summary>
public static class InkscapeDialog
{
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    // To a micrometre.
    private const int KerfDecimals = 3;

    private static readonly XNamespace Inx = "http://www.inkscape.org/namespace/inkscape/extension";

    /// <summary>The text of the command's INX file.</summary>
    public static string Of(Command command)
    {
        var extension = Element(
            "inkscape-extension",
            Element("name", HostForms.Caption(command.Name)),
            Element("id", "org.gearcad." + command.Name),
            Param("command_", "string", new XAttribute("gui-hidden", true), command.Name),
            Element("label", command.Summary + " An empty field takes its default."),
            Param("page_", "notebook", Pages(command)),
            Effect(),
            Script()
        );
        return Declaration + extension + "\n";
    }

    private static XElement Effect()
    {
        var menu = Element("effects-menu", Element("submenu", new XAttribute("name", "GearCad")));
        return Element("effect", Element("object-type", "all"), menu);
    }

    private static XElement Script()
    {
        XAttribute location = new("location", "inx");
        XAttribute interpreter = new("interpreter", "python");
        return Element("script", Element("command", location, interpreter, "gearcad_insert.py"));
    }

    // The main parameters and the kerf come first, then a page for each group.
    private static IEnumerable<XElement> Pages(Command command)
    {
        var groups = HostForms
            .Fields(command)
            .Where(IsShown)
            .OrderBy(parameter => !parameter.Main)
            .GroupBy(parameter => parameter.Main ? "Main" : parameter.Group);
        foreach (var (i, group) in groups.Index())
        {
            var page = Element(
                "page",
                new XAttribute("name", i),
                new XAttribute("gui-text", group.Key)
            );
            page.Add(group.SelectMany(Widgets));
            if (i == 0)
            {
                page.Add(Kerf());
            }

            yield return page;
        }
    }

    // The kerf stands in for the allowance, and an outline shows nothing of loads or gauges.
    private static bool IsShown(Parameter parameter) =>
        parameter.Name != BodyInput.Allowance.Name
        && parameter.Group is not ("Duty" or "Inspection");

    private static XElement Kerf() =>
        Widget(
            "kerf_",
            "float",
            "Kerf (mm):",
            "The width of the cut. Every contour moves half of it away from the material.",
            "0",
            new XAttribute("min", 0),
            new XAttribute("max", Values.Text(2 * Limits.Allowance.Most)),
            new XAttribute("precision", KerfDecimals)
        );

    private static XElement[] Widgets(Parameter parameter) =>
        parameter.Kind switch
        {
            ValueKind.Switch => [CheckBox(parameter)],
            ValueKind.Choice => [ComboBox(parameter)],
            ValueKind.File =>
            [
                ComboBox(parameter, Option("file", "from a file")),
                FileBox(parameter),
            ],
            _ => [TextBox(parameter)],
        };

    private static XElement CheckBox(Parameter parameter) =>
        Widget(parameter.Name, "bool", HostForms.Caption(parameter), parameter.Help, false);

    private static XElement ComboBox(Parameter parameter, params XElement[] moreOptions)
    {
        var otherWords = parameter.Words.Where(word => word != parameter.Default);
        return Widget(
            parameter.Name,
            "optiongroup",
            HostForms.Caption(parameter) + ":",
            FullHelp(parameter),
            new XAttribute("appearance", "combo"),
            Option(Overrides.Default, parameter.Default ?? Overrides.Default),
            otherWords.Select(word => Option(word, word)),
            moreOptions
        );
    }

    private static XElement FileBox(Parameter parameter)
    {
        string caption = HostForms.Caption(parameter) + " file:";
        XAttribute mode = new("mode", "file");
        return Widget(parameter.Name + "_file", "path", caption, parameter.Help, mode);
    }

    private static XElement TextBox(Parameter parameter)
    {
        string ending = parameter.Default is null ? ":" : $" [{parameter.Default}]:";
        string caption = HostForms.Caption(parameter) + ending;
        string first = HostForms.FirstValue(parameter);
        return Widget(parameter.Name, "string", caption, FullHelp(parameter), first);
    }

    private static string FullHelp(Parameter parameter)
    {
        string help = parameter.Help;
        if (!parameter.Required)
        {
            help += $" Default: {HostForms.DefaultText(parameter)}.";
        }

        if (parameter.Profiles.Count > 0)
        {
            help += $" For {Names.List(parameter.Profiles, "and")}.";
        }

        return help;
    }

    private static XElement Option(string value, string text) =>
        Element("option", new XAttribute("value", value), text);

    private static XElement Widget(
        string name,
        string type,
        string caption,
        string help,
        params object[] content
    ) =>
        Param(
            name,
            type,
            new XAttribute("gui-text", caption),
            new XAttribute("gui-description", help),
            content
        );

    private static XElement Param(string name, string type, params object[] content) =>
        Element("param", new XAttribute("name", name), new XAttribute("type", type), content);

    private static XElement Element(string name, params object[] content) =>
        new(Inx + name, content);
}
