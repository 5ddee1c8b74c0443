using System.Runtime.InteropServices;
using System.Text;

namespace GearCad.Cli;

/// <summary>The process: its streams, signals and exit codes.</summary>
internal static class Program
{
    /// <summary>
    /// Runs one command line, and returns 0, 2 for input that cannot be built, or 1 for any other
    /// failure.
    /// </summary>
    public static int Run(IReadOnlyList<string> args, Terminal terminal)
    {
        try
        {
            return Arguments.Dispatch(args, terminal);
        }
        catch (Refusal refusal)
        {
            terminal.Say("error", refusal.Message);
            return 2;
        }
        catch (Exception fault)
        {
            terminal.Say(
                "error",
                fault switch
                {
                    IOException or UnauthorizedAccessException => fault.Message,
                    OperationCanceledException => "Stopped.",
                    OutOfMemoryException =>
                        "There is not enough memory. A larger --tolerance needs less.",
                    _ =>
                        $"GearCad has a fault: {fault.Message} Please report it with this command line.",
                }
            );
            return 1;
        }
    }

    private static int Main(string[] args)
    {
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ =>
            OutputFiles.Abandon()
        );
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ =>
            OutputFiles.Abandon()
        );
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ =>
            OutputFiles.Abandon()
        );

        // A limit on file size (SIGXFSZ) then fails the write, as a full disk does, instead of
        // ending the process.
        using var tooLarge = OperatingSystem.IsWindows()
            ? null
            : PosixSignalRegistration.Create((PosixSignal)25, signal => signal.Cancel = true);

        // A Windows console has a code page of its own. Everything else gets UTF-8, whatever the
        // locale.
        static TextWriter Open(bool redirected, Func<TextWriter> console, Func<Stream> raw) =>
            OperatingSystem.IsWindows() && !redirected
                ? console()
                : new StreamWriter(raw(), new UTF8Encoding(false)) { AutoFlush = true };
        return Run(
            args,
            new(
                Open(Console.IsOutputRedirected, () => Console.Out, Console.OpenStandardOutput),
                Open(Console.IsErrorRedirected, () => Console.Error, Console.OpenStandardError)
            )
            {
                ShowsProgress = !Console.IsErrorRedirected,
            }
        );
    }
}
