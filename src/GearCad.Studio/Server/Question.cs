using Microsoft.AspNetCore.Http;

namespace GearCad.Studio;

/// <summary>
/// A design from the page. It names no file to read, and its one output has a name that was made
/// here.
/// </summary>
/// <param name="Design">The design.</param>
/// <param name="Part">The part whose file is wanted; empty for all of them in one.</param>
/// <param name="View">The view that the page shows.</param>
internal sealed record Question(Design Design, string Part, string View)
{
    /// <summary>
    /// In an output's name, one file for each part. As a <see cref="Part"/>, one that the page has
    /// yet to choose.
    /// </summary>
    public const string EachPart = "{part}";

    /// <summary>Whether the page will ask again for the slow figures, if there are any.</summary>
    public bool IsQuick { get; init; }

    /// <exception cref="BadHttpRequestException">It is not what the page sends.</exception>
    /// <exception cref="Refusal">A value is unknown or is a path.</exception>
    public static Question Read(Stream body)
    {
        try
        {
            using var document = JsonDocument.Parse(body);
            return Read(document.RootElement);
        }
        catch (Exception fault)
            when (fault
                    is JsonException
                        or InvalidOperationException
                        or KeyNotFoundException
                        or ArgumentException
            )
        {
            throw new BadHttpRequestException("The request is not a design.");
        }
    }

    /// <summary>The design, once it is known that running it reads no file.</summary>
    /// <exception cref="Refusal">It would.</exception>
    public static Design WithoutPaths(Design design)
    {
        foreach (var (name, path) in design.Sources)
        {
            var parameter = design.Command.Find(name)!;
            throw new Refusal(
                $"--{name} {path}: the studio reads no file by its name. "
                    + $"Build this design on the command line."
            )
            {
                Parameter = name,
                Fixes = parameter.Default is { } usual ? [(name, usual)] : [],
            };
        }

        return design;
    }

    private static Question Read(JsonElement root)
    {
        string Text(string key) =>
            root.TryGetProperty(key, out var value) ? value.GetString() ?? "" : "";
        var values = root.GetProperty("values")
            .EnumerateObject()
            .ToDictionary(value => value.Name, value => value.Value.GetString() ?? "");
        string extension = Text("extension");
        string part = Text("part");
        var command = CommandList.Find(Text("command"))
            ?? throw new BadHttpRequestException("There is no such command.");
        if (
            extension.Length > 0
            && !command.Formats.Any(format => format.Extensions.Contains(extension))
        )
        {
            throw new BadHttpRequestException("There is no such format.");
        }

        if (values.Keys.FirstOrDefault(key => command.Find(key) is null) is { } unknown)
        {
            throw Runner.Unknown(command, unknown);
        }

        string stem = part.Length > 0 ? EachPart : command.Name;
        string[] outputs = extension.Length == 0 ? [] : [stem + extension];
        return new(WithoutPaths(new(command, values, outputs)), part, Text("view"))
        {
            IsQuick = root.TryGetProperty("quick", out var quick) && quick.GetBoolean(),
        };
    }
}
