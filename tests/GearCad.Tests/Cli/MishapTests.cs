using System.Diagnostics;

namespace GearCad.Tests;

/// <summary>The real process when the world around it goes wrong.</summary>
public class MishapTests
{
    private const string LongJob =
        "gear -m 2 -z 300 --helix-angle 30 --width 400 --tolerance 0.003 -o a.dxf -o a.3mf";

    [Theory]
    [InlineData("TERM", 0)]
    [InlineData("KILL", 2)]
    public void A_signal_in_mid_write_leaves_older_files_as_they_were(string signal, int drafts)
    {
        Outside.Require("sh");
        using Sandbox box = new();
        File.WriteAllText(box["a.dxf"], "older");
        using var process = Process.Start(
            new ProcessStartInfo(Sandbox.Program, LongJob)
            {
                WorkingDirectory = box.Folder,
                RedirectStandardError = true,
            }
        )!;
        while (box.Files.Length < 3 && !process.HasExited)
        {
            Thread.Sleep(2);
        }

        Outside.Ok(box, "sh", "-c", Invariant($"kill -{signal} {process.Id}"));
        process.WaitForExit();
        Assert.NotEqual(0, process.ExitCode);
        Assert.Equal("older", File.ReadAllText(box["a.dxf"]));
        Assert.Equal(
            ["a.dxf"],
            box.Files.Where(name => !name.StartsWith(".gearcad-", StringComparison.Ordinal))
        );
        Assert.Equal(1 + drafts, box.Files.Length);
    }

    [Fact]
    public void A_file_that_does_not_fit_leaves_nothing_behind()
    {
        using Sandbox box = new();

        // The runtime maps its own code through a file unless told not to, and the limit would stop
        // that too.
        var result = Outside.Run(
            box,
            "sh",
            [
                "-c",
                "ulimit -f 500; exec \"$0\" gear -m 2 -z 200 -o a.svg -o b.stl",
                Sandbox.Program,
            ],
            ("DOTNET_EnableWriteXorExecute", "0")
        );
        Assert.Equal(
            (
                1,
                "error: Cannot write b.stl: it is larger than the system allows. No file was changed.\n"
            ),
            (result.Exit, result.Error)
        );
        Assert.Empty(box.Files);
    }

    [Fact]
    public void A_closed_or_full_standard_output_gives_no_stack_trace()
    {
        Outside.Need(File.Exists("/dev/full"), "/dev/full");
        using Sandbox box = new();
        Assert.Equal(
            "",
            Outside.Ok(box, "sh", "-c", "\"$0\" schema | true", Sandbox.Program).Error
        );
        var full = Outside.Run(
            box,
            "sh",
            ["-c", "\"$0\" gear -m 2 -z 20 --json >/dev/full", Sandbox.Program]
        );
        Assert.Equal((1, "error: No space left on device\n"), (full.Exit, full.Error));
    }

    [Theory]
    [InlineData("gear -m 200 -z 5000 --bore 1000 --tolerance 0.00001 -o a.dxf -o a.svg -o a.step")]
    [InlineData("gear -m 0.02 -z 5000 --internal -o a.3mf")]
    [InlineData("gear -m 2 -z 100 --helix-angle 60 --width 300 -o a.stl")]
    public void The_limits_fit_in_a_heap_of_128_MB(string line)
    {
        using Sandbox box = new();
        var result = Outside.Run(
            box,
            Sandbox.Program,
            line.Split(' '),
            ("DOTNET_GCHeapHardLimit", "0x8000000")
        );
        Assert.True(result.Exit == 0, result.Error);
        Assert.All(box.Files, name => Assert.True(new FileInfo(box[name]).Length > 1_000_000));
    }
}
