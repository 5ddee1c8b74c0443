using System.Text;

namespace GearCad.Cli;

/// <summary>The add-in for one host.</summary>
/// <param name="Name">The host, as it is typed, and the add-in's folder under src/hosts.</param>
/// <param name="FolderName">The name of the add-in's own folder inside the host's.</param>
/// <param name="HostFolders">The folders from which the host loads a user's add-ins.</param>
/// <param name="Start">What to do once it is installed.</param>
internal sealed record Addin(
    string Name,
    string FolderName,
    Func<Machine, IEnumerable<string>> HostFolders,
    string Start
)
{
    public static Addin FreeCad { get; } =
        new(
            "freecad",
            "GearCad",
            FreeCadFolders,
            "Start FreeCAD again, and choose the GearCad workbench."
        );

    public static Addin Inkscape { get; } =
        new(
            "inkscape",
            "gearcad",
            InkscapeFolders,
            "Start Inkscape again, and look under Extensions > GearCad."
        );

    public static Addin AutoCad { get; } =
        new(
            "autocad",
            "GearCad.bundle",
            AutoCadFolders,
            "Start AutoCAD again, and type GEAR, GEARPAIR or SPROCKET. In its relatives, "
                + "first load GearCad.lsp from that folder with APPLOAD."
        );

    public static IReadOnlyList<Addin> All { get; } = [FreeCad, Inkscape, AutoCad];

    /// <summary>Each file by its path inside the add-in's folder, with slashes.</summary>
    /// <param name="program">The start of a command line that runs GearCad.</param>
    public SortedDictionary<string, byte[]> Files(IReadOnlyList<string> program)
    {
        SortedDictionary<string, byte[]> files = new(StringComparer.Ordinal);
        string[] folders = this == AutoCad ? [Name] : [Name, "common"];
        foreach (var (name, bytes) in folders.SelectMany(Carried))
        {
            files[name] = bytes;
        }

        if (this == AutoCad)
        {
            // AutoLISP cannot ask where a file was loaded from, so all that it needs stands in the
            // one file.
            const string Lisp = "GearCad.lsp";
            string schema = AutoCadSchema.Of(Commands("gear", "pair", "sprocket"), program);
            files[Lisp] = [.. Encoding.UTF8.GetBytes(schema + "\n"), .. files[Lisp]];
        }

        if (this == Inkscape)
        {
            foreach (var command in Commands("gear", "pair", "rack", "sprocket"))
            {
                string dialog = InkscapeDialog.Of(command);
                files[$"gearcad_{command.Name}.inx"] = Encoding.UTF8.GetBytes(dialog);
            }
        }

        return files;
    }

    private static IEnumerable<Command> Commands(params string[] names) =>
        names.Select(CommandList.Find).OfType<Command>();

    // The files of one folder under src/hosts, which are compiled into the program.
    private static IEnumerable<(string Name, byte[] Bytes)> Carried(string folder)
    {
        var assembly = typeof(Addin).Assembly;
        string prefix = $"hosts/{folder}/";
        foreach (string resource in assembly.GetManifestResourceNames())
        {
            string path = resource.Replace('\\', '/');
            if (path.StartsWith(prefix, StringComparison.Ordinal))
            {
                using var stream = assembly.GetManifestResourceStream(resource)!;
                byte[] bytes = new byte[stream.Length];
                stream.ReadExactly(bytes);
                yield return (path[prefix.Length..], bytes);
            }
        }
    }

    // From 1.1 on, FreeCAD uses the newest folder such as v1-1 that is not newer than itself;
    // without one, it shares the older versions' folder.
    private static IEnumerable<string> FreeCadFolders(Machine machine)
    {
        static bool IsVersion(string folder) =>
            Path.GetFileName(folder)[1..].Split('-') is [var major, var minor]
            && uint.TryParse(major, out _)
            && uint.TryParse(minor, out _);
        string? custom = new[]
        {
            machine.Folder("FREECAD_USER_DATA"),
            machine.Folder("FREECAD_USER_HOME"),
        }.FirstOrDefault(Directory.Exists);
        string home = custom ?? Path.Combine(machine.Data, "FreeCAD");
        string[] others = Directory.Exists(home) ? Directory.GetDirectories(home, "v*-*") : [];
        return others
            .Where(IsVersion)
            .Order(StringComparer.Ordinal)
            .Prepend(home)
            .Select(folder => Path.Combine(folder, "Mod"));
    }

    private static IEnumerable<string> InkscapeFolders(Machine machine)
    {
        string usual = machine.IsMac ? "org.inkscape.Inkscape/config/inkscape" : "inkscape";
        string profile = machine.Folder("INKSCAPE_PROFILE_DIR")
            ?? Path.Combine(machine.Settings, usual);
        return [Path.Combine(profile, "extensions")];
    }

    // Linux has only AutoCAD's relatives, which load no bundle by themselves.
    private static IEnumerable<string> AutoCadFolders(Machine machine) =>
        machine switch
        {
            { IsWindows: true } => [Path.Combine(machine.Data, "Autodesk", "ApplicationPlugins")],
            { IsMac: true } => [Path.Combine(machine.Data, "Autodesk", "ApplicationAddins")],
            _ => [Path.Combine(machine.Data, "gearcad")],
        };
}
