using System.CommandLine.Parsing;
using System.Text.Json;
using GearCad.Cli;

namespace GearCad.Tests;

/// <summary>What a run of a program gave.</summary>
internal sealed record Result(int Exit, string Out, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Out).RootElement;

    public string[] Warnings =>
        [.. Json.GetProperty("warnings").EnumerateArray().Select(warning => warning.GetString()!)];

    /// <summary>The number at a dotted path of the JSON, such as <c>span.length</c>.</summary>
    public double this[string path] => At(path).GetDouble();

    public JsonElement At(string path) =>
        path.Split('.')
            .Aggregate(Json, (node, key) =>
                int.TryParse(key, out int i) ? node[i] : node.GetProperty(key)
            );
}

/// <summary>An empty folder in which to run gearcad, in this process.</summary>
internal sealed class Sandbox : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("gearcad-test-").FullName;

    /// <summary>The root of the repository.</summary>
    public static string Repository { get; } = FindRepository();

    /// <summary>The built program, for tests that need a process of its own.</summary>
    public static string Program =>
        Path.Combine(
            AppContext.BaseDirectory,
            OperatingSystem.IsWindows() ? "gearcad.exe" : "gearcad"
        );

    public string[] Files =>
        [
            .. Directory
                .GetFileSystemEntries(Folder)
                .Select(path => Path.GetFileName(path))
                .Order(StringComparer.Ordinal),
        ];

    public string this[string name] => Path.Combine(Folder, name);

    /// <summary>The JSON of a command line that must succeed.</summary>
    public static Result Json(string line)
    {
        using Sandbox box = new();
        return box.Ok(line + " --json");
    }

    /// <summary>
    /// Runs a command line, given without the leading <c>gearcad</c>. Double quotes keep a word
    /// together.
    /// </summary>
    public Result Run(string line) => Run([.. CommandLineParser.SplitCommandLine(line)]);

    public Result Run(string[] args)
    {
        using StringWriter output = new();
        using StringWriter error = new();
        return new(
            Cli.Program.Run(args, new Terminal(output, error) { Folder = Folder }),
            output.ToString(),
            error.ToString()
        );
    }

    public Result Ok(string line)
    {
        var result = Run(line);
        Assert.True(result.Exit == 0, $"gearcad {line}\n{result.Error}");
        return result;
    }

    /// <summary>
    /// The message for a command line that must be refused without a file being written.
    /// </summary>
    public string Refused(string line)
    {
        string[] before = Files;
        var result = Run(line);
        Assert.True(result.Exit == 2, $"gearcad {line}\nexit {result.Exit}: {result.Error}");
        Assert.Equal("", result.Out);
        Assert.Equal(before, Files);
        return result.Error;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static string FindRepository()
    {
        DirectoryInfo folder = new(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "GearCad.sln")))
        {
            folder = folder.Parent!;
        }

        return folder.FullName;
    }
}
