using System.Globalization;

namespace GearCad.Tests;

/// <summary>
/// What a command line makes: its exact parts, and a tool's points as its table gives them.
/// </summary>
internal static class Made
{
    /// <summary>
    /// The outcome of a command whose flags are all long or one of -m, -z and -x.
    /// </summary>
    public static Outcome Outcome(string line)
    {
        string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var command = CommandList.All.Single(one => one.Name == words[0]);
        Dictionary<string, string> values = [];
        for (int i = 1; i < words.Length; i++)
        {
            var parameter = command.Parameters.Single(p =>
                p.Flag == words[i] || $"-{p.Alias}" == words[i]
            );
            values[parameter.Name] = parameter.Kind == ValueKind.Switch ? "true" : words[++i];
        }

        return Runner.Plan(new(command, values, []), new()).Outcome;
    }

    /// <summary>Points all along one pitch of the gear with these flags.</summary>
    public static Vec2[] GearPoints(string flags, int steps) =>
        [
            .. Outcome("gear " + flags)
                .Parts[0]
                .Part.ToothProfile.Pieces.SelectMany(piece => Shapes.Points(piece.Curve, steps)),
        ];

    /// <summary>
    /// A tool's report, and the points of each section in its table, whose chords are true to the
    /// tolerance.
    /// </summary>
    public static (Result Report, ILookup<string, Vec2> Sections) Tool(
        string flags,
        string tolerance = "0.00001"
    )
    {
        using Sandbox box = new();
        var report = box.Ok($"tool {flags} --tolerance {tolerance} -o tool.csv --json");
        var rows = File.ReadLines(box["tool.csv"]).Skip(1).Select(line => line.Split(','));
        return (
            report,
            rows.ToLookup(row => row[^1], row => new Vec2(Number(row[0]), Number(row[1])))
        );
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>One pitch along X with the pitches before and after it.</summary>
    public static IEnumerable<Vec2> Repeated(IEnumerable<Vec2> points, double pitch) =>
        Enumerable
            .Range(-1, 3)
            .SelectMany(i => points.SkipLast(1).Select(point => point + new Vec2(i * pitch, 0)));
}
