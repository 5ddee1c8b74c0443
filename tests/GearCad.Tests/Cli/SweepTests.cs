using System.CommandLine.Parsing;
using System.Globalization;

namespace GearCad.Tests;

/// <summary>
/// Every command, from its examples, with parameters changed at random up to and past their limits.
/// </summary>
public class SweepTests
{
    private static readonly byte[] Room = new byte[4 << 20];
    private static readonly string[] Nonsense =
    [
        "",
        "NaN",
        "-1",
        "0",
        "1e308",
        "1e-320",
        "1/0",
        "<b>'\"",
        "auto",
    ];

    [Fact]
    public void Every_design_ends_in_files_or_in_a_refusal_and_its_advice_gives_usable_parts() =>
        Dice.Sweep(150, leastShare: 0.43, (dice, tell) => Advised(Roll(dice), tell));

    // These are nearer to what people type, and draw far more warnings.
    [Fact]
    public void Advice_on_small_and_crowded_gears_gives_usable_parts() =>
        Dice.Sweep(40, leastShare: 0.12, (dice, tell) => Advised(RollTight(dice), tell));

    // This one stops at the bare refusal and checks no accuracy, which makes it fast enough for
    // very long runs.
    [Fact]
    public void Every_part_ends_in_a_valid_file_or_in_a_refusal() =>
        Dice.Sweep(1000, leastShare: 0.57, (dice, tell) =>
        {
            string line = dice.PartLine();
            string extension = dice.Pick(
                ".dxf",
                ".dxf",
                ".svg",
                ".step",
                ".stl",
                ".stl",
                ".3mf",
                ".csv"
            );
            var command = CommandList.Find(line.Split(' ')[0])!;
            var values = ValuesOf(command, line);
            bool isMesh = extension is ".stl" or ".3mf";
            double size = double.Parse(
                values.GetValueOrDefault("module", "4"),
                CultureInfo.InvariantCulture
            );
            double tolerance = Math.Max(
                1e-5,
                isMesh ? size * dice.Scale(0.003, 0.05) : dice.Scale(1e-5, 0.1)
            );
            var style = dice.Pick(
                CurveStyle.Splines,
                CurveStyle.Arcs,
                tolerance > size / 1e4 ? CurveStyle.Lines : CurveStyle.Splines
            );
            var design = new Design(command, values, ["a" + extension])
                .With("tolerance", Values.Text(tolerance))
                .With("curves", style.ToString());
            tell($"{design.CommandLine()} -o {design.Outputs[0]}");
            return Checked(design, tolerance, style);
        });

    // Each of these once failed.
    [Theory]
    [InlineData(
        "gear -m 28.858 -z 18 -x 0.7263630278893238 --profile cycloid --internal",
        0.000055577,
        ".dxf"
    )]
    [InlineData(
        "gear -m 9.1253 -z 18 -x 0.72635973 --profile cycloid --addendum 0.78465 --internal --width 4.56 --end-chamfer 1.99",
        0.27437,
        ".stl"
    )]
    [InlineData(
        "gear -m 200 -z 36 -x 0.7793341695883356 --profile sine --amplitude 2.7346 --tool-radius 0 --internal",
        0.0004838,
        ".dxf"
    )]
    [InlineData(
        "gear -m 50.772 -z 16 --profile convex-concave --helix-angle -30 --addendum 0.6473 --end-chamfer 25.386 --allowance 30.4632",
        1.328,
        ".stl"
    )]
    [InlineData(
        "gear -m 37.791 -z 40 --helix-angle -48.61887 --addendum 0.47503 --dedendum 0.47503 --internal --tip-round 0.117",
        0.1,
        ".csv"
    )]
    [InlineData(
        "rack -m 0.073384 -z 3 --pressure-angle 21.33221 --tool-radius 0.000001 --width 0.3158 --end-chamfer 0.02422",
        0.00025,
        ".stl"
    )]
    [InlineData(
        "rack -m 0.062332 -z 3 --pressure-angle 29.51652 --addendum 0.43468 --dedendum 0.43468 --tool-radius 0 --protuberance 0.0001783",
        0.00005169,
        ".svg"
    )]
    public void A_hard_case_ends_in_a_valid_file(string line, double tolerance, string extension)
    {
        var command = CommandList.Find(line.Split(' ')[0])!;
        var design = new Design(command, ValuesOf(command, line), ["a" + extension]).With(
            "tolerance",
            Values.Text(tolerance)
        );
        Assert.All([CurveStyle.Splines, CurveStyle.Arcs], style =>
            Assert.True(Checked(design, tolerance, style))
        );
    }

