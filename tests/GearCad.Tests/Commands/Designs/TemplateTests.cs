namespace GearCad.Tests.Files;

public sealed class TemplateTests : IDisposable
{
    private static readonly string Folder = Path.Combine(Sandbox.Repository, "templates");

    private readonly Sandbox box = new();

    public static TheoryData<string> All =>
        [
            .. Directory
                .GetFiles(Folder, "*.toml")
                .Select(file => Path.GetFileNameWithoutExtension(file)),
        ];

    public void Dispose() => box.Dispose();

    [Theory]
    [MemberData(nameof(All))]
    public void Every_template_is_listed_written_and_built_without_a_warning(string name)
    {
        Assert.Contains($"\n{name}  ", "\n" + box.Ok("new").Out);
        box.Ok($"new {name}");
        Assert.Equal(
            File.ReadAllText(Path.Combine(Folder, name + ".toml")),
            File.ReadAllText(box[name + ".toml"])
        );
        string[] before = box.Files;
        Assert.Equal("", box.Ok($"build {name}.toml").Error);
        Assert.NotEmpty(box.Files.Except(before));
    }

    [Fact]
    public void A_template_as_a_table_builds_the_same_files()
    {
        Directory.CreateDirectory(box["lot"]);
        box.Ok("new laser-gear");
        box.Ok("new laser-gear -o lot/parts.csv");
        box.Ok("build laser-gear.toml");
        box.Ok("batch lot/parts.csv");
        Assert.Equal(
            File.ReadAllBytes(box["laser-gear.svg"]),
            File.ReadAllBytes(box["lot/laser-gear.svg"])
        );
    }

    [Fact]
    public void New_never_replaces_a_file()
    {
        File.WriteAllText(box["hob.toml"], "mine");
        Assert.Contains("exists already", box.Refused("new hob"));
        box.Ok("new HOB -o other.toml");
        Assert.Equal("mine", File.ReadAllText(box["hob.toml"]));
        Assert.Contains("The nearest is laser-gear", box.Refused("new laser"));
        Assert.Contains("one design file", box.Refused("new hob -o hob.dxf"));
    }
}
