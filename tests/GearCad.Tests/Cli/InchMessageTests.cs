using System.Globalization;
using System.Text.RegularExpressions;

namespace GearCad.Tests;

/// <summary>
/// With <c>--units inch</c>, every length in a message is in inches and nothing else changes. A
/// figure is known for a length because it doubles when the design does.
/// </summary>
public partial class InchMessageTests
{
    [Theory]
    [InlineData("gear -m 2 -z 8")]
    [InlineData("gear -m 2 -z 8 -x 1.5")]
    [InlineData("gear -m 2 -z 10 -x 0.65")]
    [InlineData("gear -m 2 -z 20 --bore 40")]
    [InlineData("gear -m 2 -z 20 --bore 10 --bore-flat 11")]
    [InlineData("gear -m 2 -z 20 --bore 10 --keyway-width 9.9 --keyway-depth 1")]
    [InlineData("gear -m 2 -z 20 --tip-diameter 30")]
    [InlineData("gear -m 2 -z 20 --tip-round 3")]
    [InlineData("gear -m 2 -z 60 --helix-angle 40 --width 3 --span-teeth 14")]
    [InlineData("gear -m 2 -z 20 --lead 50")]
    [InlineData("gear -m 2 -z 60 --internal --rim-diameter 100")]
    [InlineData("pair -m 2 -z 20 --mate-teeth 40 --center-distance 90")]
    [InlineData("pair -m 2 -z 20 --mate-teeth 40 --dedendum 1.02")]
    [InlineData("pair -m 2 -z 20 --mate-teeth 40 --profile sine -x 0.3 --mate-shift 0.3")]
    [InlineData("tool --kind shaper -m 2 -z 60 --shaper-teeth 14")]
    [InlineData("sprocket --pitch 10 --roller-diameter 9 --inner-width 5 -z 20")]
    [InlineData("sprocket --pitch 10 --roller-diameter 6 --inner-width 5 -z 20 --width 6")]
    public void The_lengths_in_a_message_are_converted(string line) =>
        Assert.True(Compare(line) > 0, "No message has a length in it.");

    [Fact]
    public void So_are_those_of_any_part() => Dice.Sweep(150, leastShare: 0.29, (dice, tell) =>
        {
            string line = dice.PartLine();
            tell(line);

            // What counts here is a message with a length, which a plain design need not have.
            dice.MustBuildIf(false);
            return Compare(line) > 0;
        });

    [Theory]
    [InlineData("gear -m 2 -z 20 --tip-round 1in", "--tip-round")]
    [InlineData("gear -m 2 -z 20 --tip-chamfer 1in", "--tip-chamfer")]
    [InlineData(
        "gear -m 2 -z 20 --bore 0.4in --keyway-depth 1mm --keyway-width 1in",
        "--keyway-width"
    )]
    public void A_limit_in_inches_works_when_it_is_typed(string line, string flag)
    {
        using Sandbox box = new();
        string limit = Inches().Match(box.Refused(line + " --units inch")).Groups[1].Value;
        box.Ok(line.Replace($"{flag} 1in", $"{flag} {limit}in"));
    }

    // The number of lengths that were converted.
    private static int Compare(string line)
    {
        string[] inMm = Messages(line, 1, "mm");
        string[] inInches = Messages(line, 1, "inch");
        string[] doubled = Messages(line, 2, "mm");
        Assert.Equal(inMm.Length, inInches.Length);
        string? Twin(string message) =>
            Array.Find(doubled, other => Wording(other) == Wording(message));
        return inMm.Zip(inInches, (mm, inch) => CompareFigures(mm, inch, Twin(mm) ?? mm)).Sum();
    }

    private static int CompareFigures(string inMm, string inInches, string doubled)
    {
        var (metric, inch, twice) = (Figures(inMm), Figures(inInches), Figures(doubled));
        Assert.Equal(metric.Length, inch.Length);
        foreach (var (mm, shown, larger) in metric.Zip(inch, twice))
        {
            if (shown.Unit == "in")
            {
                double perUnit = mm.Unit == "µm" ? 25_400 : 25.4;
                Assert.Equal(mm.Value, perUnit * shown.Value, mm.Grain + perUnit * 1e-4);
                continue;
            }

            // A figure of a digit or two may double by chance.
            bool doubles =
                mm.Value > 20 * mm.Grain && Math.Abs(larger.Value - 2 * mm.Value) <= 3 * mm.Grain;
            bool isLength = doubles || shown.Unit.Length > 0;
            Assert.False(isLength && !inMm.Contains("module would be"), inInches);
            Assert.Equal(mm.Value, shown.Value);
        }

        return inch.Count(figure => figure.Unit == "in");
    }

    // The warnings, or the cause of the refusal.
    private static string[] Messages(string line, double scale, string units)
    {
        string[] words = [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--json"];
        var command = CommandList.Find(words[0])!;
        var design = new Design(command, new Dictionary<string, string>(), []).With("units", units);
        foreach (var (flag, next) in words.Zip(words.Skip(1)))
        {
            if (
                command.Parameters.FirstOrDefault(p => flag == p.Flag || flag == $"-{p.Alias}") is
                { } given
            )
            {
                design = design.With(given.Name, Scaled(given, next, scale));
            }
        }

        try
        {
            return [.. Runner.Attempt(new(design, new())).Outcome.Warnings];
        }
        catch (DesignException fault)
        {
            return [fault.Cause.ToString(design.Inches)];
        }
    }

    private static string Scaled(Parameter parameter, string text, double scale) =>
        parameter switch
        {
            { Kind: ValueKind.Switch } => Values.Truth(text) == false ? "false" : "true",
            { Unit: Units.Millimetres } => Values.Text(scale * Values.AsWritten(parameter, text)),
            _ => text,
        };

    private static string Wording(string message) => Number().Replace(message, "#");

    private static (double Value, double Grain, string Unit)[] Figures(string message) =>
        [
            .. Number()
                .Matches(message)
                .Select(figure =>
                    (
                        double.Parse(figure.Groups[1].Value, CultureInfo.InvariantCulture),
                        Math.Pow(10, -figure.Groups[2].Length),
                        figure.Groups[3].Value
                    )
                ),
        ];

    [GeneratedRegex(@"(\d+(?:\.(\d+))?)(?: ?(mm|µm|in)\b)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"([\d.]+) in\b")]
    private static partial Regex Inches();
}
