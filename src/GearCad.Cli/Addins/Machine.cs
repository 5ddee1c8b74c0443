using System.Runtime.InteropServices;

namespace GearCad.Cli;

/// <summary>The system that add-ins are installed on, and the user's folders there.</summary>
/// <param name="System">Any system but Windows and macOS has Linux's folders.</param>
/// <param name="Environment">Gives a variable's value, or null.</param>
internal sealed record Machine(OSPlatform System, Func<string, string?> Environment)
{
    public static Machine This => new(Running(), global::System.Environment.GetEnvironmentVariable);

    /// <summary>
    /// The start of a command line that runs this program: its own file, or <c>dotnet</c> and its
    /// assembly.
    /// </summary>
    public static string[] Program =>
        global::System.Environment.ProcessPath switch
        {
            null => [],
            var path when IsDotnet(path) =>
            [
                path,
                Path.Combine(AppContext.BaseDirectory, "gearcad.dll"),
            ],
            var path => [path],
        };

    public bool IsWindows => System == OSPlatform.Windows;

    public bool IsMac => System == OSPlatform.OSX;

    /// <summary>Where programs keep a user's data.</summary>
    public string Data =>
        this switch
        {
            { IsWindows: true } => Required("APPDATA"),
            { IsMac: true } => Path.Combine(Required("HOME"), "Library", "Application Support"),
            _ => Folder("XDG_DATA_HOME") ?? Path.Combine(Required("HOME"), ".local", "share"),
        };

    /// <summary>Where programs keep a user's settings.</summary>
    public string Settings =>
        IsWindows || IsMac
            ? Data
            : Folder("XDG_CONFIG_HOME") ?? Path.Combine(Required("HOME"), ".config");

    /// <summary>The folder that a variable names, if it is a full path.</summary>
    public string? Folder(string variable) =>
        Environment(variable) is { } path && Path.IsPathFullyQualified(path) ? path : null;

    private static OSPlatform Running()
    {
        if (OperatingSystem.IsWindows())
        {
            return OSPlatform.Windows;
        }

        return OperatingSystem.IsMacOS() ? OSPlatform.OSX : OSPlatform.Linux;
    }

    private static bool IsDotnet(string path) =>
        Path.GetFileNameWithoutExtension(path).Equals("dotnet", StringComparison.OrdinalIgnoreCase);

    private string Required(string variable) =>
        Folder(variable)
        ?? throw new Refusal(
            $"{variable} is not set, so the host's folder cannot be found. Name it with --folder."
        );
}
