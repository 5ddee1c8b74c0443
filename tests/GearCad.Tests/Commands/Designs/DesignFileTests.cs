using System.Text;

namespace GearCad.Tests.Files;

public sealed class DesignFileTests : IDisposable
{
    private const string Head = "format = 1\ncommand = \"gear\"\n";
    private const string Gear = Head + "module = 2\nteeth = 20\n";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void A_command_saves_its_inputs_and_they_build_the_same_file()
    {
        Directory.CreateDirectory(box["designs"]);
        box.Ok(
            "gear -m 2,50 -z 20 -x AUTO --bore 0.375in --keyway --width 3/8in --pressure-angle 25° -o gear.dxf -o designs/a.toml"
        );
        Assert.Equal(
            Head
                + """
                module = 2.5
                teeth = 20
                shift = "auto"
                pressure-angle = 25
                width = "3/8in"
                bore = "0.375in"
                keyway = true
                output = ["../gear.dxf"]

                """,
            File.ReadAllText(box["designs/a.toml"])
        );
        File.Move(box["gear.dxf"], box["first.dxf"]);
        box.Ok("build designs/a.toml");
        Assert.Equal(File.ReadAllBytes(box["first.dxf"]), File.ReadAllBytes(box["gear.dxf"]));
    }

    [Fact]
    public void Stored_paths_start_at_the_file_and_typed_ones_at_the_working_folder()
    {
        Directory.CreateDirectory(box["job/out"]);
        File.WriteAllText(box["job/a.toml"], Gear + "output = 'out\\a.svg'\n");
        box.Ok("build job/a.toml");
        box.Ok("build job/a.toml -o b.svg");
        Assert.Equal(File.ReadAllBytes(box["job/out/a.svg"]), File.ReadAllBytes(box["b.svg"]));
    }

    [Theory]
    [InlineData("", "-z 30", 60)]
    [InlineData("", "--diametral-pitch 10", 50.8)]
    [InlineData("helix-angle = 60", "--helix-angle default", 40)]
    [InlineData("helix-angle = 60\nherringbone = true", "--helix-angle 0 --herringbone false", 40)]
    [InlineData("curves = \"arcs\"\noutput = [\"a.dxf\"]", "-o a.stl", 40)]
    [InlineData("curves = \"arcs\"", "", 40)]
    [InlineData("tip-round = 0.2", "--tip-chamfer 0.2", 40)]
    [InlineData("dedendum = 1.3\ntool-radius = 0.2", "--iso53 a", 40)]
    public void Flags_override_the_file(string more, string flags, double diameter)
    {
        var result = box.Ok($"build {Write(Gear + more)} {flags} --json");
        Assert.Equal(diameter, result["referenceDiameter"], 1e-12);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_design_that_is_saved_over_itself_keeps_its_outputs()
    {
        box.Ok($"build {Write(Gear + "output = \"a.svg\"")} -z 21 -o a.toml");
        Assert.Equal(
            Head + "module = 2\nteeth = 21\noutput = [\"a.svg\"]\n",
            File.ReadAllText(box["a.toml"])
        );
        Assert.Equal(21, box.Ok("build a.svg --json")["teeth"]);
    }

    [Fact]
    public void A_stored_value_that_a_flag_makes_idle_is_left_out_with_a_warning()
    {
        var result = box.Ok(
            $"build {Write(Gear + "pressure-angle = 25")} --profile sine --json -o b.toml"
        );
        Assert.Contains(result.Warnings, warning =>
            warning.StartsWith(
                "a.toml line 5: pressure-angle = 25 has no effect",
                StringComparison.Ordinal
            )
        );
        Assert.DoesNotContain("pressure-angle", File.ReadAllText(box["b.toml"]));
    }

