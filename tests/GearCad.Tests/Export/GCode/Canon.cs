using System.Text.RegularExpressions;

namespace GearCad.Tests;

/// <summary>
/// One move of a machine, as points within 0.00002 mm of it, and its heights at start and end.
/// </summary>
internal sealed record Move(bool Rapid, Vec2[] Points, double From, double To, bool On);

/// <summary>The moves that LinuxCNC's interpreter lists for a program.</summary>
internal static partial class Canon
{
    /// <summary>The moves after each comment that starts a cut, by its name, in mm.</summary>
    public static List<(string Name, List<Move> Moves)> Run(Sandbox box, string file)
    {
        Outside.Ok(box, "rs274", "-g", file, "moves.canon");
        List<(string Name, List<Move> Moves)> cuts = [];
        (Vec2 here, double height, double unit, bool on) = (default, 0, 1, false);
        foreach (var call in File.ReadLines(box["moves.canon"]).Select(line => Call().Match(line)))
        {
            var (name, text) = (call.Groups[1].Value, call.Groups[2].Value);
            if (name == "USE_LENGTH_UNITS")
            {
                unit = text.Contains("INCHES") ? 25.4 : 1;
            }

            on = name == "START_SPINDLE_CLOCKWISE" || (on && name != "STOP_SPINDLE_TURNING");
            if (name == "COMMENT" && text.StartsWith("\"Cut: ", StringComparison.Ordinal))
            {
                cuts.Add((text[6..^1], []));
            }
            else if (name is "STRAIGHT_TRAVERSE" or "STRAIGHT_FEED" or "ARC_FEED")
            {
                double[] n = [.. text.Split(',').Select(word => unit * Made.Number(word))];
                (Vec2 end, double to) = (new(n[0], n[1]), n[name == "ARC_FEED" ? 5 : 2]);
                Vec2[] points =
                    name == "ARC_FEED"
                        ? Arc(here, end, new(n[2], n[3]), Math.Sign(n[4]))
                        : [here, end];
                cuts.LastOrDefault()
                    .Moves?.Add(new(name == "STRAIGHT_TRAVERSE", points, height, to, on));
                (here, height) = (end, to);
            }
        }

        return cuts;
    }

    // As in a controller, an arc whose ends meet is a full circle, and one whose radii differ is a
    // spiral.
    private static Vec2[] Arc(Vec2 start, Vec2 end, Vec2 center, int sense)
    {
        double turn = sense * (start - center).AngleTo(end - center);
        double first = start.DistanceTo(center);
        double last = end.DistanceTo(center);
        turn += turn <= 0 ? Math.Tau : 0;
        int steps = (int)Math.Ceiling(turn / Math.Sqrt(8 * 2e-5 / first));
        return
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(i => (double)i / steps)
                .Select(t =>
                    center
                    + Vec2.Polar(
                        first + t * (last - first),
                        (start - center).Angle + sense * t * turn
                    )
                ),
        ];
    }

    [GeneratedRegex(@"N\S* +(\w+)\((.*)\)$")]
    private static partial Regex Call();
}
