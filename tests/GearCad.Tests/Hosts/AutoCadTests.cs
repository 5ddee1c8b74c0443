using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GearCad.Tests;

/// <summary>
/// The installed LISP, run by the AutoLISP of tests/scripts against the real program. AutoCAD
/// itself is only stood in for.
/// </summary>
public sealed partial class AutoCadTests : IDisposable
{
    private readonly Host host = new("autocad");

    public void Dispose() => host.Dispose();

    [Theory]
    [InlineData("gear -m 2 -z 17 --bore 10 --keyway --hub-diameter 20")]
    [InlineData("pair -m 1 -z 18 --rack --curves arcs --units inch")]
    public void TheEntityListsHoldTheNumbersOfTheDxf(string line)
    {
        host.Box.Ok(line + " -o a.lsp -o a.dxf");
        string type = "";
        var dxf = DxfPairs
            .Read(File.ReadAllText(host.Box["a.dxf"]))
            .SkipWhile(pair => pair.Value != "ENTITIES")
            .TakeWhile(pair => pair.Value != "ENDSEC")
            .Where(pair =>
            {
                type = pair.Code == 0 ? pair.Value : type;
                return type != "TEXT";
            })
            .ToList();
        var wanted = dxf.Where(pair => pair.Code is >= 10 and < 100 or >= 210 and <= 230)
            .Select(pair => pair.Code is 50 or 51 ? pair.Number * Math.PI / 180 : pair.Number);
        var made = Run("(test-type) (test-show)", "a.lsp")[0]
            .Entities.Where(entity => entity.Type != "LAYER")
            .ToList();
        var numbers = made.SelectMany(entity => entity.Groups)
            .Where(group => group.Code is >= 10 and not 100)
            .SelectMany(group => Numbers(group.Value));
        Assert.Equal(wanted, numbers, (a, b) => Math.Abs(a - b) < 1e-11);
        Assert.Equal(
            dxf.Where(pair => pair.Code == 0).Select(pair => pair.Value),
            made.Select(one => one.Type)
        );
    }