    [Theory]
    [InlineData(
        Gear + "\nhelix-angel = 20",
        "",
        "a.toml line 6: helix-angel is not a key of gear. The nearest is helix-angle."
    )]
    [InlineData(
        Gear + "pitch-height = 20",
        "",
        "line 5: pitch-height is not a key of gear, only of "
    )]
    [InlineData(Gear + "x = 0.5", "", "The nearest is shift.")]
    [InlineData(Gear + "Teeth = 21", "", "line 5: teeth is already given on line 4")]
    [InlineData(Gear + "teeth = 21", "", "line 5: teeth is already given on line 4")]
    [InlineData(Gear + "[body]\nbore = 8", "", "line 5: a design file has no [sections]")]
    [InlineData(Gear + "body.bore = 8", "", "line 5: body.bore is not a key")]
    [InlineData(Gear + "bore = [8, 9]", "", "line 5: bore takes one")]
    [InlineData(Gear + "bore = 8,5", "", "bore = \"8,5\"")]
    [InlineData(Gear + "profile = sine", "", "line 5: 'profile = sine' is not TOML")]
    [InlineData(Gear + "profile = “sine”", "", "straight quotes")]
    [InlineData(Gear + "helix angle = 5", "", "write helix-angle")]
    [InlineData(Gear + "output = \"out\\tooth.dxf\"", "", "line 5: a path has a control character")]
    [InlineData(Gear + "output = \"out\\gear.dxf\"", "", "with / instead")]
    [InlineData(
        Gear + "output = \"a.toml\"",
        "",
        "would replace a file that the design is read from"
    )]
    [InlineData(Gear + "output = \"a.dwg\"", "", "line 5: --output a.dwg")]
    [InlineData(Gear + "bore = nan", "", "line 5: --bore NaN: it must be a number")]
    [InlineData(Gear + "bore = 50", "", "line 5: --bore 50: ")]
    [InlineData(Gear + "amplitude = 2", "-z 21 -o a.dxf", "line 5: --amplitude has no effect")]
    [InlineData(
        Gear + "curves = \"arcs\"\noutput = \"a.stl\"",
        "",
        "line 5: --curves has no effect"
    )]
    [InlineData(
        Gear + "curves = \"arcs\"",
        "--curves arcs -o a.stl",
        "error: --curves has no effect"
    )]
    [InlineData(Gear, "--pitch-height 5", "error: --pitch-height has no effect on gear")]
    [InlineData(Gear, "--teth 5", "The nearest is --teeth")]
    [InlineData(Gear, "--curves bends -o b.toml", "it must be splines")]
    [InlineData(
        "format = 2\ncommand = \"worm\"\n[new]",
        "",
        "line 1: format 2 is newer than GearCad"
    )]
    [InlineData("format = 0", "", "there is no format 0")]
    [InlineData("command = \"gear\"\nmodule = 2", "", "it has no format")]
    [InlineData("formt = 1", "", "line 1: formt is not a key. The nearest is format.")]
    [InlineData("format = 1", "", "it has no command")]
    [InlineData(
        "format = 1\ncommand = \"geer\"",
        "",
        "line 2: 'geer' is not a command. The nearest is gear."
    )]
    [InlineData("", "", "it has no format")]
    public void Faults_are_refused_by_their_line(string text, string flags, string message) =>
        Assert.Contains(message, box.Refused($"build {Write(text)} {flags}"));

    [Fact]
    public void Endless_brackets_are_refused() =>
        Assert.Contains(
            "TOML",
            box.Refused($"build {Write(Gear + "bore = " + new string('[', 100_000))}")
        );

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void A_file_as_people_save_it_gives_the_clean_result(string encoding)
    {
        const string Text =
            "# Größe\r\n\r\nFormat=1\r\nCOMMAND = 'Gear'\r\n\"Helix Angle\" = \"12,5°\"\r\n\tmodule = 2.0 # mm\r\nTeeth = \"20\"\r\nbolt_holes = 3\r\n";
        File.WriteAllText(
            box["a.toml"],
            Text + "bolt-diameter = 2e0",
            Encoding.GetEncoding(encoding)
        );
        Assert.Equal(
            box.Ok(
                "gear -m 2 -z 20 --helix-angle 12.5 --bolt-holes 3 --bolt-diameter 2 --json -o a.dxf"
            ),
            box.Ok("build a.toml --json -o b.dxf")
        );
        Assert.Equal(File.ReadAllBytes(box["a.dxf"]), File.ReadAllBytes(box["b.dxf"]));
    }

    [Fact]
    public void A_name_in_an_assumed_code_page_is_warned_of()
    {
        File.WriteAllText(box["a.toml"], Gear + "output = \"größe.svg\"", Encoding.Latin1);
        Assert.Contains("Windows-1252", box.Ok("build a.toml").Error);
        Assert.Contains("größe.svg", box.Files);
    }

    [Fact]
    public void A_host_can_save_and_read_any_text_without_a_file()
    {
        Design design = new(
            GearCommand.Command,
            new Dictionary<string, string> { ["bore"] = "\"a\\\n\u007F😀" },
            ["größe \"1\".dxf"]
        );
        var read = DesignReader.FromToml(DesignWriter.ToToml(design), "form").Design;
        Assert.Equal(design.Values, read.Values);
        Assert.Equal(design.Outputs, read.Outputs);
    }

    private string Write(string text)
    {
        File.WriteAllText(box["a.toml"], text);
        return "a.toml";
    }
}