    // False for a refusal.
    private static bool Checked(Design design, double tolerance, CurveStyle style)
    {
        Job job;
        try
        {
            job = Runner.Attempt(new(design, new()));
        }
        catch (DesignException refusal)
        {
            Assert.NotNull(design.Command.Find(refusal.Parameter));
            Assert.DoesNotMatch("NaN|∞|Infinity", refusal.Message);
            return false;
        }

        Finish(job);
        if (Path.GetExtension(design.Outputs[0]) is not (".stl" or ".3mf"))
        {
            var part = job.Outcome.Parts[0].Part;
            Shapes.AssertSimple(
                part.Outline(tolerance, style),
                part.ReferenceRadius is null ? 1 : part.Teeth
            );
        }

        return true;
    }

    // False for a refusal.
    private static bool Advised(Design design, Action<string> tell)
    {
        string line = $"{design.CommandLine()} -o {design.Outputs[0]}";
        tell(line);
        var (job, refusal) = Build(ref design);
        if (refusal is not null)
        {
            Assert.Matches(@"^(--|\w).*\.$", refusal.Message.ReplaceLineEndings(" "));
            Assert.DoesNotMatch("NaN(?!:)|∞|Infinity", refusal.Message);
            Assert.Contains(
                string.Join(' ', refusal.Fixes.Select(fix => $"--{fix.Name} {fix.Value}")),
                refusal.Message
            );
        }
        else
        {
            Finish(job!);
        }

        foreach (string message in job?.Outcome.Warnings ?? [refusal!.Message])
        {
            tell($"{line}: {message}");
            foreach (var advised in AdviceRules.Follow(design, message))
            {
                AssertCured(advised, message);
            }
        }

        return refusal is null;
    }

    private static void AssertCured(Design advised, string message)
    {
        var (job, refusal) = Build(ref advised);
        Assert.Null(refusal?.Message);
        Finish(job!);
        AdviceRules.AssertUsable(job!.Outcome);
        string opening = string.Concat(message.TakeWhile(letter => !char.IsAsciiDigit(letter)));
        bool isStillBelowUsual = opening.StartsWith("The contact ratio", StringComparison.Ordinal);
        bool remains = job.Outcome.Warnings.Exists(warning =>
            warning.StartsWith(opening, StringComparison.Ordinal)
        );
        Assert.False(remains && !isStillBelowUsual, "The warning remains.");
    }

    // Told that a flag has no effect, a user leaves it out.
    private static (Job? Job, Refusal? Refusal) Build(ref Design design)
    {
        using CancellationTokenSource patience = new(TimeSpan.FromMinutes(5));
        try
        {
            return (Runner.Plan(design, new() { Cancellation = patience.Token }), null);
        }
        catch (Refusal refusal)
        {
            bool isIdle = refusal.Message.Contains("has no effect", StringComparison.Ordinal);
            if (!isIdle || !design.Values.ContainsKey(refusal.Parameter!))
            {
                return (null, refusal);
            }

            design = design.Without([refusal.Parameter!]);
            return Build(ref design);
        }
    }

    private static Design RollTight(Dice dice)
    {
        double module = dice.Pick(0.3, 0.5, 1, 1.5, 2, 5);
        int teeth = dice.Pick(dice.Whole(5, 18), dice.Whole(12, 60));
        int mate = teeth + dice.Pick(dice.Whole(1, 8), dice.Whole(8, 60));
        string Length(double least, double most) =>
            Values.Text(Math.Round(module * dice.Between(least, most), 1));
        string Number(double least, double most) =>
            Values.Text(Math.Round(dice.Between(least, most), 2));

        string drive = dice.Pick(
            $"gear -z {teeth}",
            $"gear -z {teeth}",
            $"gear -z {mate} --internal",
            $"pair -z {teeth} --mate-teeth {mate}",
            $"pair -z {teeth} --mate-teeth {mate} --center-distance {Length((teeth + mate) / 2.0 - 2, (teeth + mate) / 2.0 + 3)}",
            $"pair -z {teeth} --mate-teeth {mate} --internal",
            $"pair -z {teeth} --rack",
            $"planetary --sun {teeth} --planet {dice.Whole(8, 30)}"
        );
        string[] features =
        [
            $"--bore {Length(teeth / 2.0, teeth)}",
            $"--bore {Length(teeth / 3.0, teeth)} --keyway --hub-diameter {Length(teeth / 2.0, teeth)}",
            $"--bolt-holes {dice.Whole(3, 12)} --bolt-diameter {Length(2, 8)}",
            $"--tip-diameter {Length(teeth - 1, teeth + 5)}",
            $"--shift {Number(-1, 1.3)}",
            $"--pressure-angle {dice.Pick(14, 15, 25, 30, 35)}",
            $"--addendum {Number(0.3, 1.5)}",
            $"--dedendum {Number(0.8, 1.6)}",
            $"--backlash {Length(0, 1.5)}",
            $"--tool-radius {Number(0.2, 0.6)}",
        ];
        string size = dice.Chance(0.1) ? "" : $"-m {Values.Text(module)}";
        var command = CommandList.Find(drive.Split(' ')[0])!;
        var values = ValuesOf(
            command,
            $"{drive} {size} {dice.Pick(features)} {dice.Pick([.. features, "", "", ""])}"
        );
        return new(command, values, [dice.Pick("a.dxf", "a.dxf", "a.toml")]);
    }