    [Fact]
    public void AGearIsOneBlockAndOneUndoStepAndItsAnswersAreRemembered()
    {
        var steps = Run(
            $"""
            (setq test-ucs (/ 3.141592653589793 2))
            (test-type "3" "25" {Enter(5)} "0.5in" "" "Yes" '(10.0 0.0 0.0)) (c:GEAR) (test-show)
            (test-type {Enter(10)} '(0.0 0.0 0.0)) (c:GEAR) (test-show)
            (command "_.U" "_.U") (test-show)
            """
        );
        var insert = steps[0].One("INSERT");
        Assert.Equal(steps[0].One("BLOCK")[2], insert[2]);
        Assert.Equal([0, 10, 0], Numbers(insert[10]), (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal((Math.PI / 2, 1), (insert.Number(50), insert.Number(41)));
        Assert.Equal(3 * 27 / 2.0, steps[0].TipRadius);
        Assert.Contains(steps[0].Entities, entity =>
            entity.Type == "CIRCLE" && entity[8] == "BORE" && entity.Number(40) == 6.35
        );
        Assert.Equal(
            "81 mm",
            steps[0]
                .Entities.Where(entity => entity.Type == "TEXT")
                .SkipWhile(text => text[1] != "Tip diameter")
                .ElementAt(1)[1]
        );
        Assert.Contains("Teeth <25>", steps[1].Text);
        Assert.Contains("Data table [Yes/No] <Yes>", steps[1].Text);
        Assert.Equal(
            2,
            steps[1]
                .Entities.Where(entity => entity.Type == "INSERT")
                .DistinctBy(entity => entity[2])
                .Count()
        );
        Assert.Empty(steps[2].Entities);
        Assert.DoesNotContain("0.5in", Regex.Match(steps[0].Text, @"\(RUN .*").Value);
        Assert.Empty(Directory.GetFiles(host.Box["temp files"]));
    }

    [Theory]
    [InlineData(2, 1, 1 / 304.8)]
    [InlineData(6, 0, 0.001)]
    [InlineData(0, 0, 1 / 25.4)]
    public void TheGearHasItsTrueSizeInTheDrawingsUnit(
        int units,
        int measurement,
        double perMillimetre
    )
    {
        var step = Run(
            $"""
            (setvar "INSUNITS" {units}) (setvar "MEASUREMENT" {measurement}) (test-type {Enter(
                10
            )} '(0.0 0.0 0.0)) (c:GEAR) (test-show)
            """
        )[0];
        Assert.Equal(22 * perMillimetre, step.TipRadius * step.One("INSERT").Number(41), 1e-10);
        Assert.DoesNotContain(step.Entities, entity => entity.Type == "TEXT");
    }

    [Fact]
    public void GearEditRebuildsInPlaceAndDropsWhatTheNewValuesLeaveWithoutEffect()
    {
        var steps = Run(
            $"""
            (test-type {Enter(5)} "25" {Enter(4)} '(5.0 6.0 0.0)) (c:GEAR) (test-show)
            (test-type 0 "" "30" "" "" "Sine" "" "" "?" "nonsense" "diametral-pitch" "?" "10" "" "") (c:GEAREDIT) (test-show)
            (command "_.U") (test-show)
            """
        );
        var (before, after) = (steps[0].One("INSERT"), steps[1].One("INSERT"));
        Assert.Equal(before[10], after[10]);
        Assert.Equal(after[2], steps[1].Entities.Last(entity => entity.Type == "BLOCK")[2]);
        Assert.Equal(2.54 * 32 / 2, steps[1].TipRadius, 1e-9);
        Assert.Contains("--pressure-angle has no effect here", steps[1].Text);
        Assert.Contains("nonsense is not a setting of gear", steps[1].Text);
        Assert.Equal(
            [
                "gear",
                "No",
                "units",
                "mm",
                "teeth",
                "30",
                "profile",
                "Sine",
                "diametral-pitch",
                "10",
            ],
            after.Groups.Where(group => group.Code == 1000).Select(group => group.Value)
        );
        Assert.Equal(before[2], steps[2].One("INSERT")[2]);
    }

    [Fact]
    public void PairsAndSprocketsAreDrawnWithoutActiveXToo()
    {
        static int Prompts(string command) =>
            CommandList.Find(command)!.Parameters.Count(parameter => parameter.Main);
        var steps = Run(
            $"""
            (setq test-no-activex T)
            (test-type {Enter(
                Prompts("pair") + 1
            )} "Yes" '(0.0 0.0 0.0)) (c:GEARPAIR) (test-show) (command "_.U")
            (test-type {Enter(
                Prompts("sprocket") + 1
            )} "Yes" '(0.0 0.0 0.0)) (c:SPROCKET) (test-show)
            """
        );
        static Made[] Pitch(Step step) =>
            [.. step.Entities.Where(entity => entity.Type == "CIRCLE" && entity[8] == "REFERENCE")];
        Assert.Equal(
            [(0, 20), (60, 40)],
            Pitch(steps[0]).Select(circle => (Numbers(circle[10]).First(), circle.Number(40)))
        );
        Assert.Equal(
            12.7 / 2 / Math.Sin(Math.PI / 20),
            Assert.Single(Pitch(steps[1])).Number(40),
            1e-8
        );
    }

    [Fact]
    public void WhateverGoesWrongIsSaidAndLeavesTheDrawingAsItWas()
    {
        var steps = Run(
            $"""
            (test-type "" "2" {Enter(8)} '(0.0 0.0 0.0)) (c:GEAR) (test-show)
            (test-type "" "2\\ \"µ" {Enter(8)} '(0.0 0.0 0.0)) (c:GEAR) (test-show)
            (setq test-refused "CIRCLE") (test-type "" "20" {Enter(
                8
            )} '(0.0 0.0 0.0)) (c:GEAR) (test-show)
            (setvar "INSUNITS" 3) (c:GEAR) (test-show)
            (entmake '((0 . "LINE"))) (test-type 0) (c:GEAREDIT) (command "_.U") (test-show)
            """
        );
        Assert.All(steps, step => Assert.Empty(step.Entities));
        Assert.Contains(
            host.Box.Refused("gear -m 2 -z 2")["error: ".Length..].Trim(),
            steps[0].Text
        );
        Assert.Contains("""--teeth 2\\ \"\\U+00B5: it must be a number""", steps[1].Text);
        Assert.Contains("is unchanged", steps[2].Text);
        Assert.Contains("set INSUNITS", steps[3].Text);
        Assert.Contains("did not make this object", steps[4].Text);
    }

    [Fact]
    public void AProgramThatHasMovedIsLookedForOnPath()
    {
        host.LoseProgram("GearCad.lsp");
        string scenario = $"(test-type {Enter(10)} '(0.0 0.0 0.0)) (c:GEAR) (test-show)";
        var path = Host.PathWithoutProgram();
        Assert.Contains(
            "Install GearCad, then run: gearcad addin install autocad",
            Run(scenario, null, path)[0].Text
        );
        Assert.Equal(
            22,
            Run(
                scenario,
                null,
                ("PATH", AppContext.BaseDirectory + Path.PathSeparator + path.Value)
            )[0].TipRadius
        );
    }

    [Fact]
    public void TheBundleNamesItsLispWhichIsInAsciiWhereverTheProgramIs()
    {
        var entry = XDocument
            .Load(Path.Combine(host.Folder, "PackageContents.xml"))
            .Descendants("ComponentEntry")
            .Single();
        Assert.All(
            File.ReadAllBytes(Path.Combine(host.Folder, entry.Attribute("ModuleName")!.Value)),
            one => Assert.InRange(one, 10, 126)
        );
        File.WriteAllText(
            host.Box["setup.lsp"],
            AutoCadSchema.Of([], [@"C:\Jürgen's files\gearcad.exe"])
        );
        var step = Run(
            """(test-type) (if (= (car gearcad:program) "C:\\Jürgen's files\\gearcad.exe") (princ "same")) (test-show)""",
            "setup.lsp"
        )[0];
        Assert.Contains("same", step.Text);
    }

    private static string Enter(int times) => string.Join(' ', Enumerable.Repeat("\"\"", times));

    private static IEnumerable<double> Numbers(string text) =>
        text.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture));

