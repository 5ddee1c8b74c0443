using System.Diagnostics;
using System.Text;

namespace GearCad.Tests.Files;

public sealed class BatchTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("module,teeth,helix-angle,bore,output\n1.5,20,12.5,6.35,a.dxf\n", "utf-8")]
    [InlineData(
        "Gears, lot 7;;;;\r\n;;;;\r\nModule;TEETH;Helix Angle;Bore;Output\r\n1,5;20;12,5;6,35;a.dxf;;\r\n;;;;\r\n",
        "utf-8"
    )]
    [InlineData(
        "m\tz\thelix_angle\tbore\toutput\tcomment\r1,5\t20,0\t12,5°\t6,35 mm\ta.dxf\tGröße\r",
        "utf-16"
    )]
    [InlineData(
        "sep=;\nmodule (mm);teeth;helixAngle [°];--bore;output;internal\n1,5;20;12,5;6,35;a.dxf;\n",
        "latin1"
    )]
    [InlineData(
        "\"command\", \"module\", \"teeth\", helix-angle, bore, output\n\n# spare\nGear, \"1,5\", 20, 12.5, 6.35, \"a.dxf\"",
        "utf-16BE"
    )]
    public void A_table_as_people_save_it_gives_the_file_of_the_command(
        string text,
        string encoding
    )
    {
        Directory.CreateDirectory(box["lot"]);
        File.WriteAllText(box["lot/parts.csv"], text, Encoding.GetEncoding(encoding));
        box.Ok("batch lot/parts.csv");
        box.Ok("gear -m 1.5 -z 20 --helix-angle 12.5 --bore 6.35 -o b.dxf");
        Assert.Equal(File.ReadAllBytes(box["b.dxf"]), File.ReadAllBytes(box["lot/a.dxf"]));
    }

    [Fact]
    public void A_headings_unit_and_a_flag_apply_to_every_row()
    {
        var result = Run(
            "command,module,teeth,width (in),internal\n,2,20,0.5,\nrack,3,10,10mm,FALSE\n",
            "--diametral-pitch 10 --json"
        );
        Assert.Equal(
            [12.7, 10, 2.54, 2.54],
            [
                result["0.result.width"],
                result["1.result.width"],
                result["0.result.module"],
                result["1.result.module"],
            ]
        );
    }

    [Fact]
    public void A_row_of_units_applies_to_the_rows_under_it() =>
        Assert.Equal(
            12.7,
            Run("module,teeth,width,Remarks\n[mm],-,in,\n2,20,0.5,spare\n", "--json")[
                "0.result.width"
            ]
        );

    [Theory]
    [InlineData("gear,2,2,b.svg", "--teeth 2: ")]
    [InlineData("geer,2,20,b.svg", "'geer' is not a command")]
    [InlineData("Total,4,41", "a row of totals")]
    [InlineData("gear,1,5,20,b.svg", "'b.svg' is under no heading")]
    [InlineData("gear,2,21,./a.svg", "--output a.svg is already written by line 3")]
    [InlineData("gear,2,21,b.svg c.dwg", "--output c.dwg")]
    [InlineData("gear,2,21,parts.csv", "--output parts.csv is the table of parts")]
    [InlineData("gear,2,21,b.svg;results.csv", "--output results.csv is the table of results")]
    public void A_bad_row_is_reported_by_its_line_and_stops_no_other(string bad, string message)
    {
        var result = Run(
            $"command,module,teeth,output\n\ngear,2,20,a.svg\n{bad}\nrack,2,5,my rack.svg | {{part}}.stl\n",
            "-o results.csv"
        );
        Assert.Equal(2, result.Exit);
        Assert.StartsWith($"error: parts.csv line 4: {message}", result.Error);
        Assert.Contains("Built 2 of 3 rows", result.Out);
        Assert.Equal(["a.svg", "my rack.svg", "parts.csv", "rack.stl", "results.csv"], box.Files);
        Assert.Equal(20, box.Ok("build a.svg --json")["teeth"]);
        string[] lines = File.ReadAllLines(box["results.csv"]);
        Assert.StartsWith("3,,gear,ok,a.svg,,20,40,,44,35,", lines[1]);
        Assert.Contains(",error,,", lines[2]);
    }

    [Fact]
    public void A_row_that_cannot_be_written_exits_with_one()
    {
        var result = Run("module,teeth,output\n2,20,none/a.svg\n2,20,b.svg\n");
        Assert.Equal(1, result.Exit);
        Assert.Contains("line 2: Cannot write", result.Error);
        Assert.Contains("b.svg", box.Files);
    }

    [Fact]
    public void A_point_that_may_group_thousands_is_refused() =>
        Assert.Contains("line 2: --teeth 5.000: the point", Run("module;teeth\n1;5.000\n").Error);

    [Theory]
    [InlineData("", "", "parts.csv: it is empty")]
    [InlineData("2,20,a.dxf\n", "", "line 1: there is no header")]
    [InlineData("Lot 7\nmodule,teeth\n", "", "line 2: there are no rows")]
    [InlineData(
        "Lot 7\nmodule,teth,output\n2,20,a.dxf",
        "",
        "line 2: 'teth' is not a column. The nearest is teeth"
    )]
    [InlineData("m,teeth,Module\n2,20,2", "", "two columns for module")]
    [InlineData("module,teeth\n2,20", "-o parts.csv", "is the table of parts")]
    [InlineData("module,teeth\n2,20", "-o gear.dxf", "one CSV file")]
    public void A_table_that_cannot_be_read_builds_nothing(
        string text,
        string flags,
        string message
    )
    {
        File.WriteAllText(box["parts.csv"], text);
        Assert.Contains(message, box.Refused($"batch parts.csv {flags}"));
    }

    [Fact]
    public void No_text_in_the_results_is_a_formula()
    {
        string[] names = ["=1+1", "+1", "-1", "@SUM(1)", "a;=1+1", "a,\"=1\"", "a\n=1", "a;\t-2"];
        Run(
            "name,module,teeth,output\n"
                + string.Concat(
                    names.Select(
                        (name, i) => $"\"{name.Replace("\"", "\"\"")}\",2,{20 * i},={i}.svg\n"
                    )
                ),
            "-o r.csv"
        );
        string results = File.ReadAllText(box["r.csv"]);
        Assert.Equal(names.Length + 1, results.Count('\n'));
        Assert.DoesNotContain(results.Split(',', ';', '\t', '\n'), cell =>
            cell.TrimStart('"', ' ') is ['=' or '+' or '-' or '@', ..]
        );
        Assert.Contains("2,'=1+1,gear,error", results);
    }

    [Fact]
    public void Results_do_not_depend_on_the_cores()
    {
        PartTable table = new(
            new(
                "module,teeth,output\n"
                    + string.Concat(
                        Enumerable.Range(0, 60).Select(i => $"1,{200 - 3 * i},{i / 2}.svg\n")
                    )
            )
        );
        string Results(int cores)
        {
            List<double> progress = [];
            string text = string.Concat(
                new Batch(table, box.Folder) { Cores = cores }
                    .Run(new() { Progress = progress.Add })
                    .Select(BatchResults.ToCsv)
            );
            Assert.Equal(Enumerable.Range(1, 60).Select(done => done / 60.0), progress);
            return text + File.ReadAllText(box["7.svg"]);
        }

        Assert.Equal(Results(1), Results(8));
        Assert.Equal(200 - 3 * 14, box.Ok("build 7.svg --json")["teeth"]);
    }

    [Fact]
    public async Task An_interrupt_leaves_only_whole_files()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signal to send.");
        File.WriteAllText(
            box["parts.csv"],
            "module,teeth,output\n"
                + string.Concat(Enumerable.Range(0, 2000).Select(i => $"1,400,{i}.dxf\n"))
        );
        using var process = Process.Start(
            new ProcessStartInfo(Sandbox.Program, "batch parts.csv -o results.csv")
            {
                WorkingDirectory = box.Folder,
                RedirectStandardOutput = true,
            }
        )!;
        for (int line = 0; line < 4; line++)
        {
            await process.StandardOutput.ReadLineAsync(TestContext.Current.CancellationToken);
        }

        // A process that is started in the background ignores SIGINT, and the program treats the
        // two alike.
        Outside.Ok(box, "sh", "-c", Invariant($"kill -TERM {process.Id}"));
        await process.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await process.WaitForExitAsync(TestContext.Current.CancellationToken);
        string[] written = [.. box.Files.Except(["parts.csv"])];
        Assert.NotEqual(0, process.ExitCode);
        Assert.InRange(written.Length, 3, 1999);
        Assert.All(written, name => Assert.EndsWith("EOF\n", File.ReadAllText(box[name])));
    }

    private Result Run(string text, string flags = "")
    {
        File.WriteAllText(box["parts.csv"], text);
        return box.Run($"batch parts.csv {flags}");
    }
}