    private static void Finish(Job job)
    {
        Assert.DoesNotMatch("NaN|∞|Infinity", Json.Of(job.Outcome));
        foreach (var file in job.Files)
        {
            // The largest files take too long for a sweep, so the stream fills up as a disk would.
            using MemoryStream stream = new(Room, writable: true);
            try
            {
                file.Write(stream);
            }
            catch (NotSupportedException)
            {
                continue;
            }

            Assert.True(stream.Position > 0, $"{file.Path} is empty.");
            if (
                file.Path.EndsWith(".stl", StringComparison.Ordinal)
                && job.Outcome.Parts.Count == 1
                && stream.Position < 2_000_000
            )
            {
                new Stl(Room[..(int)stream.Position]).AssertSolid();
            }
        }
    }

    private static Dictionary<string, string> ValuesOf(Command command, string line)
    {
        string[] words = [.. CommandLineParser.SplitCommandLine(line).Skip(1), "--json"];
        Dictionary<string, string> values = [];
        foreach (var (flag, next) in words.Zip(words.Skip(1)))
        {
            if (
                command.Parameters.FirstOrDefault(p => flag == p.Flag || flag == $"-{p.Alias}")
                    is { } given
                && (given.Kind != ValueKind.File || given.Words.Contains(next))
            )
            {
                values[given.Name] =
                    given.Kind == ValueKind.Switch && next is not ("True" or "False")
                        ? "true"
                        : next;
            }
        }

        return values;
    }

    private static Design Roll(Dice dice)
    {
        // A search is many pairs, measurements take no advice, and an inverse starts from a file.
        // Each has a sweep of its own.
        var command = dice.Pick([
            .. CommandList.All.Where(c =>
                c.Name is not ("search" or "identify")
                && !c.Parameters.Any(p => p is { Kind: ValueKind.File, Required: true })
            ),
        ]);
        var values = ValuesOf(command, dice.Pick([.. command.Examples]));
        var format = dice.Pick([.. command.Formats]);
        foreach (
            var idle in command
                .Formats.SelectMany(f => f.Parameters)
                .Where(p => format.Parameters.All(own => own.Name != p.Name))
        )
        {
            values.Remove(idle.Name);
        }

        Parameter[] open =
        [
            .. command.Parameters.Where(p => p.Group != "Output"),
            .. format.Parameters,
        ];
        foreach (
            var parameter in Enumerable
                .Range(0, dice.Whole(1, 3))
                .Select(_ => dice.Pick(open))
                .Concat(format.Parameters.Where(p => p.Required))
        )
        {
            values[parameter.Name] = Value(
                dice,
                parameter,
                values.GetValueOrDefault(parameter.Name)
            );
        }

        return new(command, values, ["a" + format.Extensions[0]]);
    }

    private static string Value(Dice dice, Parameter parameter, string? current)
    {
        if (dice.Chance(0.03))
        {
            return dice.Pick(Nonsense);
        }

        if (parameter is not { IsNumeric: true, Range: { } range })
        {
            return parameter.Kind == ValueKind.Switch
                ? dice.Pick("true", "true", "false")
                : dice.Pick([.. parameter.Words.DefaultIfEmpty(parameter.Example ?? "x")]);
        }

        double usual = double.TryParse(
            current ?? parameter.Example ?? parameter.Default,
            CultureInfo.InvariantCulture,
            out double parsed
        )
            ? parsed
            : 20;
        double Near() =>
            usual == 0 ? dice.Pick(-1, 1, 1) * dice.Scale(1e-6, 2) : usual * dice.Scale(0.2, 5);
        double value = dice.Chance(0.2) ? dice.Pick(range.Least, range.Most) : Near();
        return Values.Text(parameter.Kind == ValueKind.Integer ? Math.Round(value) : value);
    }
}