    [GeneratedRegex("""\((\d+) (?:\. )?(?:"(?<value>[^"]*)"|(?<value>[^()]*))\)""")]
    private static partial Regex GroupPattern();

    // The steps of a scenario end at each test-show, where CMDECHO must be as it was.
    private Step[] Run(
        string scenario,
        string? lisp = null,
        params (string Name, string Value)[] environment
    )
    {
        Directory.CreateDirectory(host.Box["temp files"]);
        File.WriteAllText(host.Box["scenario.lsp"], scenario);
        lisp ??= Path.Combine(host.Folder, "GearCad.lsp");
        var run = host.Run(
            "sbcl",
            ["--script", Outside.Script("autolisp.lisp"), lisp, "scenario.lsp"],
            environment
        );
        Assert.True(run.Exit == 0, run.Error + string.Join('\n', run.Out.Split('\n').TakeLast(15)));
        return [.. run.Out.Split("(SHOWN 1)")[..^1].Select(text => new Step(text))];
    }

    private sealed record Made((int Code, string Value)[] Groups)
    {
        public string Type => this[0];

        public string this[int code] => Groups.First(group => group.Code == code).Value;

        public double Number(int code) => Numbers(this[code]).Single();
    }

    private sealed record Step(string Text)
    {
        public Made[] Entities { get; } =
        [
            .. Text.Split('\n')
                .Where(line => line.StartsWith("(ENTITY", StringComparison.Ordinal))
                .Select(line => new Made([
                    .. GroupPattern()
                        .Matches(line)
                        .Select(match =>
                            (
                                int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture),
                                match.Groups["value"].Value
                            )
                        ),
                ])),
        ];

        public double TipRadius =>
            Entities
                .Where(entity => entity.Type == "ARC" && entity[8] == "OUTLINE")
                .Max(arc => arc.Number(40));

        public Made One(string type) => Assert.Single(Entities, entity => entity.Type == type);
    }
}
