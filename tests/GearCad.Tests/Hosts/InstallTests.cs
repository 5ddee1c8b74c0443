using System.Runtime.InteropServices;
using System.Text.Json;
using GearCad.Cli;

namespace GearCad.Tests;

public sealed class InstallTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("windows", "freecad", "", "Roaming/FreeCAD/Mod/GearCad/InitGui.py")]
    [InlineData(
        "osx",
        "freecad",
        "",
        "home/Library/Application Support/FreeCAD/Mod/GearCad/InitGui.py"
    )]
    [InlineData("linux", "freecad", "", "home/.local/share/FreeCAD/Mod/GearCad/icons/gear.svg")]
    [InlineData("linux", "freecad", "XDG_DATA_HOME", "other/FreeCAD/Mod/GearCad/InitGui.py")]
    [InlineData("windows", "FreeCAD", "FREECAD_USER_HOME", "other/Mod/GearCad/InitGui.py")]
    [InlineData("windows", "inkscape", "", "Roaming/inkscape/extensions/gearcad/gearcad_gear.inx")]
    [InlineData(
        "osx",
        "inkscape",
        "",
        "home/Library/Application Support/org.inkscape.Inkscape/config/inkscape/extensions/gearcad/gearcad_pair.inx"
    )]
    [InlineData(
        "linux",
        "inkscape",
        "",
        "home/.config/inkscape/extensions/gearcad/gearcad_program.py"
    )]
    [InlineData(
        "linux",
        "inkscape",
        "XDG_CONFIG_HOME",
        "other/inkscape/extensions/gearcad/gearcad_rack.inx"
    )]
    [InlineData(
        "osx",
        "inkscape",
        "INKSCAPE_PROFILE_DIR",
        "other/extensions/gearcad/gearcad_sprocket.inx"
    )]
    [InlineData(
        "windows",
        "autocad",
        "",
        "Roaming/Autodesk/ApplicationPlugins/GearCad.bundle/PackageContents.xml"
    )]
    [InlineData(
        "osx",
        "autocad",
        "",
        "home/Library/Application Support/Autodesk/ApplicationAddins/GearCad.bundle/GearCad.lsp"
    )]
    [InlineData("linux", "autocad", "", "home/.local/share/gearcad/GearCad.bundle/GearCad.lsp")]
    public void EachHostIsFoundOnEachSystem(
        string system,
        string host,
        string variable,
        string expected
    )
    {
        Directory.CreateDirectory(box["other"]);
        Assert.Contains("not installed", Run($"list {host}", system, variable));
        Run($"install {host}", system, variable);
        Assert.Contains(expected, Files());
        Assert.Contains($"{Schema.Version} is installed", Run($"list {host}", system, variable));
        Assert.Contains("removed", Run($"remove {host}", system, variable));
        Assert.Empty(Files());
        Assert.Contains("not installed", Run($"remove {host}", system, variable));
    }

    [Fact]
    public void EachOfFreeCadsVersionedFoldersGetsTheWorkbench()
    {
        Directory.CreateDirectory(box["Roaming/FreeCAD/v1-1"]);
        Directory.CreateDirectory(box["Roaming/FreeCAD/very-old"]);
        Run("install freecad", "windows");
        Assert.Equal(
            ["Roaming/FreeCAD/Mod/GearCad/Init.py", "Roaming/FreeCAD/v1-1/Mod/GearCad/Init.py"],
            Files().Where(Named("Init.py"))
        );
        Run("remove freecad", "windows");
        Assert.Empty(Files());
    }

    [Fact]
    public void OnlyItsOwnFilesAreRemoved()
    {
        box.Ok("addin install freecad --folder Mod");
        string[] others =
        [
            "Mod/GearCad/__pycache__/mine.cpython-311.pyc",
            "Mod/GearCad/icons/mine.svg",
            "Mod/GearCad/mine.py",
            "Mod/Other/Init.py",
        ];
        Array.ForEach(
            [.. others, "Mod/GearCad/__pycache__/gearcad_objects.cpython-311.pyc"],
            name => Write(name, "mine")
        );
        box.Ok("addin install freecad --folder Mod");
        box.Ok("addin remove freecad --folder Mod");
        Assert.Equal(others, Files());
    }

    [Fact]
    public void AFileOfSomeoneElseIsNotReplaced()
    {
        Write("Mod/GearCad/InitGui.py", "mine");
        Assert.Contains(
            "InitGui.py is in the way",
            box.Refused("addin install freecad --folder Mod")
        );
        Assert.Contains("not installed", box.Ok("addin remove freecad --folder Mod").Out);
        Assert.Equal("mine", File.ReadAllText(box[Assert.Single(Files())]));
    }

    [Fact]
    public void AnUpdateDropsTheFilesThatOnlyTheOlderVersionHad()
    {
        Write("Mod/GearCad/old/gone.py", "");
        Write("Mod/GearCad/Init.py", "old");
        Write(
            "Mod/GearCad/gearcad-addin.json",
            """{"version": "0.0.1", "files": ["old/gone.py", "Init.py"]}"""
        );
        Assert.Contains("0.0.1 is installed", box.Ok("addin list freecad --folder Mod").Out);
        box.Ok("addin install freecad --folder Mod");
        Assert.False(Directory.Exists(box["Mod/GearCad/old"]));
        Assert.Equal(
            File.ReadAllText(Path.Combine(Sandbox.Repository, "src/hosts/freecad/Init.py")),
            File.ReadAllText(box["Mod/GearCad/Init.py"])
        );
    }

    [Theory]
    [InlineData("""{"version": "1", "files": ["../neighbour.py"]}""")]
    [InlineData("""{"version": "1", "files": 3}""")]
    [InlineData("""{"version": "1", "fil""")]
    public void ADamagedRecordRemovesNothing(string record)
    {
        Write("Mod/neighbour.py", "");
        Write("Mod/GearCad/gearcad-addin.json", record);
        Assert.Contains("is damaged", box.Refused("addin remove freecad --folder Mod"));
        Assert.Equal(2, Files().Length);
    }

    [Theory]
    [InlineData("addin install", "HOST is missing")]
    [InlineData("addin install fusion", "freecad, inkscape or autocad")]
    [InlineData("addin freecad", "not install, remove or list")]
    [InlineData("addin list --folder Mod", "HOST is missing")]
    public void ABadCommandLineIsExplained(string line, string words) =>
        Assert.Contains(words, box.Refused(line));

    [Fact]
    public void RunThroughDotnetItRecordsTheAssemblyToo()
    {
        string assembly = Path.Combine(AppContext.BaseDirectory, "gearcad.dll");
        Outside.Ok(
            box,
            OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet",
            assembly,
            "addin",
            "install",
            "inkscape",
            "--folder",
            "."
        );
        using var record = JsonDocument.Parse(File.ReadAllText(box["gearcad/gearcad-addin.json"]));
        string[] program =
        [
            .. record
                .RootElement.GetProperty("program")
                .EnumerateArray()
                .Select(word => word.GetString()!),
        ];
        Assert.Equal(
            Schema.Version,
            Outside.Ok(box, program[0], program[1], "--version").Out.Trim()
        );
    }

    private static Func<string, bool> Named(string name) => path => Path.GetFileName(path) == name;

    private string Run(string words, string system, string variable = "")
    {
        Dictionary<string, string> environment = new()
        {
            ["HOME"] = box["home"],
            ["APPDATA"] = box["Roaming"],
            [variable] = box["other"],
        };
        using StringWriter output = new();
        AddinVerb.Run(
            new(words.Split(' '), new Dictionary<string, string>(), [], false, new(output, output)),
            new(OSPlatform.Create(system), environment.GetValueOrDefault)
        );
        return output.ToString();
    }

    private string[] Files() =>
        [
            .. Directory
                .GetFiles(box.Folder, "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(box.Folder, path).Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];

    private void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(box[name])!);
        File.WriteAllText(box[name], text);
    }
}
