using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GearCad.Tests;

/// <summary>
/// Follows the advice in a message as a user would, and judges the result by its reported figures,
/// with rules of its own.
/// </summary>
internal static partial class AdviceRules
{
    private const double Slack = 1e-5;

    // ISO 54, and the series of DIN 780 below it.
    // csharpier-ignore
    private static readonly double[] Modules =
    [
        0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.12, 0.14, 0.15, 0.16, 0.18, 0.2, 0.22, 0.25, 0.28, 0.3,
        0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1, 1.125, 1.25,
        1.375, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 8, 9, 10, 11, 12,
        14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50,
    ];

    private static readonly double[] PressureAngles = [14.5, 20, 25, 30];

    /// <summary>Each piece of advice in a message, as the design that follows it.</summary>
    public static IEnumerable<Design> Follow(Design design, string message)
    {
        foreach (Match advice in Changes().Matches(message))
        {
            string[] words = advice
                .Groups["flags"]
                .Value.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            var changes = words
                .Chunk(2)
                .Select(pair => (Name: pair[0][2..], Text: pair[1]))
                .ToList();
            changes.ForEach(change => AssertRound(design.Command, change.Name, change.Text));
            yield return changes.Aggregate(design, (cured, change) =>
                cured.With(change.Name, change.Text)
            );
        }

        foreach (Match advice in Omission().Matches(message))
        {
            yield return design.Without([advice.Groups["name"].Value]);
        }
    }

    /// <summary>Asserts that someone could use every part of an outcome.</summary>
    public static void AssertUsable(Outcome outcome)
    {
        var report = JsonNode.Parse(Json.Of(outcome))!.AsObject();
        double? module = Number(report, "module");
        foreach (var figures in Objects(report))
        {
            AssertTeeth(figures, module);
            AssertWalls(figures, module);
            Assert.False(Number(figures, "totalContactRatio") < 1, "The contact ratio is below 1.");
            Assert.Equal("none", (string?)figures["interference"] ?? "none");
            Assert.False(Number(figures, "tipClearance") < 0.09 * module, "There is no clearance.");
        }
    }

    private static void AssertTeeth(JsonObject gear, double? module)
    {
        double? depth = (Number(gear, "tipDiameter") - Number(gear, "rootDiameter")) / 2;
        Assert.False(
            Math.Abs(depth ?? double.NaN) / module < 1.5 - Slack,
            "The teeth are stunted."
        );
        Assert.False(Number(gear, "tipThickness") / module < 0.2 - Slack, "The tips are thin.");
    }

    // An allowance moves the surfaces, and the report gives them without it.
    private static void AssertWalls(JsonObject part, double? module)
    {
        double? root = Number(part, "rootDiameter");
        double? least =
            0.7 * (module ?? Number(part, "pitch") / Math.PI)
            - 2 * Math.Abs(Number(part, "allowance") ?? 0);
        Assert.False((root - Number(part, "bore")) / 2 < least, "The bore leaves no wall.");
        Assert.False((Number(part, "rimDiameter") - root) / 2 < least, "The rim is thin.");
    }

    private static void AssertRound(Command command, string name, string text)
    {
        bool inInches = text.EndsWith("in", StringComparison.Ordinal);
        double value = double.Parse(inInches ? text[..^2] : text, CultureInfo.InvariantCulture);
        string digits = text.Replace(".", "").Trim('-', '0', 'i', 'n');
        bool isRound = name switch
        {
            "module" => Modules.Contains(value),
            "pressure-angle" when command.Find("module") is not null => PressureAngles.Contains(
                value
            ),
            "ratio" => true,
            _ when inInches => value * 64 % 1 == 0
                || Math.Round(value, 4) == value
                || digits.Length <= 2,
            _ => Math.Round(value, 2) == value || digits.Length <= 2,
        };
        Assert.True(isRound, $"--{name} {text} is not a value that anyone would choose.");
    }

    // A comparison's rows are other designs than the one that was asked for.
    private static IEnumerable<JsonObject> Objects(JsonObject parent) =>
        parent
            .Select(entry => entry.Value)
            .OfType<JsonObject>()
            .SelectMany(Objects)
            .Prepend(parent);

    private static double? Number(JsonObject figures, string name) =>
        figures[name] is JsonValue value && value.TryGetValue(out double number) ? number : null;

    [GeneratedRegex(
        @"(?:works is|(?:It|also) works with|So does)(?<flags>(?: --[\w-]+ -?[\d.]*\d(?:in)?)+)\."
            + @"|(?<flags>(?: --[\w-]+ -?[\d.]*\d(?:in)?)+) avoids that"
    )]
    private static partial Regex Changes();

    [GeneratedRegex(@"(?:It works without|Leaving out) --(?<name>[\w-]+)")]
    private static partial Regex Omission();
}
