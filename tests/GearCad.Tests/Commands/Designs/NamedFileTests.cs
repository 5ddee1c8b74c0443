namespace GearCad.Tests.Files;

/// <summary>Designs that name a file of their own.</summary>
public sealed class NamedFileTests : IDisposable
{
    private readonly Sandbox box = new();

    public NamedFileTests()
    {
        Directory.CreateDirectory(box["racks"]);
        Directory.CreateDirectory(box["out"]);
        File.Copy(
            Path.Combine(Sandbox.Repository, "templates", "drawn-rack.csv"),
            box["racks/my rack.csv"]
        );
    }

    private string Gear => $"gear -m 2 -z 24 --profile \"{box["racks/my rack.csv"]}\"";

    public void Dispose() => box.Dispose();

    [Fact]
    public void A_design_in_another_folder_still_finds_its_rack()
    {
        box.Ok(Gear + " -o a.svg -o out/a.toml");
        Assert.Contains("profile = \"../racks/my rack.csv\"", File.ReadAllText(box["out/a.toml"]));
        box.Ok("build out/a.toml -o b.svg -o b.toml");
        Assert.Contains("profile = \"racks/my rack.csv\"", File.ReadAllText(box["b.toml"]));
        Assert.Equal(File.ReadAllBytes(box["a.svg"]), File.ReadAllBytes(box["b.svg"]));
        Assert.Equal(
            "sine",
            box.Ok("build out/a.toml --profile sine --json").At("profile").GetString()
        );
    }

    [Theory]
    [InlineData("dxf")]
    [InlineData("svg")]
    [InlineData("step")]
    public void An_export_names_its_rack_without_the_folder(string format)
    {
        box.Ok($"{Gear} -o out/a.{format} -o out/a.html");
        Assert.DoesNotContain(
            Path.GetFileName(box.Folder),
            File.ReadAllText(box[$"out/a.{format}"]) + File.ReadAllText(box["out/a.html"])
        );
        Assert.Contains("no such file", box.Refused($"build out/a.{format}"));
        box.Ok($"build out/a.{format} --profile \"racks/my rack.csv\" -o b.{format}");
        Assert.Equal(
            File.ReadAllBytes(box[$"out/a.{format}"]),
            File.ReadAllBytes(box[$"b.{format}"])
        );
        File.Move(box["racks/my rack.csv"], box["out/my rack.csv"]);
        Assert.Contains("check that it is the same", box.Ok($"build out/a.{format}").Error);
    }

    [Fact]
    public void A_batch_reads_racks_from_the_tables_folder_and_a_flags_from_the_working_one()
    {
        File.WriteAllText(
            box["out/parts.csv"],
            "module,teeth,profile\n2,24,..\\racks\\my rack.csv\n"
        );
        Assert.Equal(
            box.Ok("batch out/parts.csv --json"),
            box.Ok("batch out/parts.csv --profile \"racks/my rack.csv\" --json")
        );
    }

    [Fact]
    public void No_output_replaces_the_rack() =>
        Assert.Contains("would replace", box.Refused(Gear + " -o \"racks/my rack.csv\""));

    [Fact]
    public void A_template_brings_its_rack_and_keeps_one_that_was_changed()
    {
        box.Ok("new drawn-rack -o out/a.toml");
        box.Ok("new drawn-rack -o out/b.toml");
        File.AppendAllText(box["out/drawn-rack.csv"], "# mine\n");
        Assert.Contains(
            "drawn-rack.csv exists already",
            box.Refused("new drawn-rack -o out/c.toml")
        );
    }
}
