using System.Globalization;

namespace GearCad.Tests;

public class CommandLineTests
{
    private const string Files = "-o a.dxf -o a.svg -o a.step -o a.stl -o a.3mf -o a.csv";

    [Fact]
    public void The_json_has_the_promised_names()
    {
        var result = Sandbox.Json("gear -m 2 -z 20");
        Assert.Equal(
            (40, 44, 35),
            (result["referenceDiameter"], result["tipDiameter"], result["rootDiameter"])
        );
        Assert.All(
            [
                "baseDiameter",
                "formDiameter",
                "tipThickness",
                "span.length",
                "overBalls.length",
                "chord.thickness",
                "chord.height",
            ],
            path => Assert.True(result[path] > 0)
        );
        Assert.False(result.At("undercut").GetBoolean());
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("-z 12", "undercut")]
    [InlineData("-z 12 -x 0.75", "thin")]
    [InlineData("-z 20 --profile cycloid -x 0.1", "edge")]
    [InlineData("-z 20 --helix-angle 10 -o a.dxf", "cannot carry the helix")]
    [InlineData("-z 20 --hub-diameter 20 -o a.svg", "hub")]
    [InlineData("-z 20 --end-chamfer 0.0005 -o a.step", "STEP does not carry the end chamfer")]
    public void A_warning_goes_to_standard_error_and_into_the_json(string flags, string word)
    {
        var result = Sandbox.Json("gear -m 2 " + flags);
        Assert.Contains(word, Assert.Single(result.Warnings));
        Assert.Equal($"warning: {result.Warnings[0]}\n", result.Error);
    }

    [Theory]
    [InlineData("--profile cycloid -x 0.3", true)]
    [InlineData("--profile cycloid -x -0.3", true)]
    [InlineData("--profile cycloid", false)]
    [InlineData("-x -1", false)]
    public void An_edge_within_the_flank_is_a_warning(string flags, bool expected) =>
        Assert.Equal(
            expected,
            Sandbox
                .Json($"gear -m 2 -z 30 {flags}")
                .Warnings.Any(warning => warning.Contains("has an edge"))
        );

    [Theory]
    [InlineData("gear -m 2,54 -z 20 --bore 6,35")]
    [InlineData("GEAR -M 0.1IN -Z 20 --BORE 0.25in --Profile INVOLUTE")]
    [InlineData("gear --module=0.254cm --teeth=20 --bore 1/4in --pressure-angle 20°")]
    [InlineData("gear --diametral-pitch 10 -z 20 --bore \"6.35 mm\" -x −0")]
    public void Values_are_read_as_people_type_them(string line)
    {
        var result = Sandbox.Json(line);
        Assert.Equal(50.8, result["referenceDiameter"], 1e-12);
        Assert.Equal(6.35, result["bore"], 1e-12);
    }

    [Fact]
    public void The_table_is_readable_in_mm_and_in_inches()
    {
        using Sandbox box = new();
        Assert.Matches(@"Tip diameter +55\.88 mm", box.Ok("gear --diametral-pitch 10 -z 20").Out);
        Assert.Matches(
            @"Tip diameter +2\.2 in",
            box.Ok("gear --diametral-pitch 10 -z 20 --units inch").Out
        );
    }

    [Fact]
    public void Help_lists_every_command_and_flag_with_examples()
    {
        using Sandbox box = new();
        foreach (var command in CommandList.All)
        {
            Assert.Contains($"  {command.Name} ", box.Ok("--help").Out);
            string help = box.Ok($"{command.Name} --help").Out;
            Assert.Contains($"gearcad {command.Examples[0]}", help);
            Assert.All(command.Parameters, parameter =>
                Assert.Contains(parameter.Flag + " ", help)
            );
        }
    }

    [Fact]
    public void The_same_input_gives_the_same_bytes_in_any_locale()
    {
        const string Line =
            $"gear -m 1.5 -z 9 --helix-angle -12.5 --bore 4.5 --json {Files} -o a.html";
        using Sandbox first = new();
        using Sandbox second = new();
        var plain = first.Ok(Line);
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (
            culture.NumberFormat.NumberDecimalSeparator,
            culture.NumberFormat.NumberGroupSeparator,
            culture.NumberFormat.NegativeSign
        ) = (",", ".", "−");
        CultureInfo.CurrentCulture = culture;
        Assert.Equal(plain, second.Ok(Line));
        Assert.All(first.Files, name =>
            Assert.Equal(File.ReadAllBytes(first[name]), File.ReadAllBytes(second[name]))
        );
    }

