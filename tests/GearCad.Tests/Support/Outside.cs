using System.Diagnostics;

namespace GearCad.Tests;

/// <summary>
/// Runs other people's programs on our files. A missing one skips the test, or fails it where
/// CI=true.
/// </summary>
internal static class Outside
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    /// <summary>The program's path.</summary>
    public static string Require(string program)
    {
        string? path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);
        Need(path is not null, program);
        return path!;
    }

    public static void Need(bool present, string what)
    {
        Assert.False(
            !present && Environment.GetEnvironmentVariable("CI") == "true",
            $"{what} is not installed."
        );
        Assert.SkipUnless(present, $"{what} is not installed.");
    }

    /// <summary>
    /// Runs a program in the sandbox's folder, which is also its home, with no input and no
    /// display.
    /// </summary>
    public static Result Run(
        Sandbox box,
        string program,
        IEnumerable<string> args,
        params (string Name, string Value)[] environment
    )
    {
        ProcessStartInfo start = new(Require(program), args)
        {
            WorkingDirectory = box.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["HOME"] = box.Folder,
                ["QT_QPA_PLATFORM"] = "offscreen",
                ["PYTHONDONTWRITEBYTECODE"] = "1",
            },
        };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start)!;
        process.StandardInput.Close();
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} did not finish.");
        }

        return new(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>Runs a program that must succeed.</summary>
    public static Result Ok(Sandbox box, string program, params string[] args)
    {
        var result = Run(box, program, args);
        Assert.True(
            result.Exit == 0,
            $"{program} exited with {result.Exit}:\n{result.Out}\n{result.Error}"
        );
        return result;
    }

    /// <summary>The path of a file under tests/scripts.</summary>
    public static string Script(string name) =>
        Path.Combine(Sandbox.Repository, "tests", "scripts", name);

    /// <summary>
    /// Runs a script of tests/scripts with the system's Python, which has the distribution's
    /// packages.
    /// </summary>
    public static Result Python(Sandbox box, string module, string script, params string[] args)
    {
        const string Python = "/usr/bin/python3";
        Need(Run(box, Python, ["-c", $"import {module}"]).Exit == 0, $"Python's {module}");
        return Ok(box, Python, [Script(script), .. args]);
    }

    /// <summary>
    /// Runs a script of tests/scripts in FreeCAD. Its exit code means nothing, so the script writes
    /// result.json.
    /// </summary>
    public static Result FreeCad(
        Sandbox box,
        string script,
        params (string Name, string Value)[] environment
    )
    {
        var run = Run(box, "freecadcmd", [Script(script)], environment);
        Assert.True(File.Exists(box["result.json"]), run.Out + run.Error);
        return run with { Out = File.ReadAllText(box["result.json"]) };
    }
}
