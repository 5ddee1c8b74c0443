using System.Globalization;

namespace GearCad.Tests.Files;

/// <summary>
/// Format 1 is promised for good. Format1 and Format1Added hold a design for each command, whose
/// comments give figures that it must build. Add to those files' number, but never change one: if
/// one fails, users' files fail too.
/// </summary>
public sealed class StoredFormatTests : IDisposable
{
    private static readonly string Samples = Path.Combine(
        Sandbox.Repository,
        "tests",
        "GearCad.Tests",
        "Files"
    );

    private readonly Sandbox box = new();

    public static TheoryData<string> Commands =>
        [.. CommandList.All.Select(command => command.Name)];

    public void Dispose() => box.Dispose();

    [Theory]
    [MemberData(nameof(Commands))]
    public void Each_command_has_a_frozen_sample_that_builds_and_saves(string command)
    {
        Directory
            .GetDirectories(Samples, "Format1*")
            .SelectMany(Directory.GetFiles)
            .ToList()
            .ForEach(file => File.Copy(file, box[Path.GetFileName(file)]));
        Assert.True(
            File.Exists(box[command + ".toml"]),
            $"Add {command}.toml to Files/Format1Added."
        );
        var result = box.Ok($"build {command}.toml --json");
        string[][] expected =
        [
            .. File.ReadLines(box[command + ".toml"])
                .Where(line => line.StartsWith('#'))
                .Select(line => line.Split(' ')),
        ];
        Assert.NotEmpty(expected);
        Assert.All(expected, words =>
            Assert.Equal(
                double.Parse(words[3], CultureInfo.InvariantCulture),
                result[words[1]],
                1e-4
            )
        );
        Assert.Equal(command, StoredDesign.Read(command + ".toml", box.Folder).Design.Command.Name);

        // The settings of files that are not written are left out, and so may be the figures that
        // they add.
        box.Ok($"build {command}.toml -o saved.toml");
        var again = box.Ok("build saved.toml --json");
        Assert.All(expected, words => Assert.Equal(result[words[1]], again[words[1]]));
    }

    [Theory]
    [InlineData(
        "a.dxf",
        "0\nLAYER\n2\n0\n1001\nGEARCAD\n1000\ngearcad={format=1,command=\"gear\",mod\n1000\nule=\"0.25in\",teeth=20}\n0\nEOF\n"
    )]
    [InlineData(
        "a.svg",
        "<svg><desc id=\"gearcad-design\">gearcad={format=1,command=&quot;gear&quot;,module=\"0.25in\",teeth=20}</desc></svg>"
    )]
    [InlineData(
        "a.stp",
        "FILE_DESCRIPTION(('GearCad solid',\n'gearcad={format=1,command=\"ge\\\\',\n'u0061r\",module=\"0.25in\",teeth=20}'),'2;1');"
    )]
    public void The_design_in_an_export_is_frozen_too(string name, string text)
    {
        File.WriteAllText(box[name], text);
        Assert.Equal(127, box.Ok($"build {name} --json")["referenceDiameter"], 1e-12);
    }

    [Fact]
    public void No_parameter_has_the_name_of_a_key_or_a_column_of_the_formats_own()
    {
        string[] own =
        [
            "format",
            "command",
            "output",
            "name",
            "comment",
            "json",
            DesignWriter.PartKey,
        ];
        Assert.Empty(
            CommandList
                .All.SelectMany(command => command.Parameters)
                .Select(parameter => parameter.Name)
                .Intersect(own)
        );
    }
}
