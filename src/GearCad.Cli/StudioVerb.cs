using System.ComponentModel;
using System.Diagnostics;
using GearCad.Kernel;
using GearCad.Studio;

namespace GearCad.Cli;

/// <summary>
/// <c>gearcad studio</c>. Only running it names the server, so no other verb loads any of
/// it.
/// </summary>
internal static class StudioVerb
{
    // GEAR on a telephone's keys. A port that stays the same keeps bookmarked designs working.
    private const int UsualPort = 4327;

    private static readonly Parameter Port = Parameter.Integer(
        "port",
        new(0, 65535),
        "The port to listen on, at 127.0.0.1. 0 takes any that is free."
    ) with
    {
        Group = "Server",
        Otherwise = "4327, or any that is free if that is busy",
        Example = "8080",
    };

    private static readonly Parameter NoBrowser = Parameter.Switch(
        "no-browser",
        "Prints the address without opening it."
    ) with
    {
        Group = "Server",
    };

    public static Verb Verb =>
        new(
            "studio",
            "Opens a page in the browser on which to design a gear by looking at it.",
            Run
        )
        {
            Parameters = [Port, NoBrowser],
            Examples = ["studio", "studio --port 8080 --no-browser"],
        };

    private static int Run(Invocation call)
    {
        int? port = Read(call, Port, text => (int?)Values.Number(Port, text));
        bool stayPut = Read(call, NoBrowser, text => Values.Switch(NoBrowser, text));
        using var server = Start(port);
        call.Terminal.Out.Write($"The studio is at {server.Address}\nPress Ctrl+C to stop it.\n");
        if (!stayPut && !Browse(server.Address))
        {
            call.Terminal.Say("warning", "No browser could be started. Open the address in one.");
        }

        server.WaitForShutdown();
        return ExitCode.Success;
    }

    private static StudioServer Start(int? port)
    {
        var server = port is { } given
            ? StudioServer.TryStart(given)
            : StudioServer.TryStart(UsualPort) ?? StudioServer.TryStart(0);
        return server
            ?? throw new IOException(
                $"Port {port} is busy: another program or studio listens on it. "
                    + "It works with --port 0, which takes a free one."
            );
    }

    private static T? Read<T>(Invocation call, Parameter parameter, Func<string, T> read)
    {
        try
        {
            return call.Values.TryGetValue(parameter.Name, out string? text) ? read(text) : default;
        }
        catch (DesignException fault)
        {
            throw new Refusal($"{parameter.Flag} {call.Values[parameter.Name]}: {fault.Message}.");
        }
    }

    // Without a display, Linux would hand the terminal over to a text browser.
    private static bool Browse(string address)
    {
        static bool IsSet(string name) =>
            !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(name));
        if (
            OperatingSystem.IsLinux()
            && !IsSet("DISPLAY")
            && !IsSet("WAYLAND_DISPLAY")
            && !IsSet("BROWSER")
        )
        {
            return false;
        }

        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
