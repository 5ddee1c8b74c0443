namespace GearCad.Tests;

/// <summary>
/// A user whose home is a sandbox, with one add-in installed there by the real program.
/// </summary>
internal sealed class Host : IDisposable
{
    public Host(string name)
    {
        var installed = Run(Sandbox.Program, ["addin", "install", name]);
        Assert.True(installed.Exit == 0, installed.Error);
        Folder = installed.Out.Split('\n')[0].Split(" is installed in ")[1];
    }

    public Sandbox Box { get; } = new();

    /// <summary>The add-in's own folder.</summary>
    public string Folder { get; }

    /// <summary>
    /// Every variable that could lead a host, or the program, to a real user's folders.
    /// </summary>
    public (string Name, string Value)[] Environment =>
        [
            ("APPDATA", Box["data"]),
            ("XDG_DATA_HOME", Box["data"]),
            ("XDG_CONFIG_HOME", Box["config"]),
            ("XDG_CACHE_HOME", Box["cache"]),
            ("FREECAD_USER_HOME", ""),
            ("FREECAD_USER_DATA", ""),
            ("INKSCAPE_PROFILE_DIR", Box["config/inkscape"]),
        ];

    public Result Run(
        string program,
        IEnumerable<string> args,
        params (string Name, string Value)[] more
    ) => Outside.Run(Box, program, args, [.. Environment, .. more]);

    /// <summary>
    /// Runs a program on a display of its own, and without a session bus through which it could
    /// join a user's open window.
    /// </summary>
    public Result OnScreen(string program, params string[] args) =>
        Run(
            "xvfb-run",
            ["-a", "-s", "-screen 0 1280x800x24 -dpi 96", Outside.Require(program), .. args],
            ("QT_QPA_PLATFORM", "xcb"),
            ("GDK_BACKEND", "x11"),
            ("DBUS_SESSION_BUS_ADDRESS", "disabled:")
        );

    /// <summary>Makes the add-in forget where the program is, as if that had been moved.</summary>
    public void LoseProgram(string file)
    {
        string path = Path.Combine(Folder, file);
        File.WriteAllText(path, File.ReadAllText(path).Replace(Sandbox.Program, Box["gone"]));
    }

    /// <summary>A PATH on which every program of this one is found, but for gearcad.</summary>
    public static (string Name, string Value) PathWithoutProgram()
    {
        var folders = (System.Environment.GetEnvironmentVariable("PATH") ?? "").Split(
            Path.PathSeparator
        );
        Assert.SkipWhen(
            File.Exists("/usr/bin/gearcad"),
            "GearCad is installed among the system's programs."
        );
        return (
            "PATH",
            string.Join(
                Path.PathSeparator,
                folders.Where(folder => !File.Exists(Path.Combine(folder, "gearcad")))
            )
        );
    }

    public void Dispose() => Box.Dispose();
}