    [Theory]
    [InlineData("gear -m 2 -z 30")]
    [InlineData(
        "gear -m 2 -z 30 --profile sine --helix-angle 15 --bore 12 --hub-diameter 22 --bolt-holes 3 --bolt-diameter 2 --bolt-circle 28"
    )]
    [InlineData("gear -m 2 -z 30 --profile cycloid --lightening-holes 4")]
    [InlineData("gear -m 2 -z 60 --internal --profile hyperbolic")]
    [InlineData("gear -m 2 -z 60 --internal")]
    [InlineData("rack -m 2 -z 5 --profile convex-concave")]
    public void Changing_any_parameter_changes_the_geometry_or_is_an_error(string line)
    {
        var command = CommandList.Find(line.Split(' ')[0])!;
        string? Geometry(Dictionary<string, string> values)
        {
            try
            {
                var job = Runner.Plan(new(command, values, ["a.stl"]), new());
                using MemoryStream stream = new();
                job.Files[0].Write(stream);
                return Convert.ToHexString(
                    System.Security.Cryptography.SHA256.HashData(stream.ToArray())
                );
            }
            catch (Refusal)
            {
                return null;
            }
        }

        string[] words =
        [
            .. line.Replace("-m ", "--module ")
                .Replace("-z ", "--teeth ")
                .Replace("--internal", "--internal true")
                .Split(' ')
                .Skip(1),
        ];
        var given = words.Chunk(2).ToDictionary(pair => pair[0][2..], pair => pair[1]);
        string before = Geometry(given)!;

        // Gauges and units show in the report alone.
        foreach (
            var parameter in command.Parameters.Where(p =>
                p.Group != "Inspection" && p.Name is not ("units" or "internal")
            )
        )
        {
            string? usual = given.GetValueOrDefault(parameter.Name)
                ?? parameter.Default
                ?? parameter.Example;
            bool isNumber = double.TryParse(usual, CultureInfo.InvariantCulture, out double number);
            string other = parameter.Kind switch
            {
                ValueKind.Switch => "true",
                ValueKind.Integer => Values.Text((isNumber ? number : 30) + 1),
                ValueKind.Number => Values.Text(0.97 * number + 0.11),
                _ => parameter.Words.LastOrDefault(word => word != usual) ?? "other",
            };

            // A smooth rack's shaper is conjugate to the rack from tip to root, so it cuts the same
            // ring whatever its teeth, until it trims.
            bool onlyTrims =
                parameter.Name is "shaper-fillet" or "shaper-teeth" && given.ContainsKey("profile");
            Assert.True(
                onlyTrims || Geometry(new(given) { [parameter.Name] = other }) != before,
                $"{parameter.Flag} {other} changes nothing."
            );
        }
    }

    [Fact]
    public void A_failure_leaves_older_files_as_they_were()
    {
        using Sandbox box = new();
        File.WriteAllText(box["a.dxf"], "older");
        Directory.CreateDirectory(box["folder.stl"]);
        box.Refused("gear -m 2 -z 20 --bore 50 -o a.dxf");
        foreach (string bad in new[] { "missing/b.stl", "folder.stl" })
        {
            var result = box.Run($"gear -m 2 -z 20 -o a.dxf -o new.svg -o {bad}");
            Assert.Equal(1, result.Exit);
            Assert.StartsWith("error: Cannot write", result.Error);
        }

        Assert.Throws<IOException>(() =>
            OutputFiles.Commit([
                new(box["a.dxf"], stream => stream.WriteByte(1)),
                new(box["b.stl"], _ => throw new IOException("Full")),
            ])
        );

        // The second file's place is taken while it is being written, so the first must come back.
        Assert.Throws<IOException>(() =>
            OutputFiles.Commit([
                new(box["a.dxf"], _ => { }),
                new(box["c.stl"], _ => Directory.CreateDirectory(box["c.stl"])),
            ])
        );
        Assert.Equal(["a.dxf", "c.stl", "folder.stl"], box.Files);
        Assert.Equal("older", File.ReadAllText(box["a.dxf"]));
    }

    [Fact]
    public void The_program_runs_as_a_process_with_any_name_for_its_files()
    {
        using Sandbox box = new();
        var result = Outside.Run(
            box,
            Sandbox.Program,
            ["gear", "-m", "2", "-z", "20", "-o", "зубчатое колесо 歯車.DXF"],
            ("LC_ALL", "de_DE.UTF-8")
        );
        Assert.Equal((0, ""), (result.Exit, result.Error));
        Assert.Contains("37.588 mm", result.Out);
        Assert.True(File.Exists(box["зубчатое колесо 歯車.DXF"]));
    }
}
