using System.Runtime.InteropServices;
using System.Text;

namespace GearCad.Cli;

/// <summary>The process: its streams, signals and exit codes.</summary>
internal static class Program
{
    // SIGXFSZ, for which .NET has no name.
    private const PosixSignal FileTooLarge = (PosixSignal)25;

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
            return ExitCode.Refused;
        }
        catch (Exception fault)
        {
            terminal.Say("error", Describe(fault));
            return ExitCode.Failure;
        }
    }

    private static string Describe(Exception fault) =>
        fault switch
        {
            IOException or UnauthorizedAccessException => fault.Message,
            OperationCanceledException => "Stopped.",
            OutOfMemoryException => "There is not enough memory. A larger --tolerance needs less.",
            _ => $"GearCad has a fault: {fault.Message} Please report it with this command line.",
        };

    private static int Main(string[] args)
    {
        using var interrupt = AbandonFilesOn(PosixSignal.SIGINT);
        using var terminate = AbandonFilesOn(PosixSignal.SIGTERM);
        using var hangUp = AbandonFilesOn(PosixSignal.SIGHUP);

        // A limit on file size then fails the write, as a full disk does, instead of ending the
        // process.
        using var tooLarge = OperatingSystem.IsWindows()
            ? null
            : PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);

        var output = Open(
            Console.IsOutputRedirected,
            () => Console.Out,
            Console.OpenStandardOutput
        );
        var error = Open(Console.IsErrorRedirected, () => Console.Error, Console.OpenStandardError);
        return Run(args, new(output, error) { ShowsProgress = !Console.IsErrorRedirected });
    }

    private static PosixSignalRegistration AbandonFilesOn(PosixSignal signal) =>
        PosixSignalRegistration.Create(signal, _ => OutputFiles.Abandon());

    // A Windows console has a code page of its own. Everything else gets UTF-8, whatever the
    // locale.
    private static TextWriter Open(bool redirected, Func<TextWriter> console, Func<Stream> raw) =>
        OperatingSystem.IsWindows() && !redirected
            ? console()
            : new StreamWriter(raw(), new UTF8Encoding(false)) { AutoFlush = true };
}
