namespace GearCad.Tests.Files;

public sealed class ExportMemoryTests : IDisposable
{
    // Long enough to be cut into several pieces in DXF and STEP.
    private const string Gear =
        "gear -m 2 -x 0.1 --backlash 0.1 --pressure-angle 22 --addendum 0.95 --dedendum 1.2 --tool-radius 0.2 --width 0.375in --bore 8 "
        + "--keyway --keyway-width 2 --keyway-depth 1 --bolt-holes 3 --bolt-circle 22 --bolt-diameter 3 --tip-round 0.1 --tolerance 0.01";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("dxf", "")]
    [InlineData("dxf", "--dxf-version r12 --units inch")]
    [InlineData("svg", "--curves lines")]
    [InlineData("step", "")]
    [InlineData("3mf", "")]
    public void An_export_builds_again_with_a_change(string format, string settings)
    {
        box.Ok($"{Gear} {settings} -z 20 -o old.{format}");
        box.Ok($"{Gear} {settings} -z 24 -o direct.{format}");
        box.Ok($"build old.{format} -z 24 -o new.{format}");
        Assert.Equal(
            File.ReadAllBytes(box[$"direct.{format}"]),
            File.ReadAllBytes(box[$"new.{format}"])
        );
        box.Ok($"build old.{format} -o new.stl");
    }

    [Theory]
    [InlineData("r2000")]
    [InlineData("r12")]
    public void A_dxf_keeps_its_design_when_ezdxf_saves_it_again(string version)
    {
        box.Ok($"{Gear} -z 20 --dxf-version {version} -o a.dxf");
        Outside.Python(box, "ezdxf", "resave_dxf.py", "a.dxf", "saved.dxf");
        box.Ok("build saved.dxf -o b.dxf");
        Assert.Equal(File.ReadAllBytes(box["a.dxf"]), File.ReadAllBytes(box["b.dxf"]));
    }

    [Fact]
    public void An_svg_keeps_its_design_when_inkscape_saves_it_again()
    {
        box.Ok($"{Gear} -z 20 -o a.svg");
        Outside.Ok(box, "inkscape", "--export-plain-svg", "--export-filename=saved.svg", "a.svg");
        box.Ok("build saved.svg -o b.svg");
        Assert.Equal(File.ReadAllBytes(box["a.svg"]), File.ReadAllBytes(box["b.svg"]));
    }

    [Theory]
    [InlineData("dxf")]
    [InlineData("svg")]
    public void Any_text_comes_back_from_an_export(string format)
    {
        const string Text = "a'b\"c\\U+0041 ^J%%d</desc>&amp;}{ ü😀";
        Assert.Equal(
            0,
            box.Run([
                "gear",
                "-m",
                "2",
                "-z",
                "20",
                "--drawing",
                "--drawing-title",
                Text,
                "-o",
                $"a.{format}",
            ]).Exit
        );
        Assert.Equal(
            Text,
            StoredDesign.Read($"a.{format}", box.Folder).Design.Values["drawing-title"]
        );
    }

    [Fact]
    public void One_part_of_a_pair_builds_again_as_that_part()
    {
        box.Ok("pair -m 2 -z 20 --mate-teeth 40 -o old-{part}.svg");
        box.Ok("pair -m 2 -z 20 --mate-teeth 41 -o {part}.svg");
        box.Ok("build old-mate.svg --mate-teeth 41 -o new.svg -o new-{part}.svg");
        Assert.Equal(File.ReadAllBytes(box["mate.svg"]), File.ReadAllBytes(box["new.svg"]));
        Assert.Equal(
            File.ReadAllBytes(box["pinion.svg"]),
            File.ReadAllBytes(box["new-pinion.svg"])
        );
    }

    [Fact]
    public void A_file_does_not_depend_on_the_others_that_are_written_with_it()
    {
        box.Ok("gear -m 2 -z 20 -o alone.step");
        box.Ok("gear -m 2 -z 20 --curves arcs -o a.dxf -o with.step -o a.toml");
        Assert.Equal(File.ReadAllBytes(box["alone.step"]), File.ReadAllBytes(box["with.step"]));
    }

    [Fact]
    public void An_export_never_chooses_where_to_write()
    {
        box.Ok("gear -m 2 -z 20 -o a.svg");
        File.WriteAllText(
            box["a.svg"],
            File.ReadAllText(box["a.svg"]).Replace("teeth=20", "teeth=21,Output=[\"planted.dxf\"]")
        );
        Assert.Equal(21, box.Ok("build a.svg --json")["teeth"]);
        Assert.Contains("nothing was written", box.Ok("build a.svg -z 22").Error);
        box.Ok("build a.svg -o a.toml");
        Assert.Equal(["a.svg", "a.toml"], box.Files);
        Assert.DoesNotContain("planted", File.ReadAllText(box["a.toml"]));
    }

    [Theory]
    [InlineData("a.svg", "<svg/>", "holds no design")]
    [InlineData("a.dxf", "0\nEOF\n", "holds no design")]
    [InlineData("a.dxf", "gear", "a.dxf line 1: ")]
    [InlineData("a.step", "FILE_DESCRIPTION(('gearcad={format=1,", "cut short")]
    [InlineData("a.svg", "gearcad={format=1,,}", "damaged")]
    [InlineData("a.svg", "gearcad={format=7}", "format 7 is newer")]
    [InlineData("a.3mf", "PK", "not a whole 3MF")]
    [InlineData("a.stl", "solid", "cannot hold a design")]
    [InlineData("a.csv", "module,teeth", "gearcad batch")]
    public void A_file_without_a_design_is_refused(string name, string content, string message)
    {
        File.WriteAllText(box[name], content);
        Assert.Contains(message, box.Refused($"build {name} -o b.dxf"));
    }
}
