using System.Text.RegularExpressions;

namespace GearCad.Tests;

/// <summary>
/// Programs are run by LinuxCNC's interpreter, and its moves are swept by the cutter.
/// </summary>
public class GCodeTests
{
    private const double Tolerance = 0.001;

    [Theory]
    [InlineData("gear -m 2 -z 12 -x 0.3 --bore 6 --width 2", 1.2, "--step-down 1")]
    [InlineData(
        "gear -m 2 -z 8 --width 1",
        1,
        "--milling conventional --finish-stock 0 --step-down 1"
    )]
    [InlineData(
        "gear -m 3 -z 14 --profile sine --bolt-holes 3 --bolt-circle 20 --bolt-diameter 1.01 --width 1",
        1,
        "--step-down 1"
    )]
    [InlineData(
        "gear -m 2 -z 15 --profile cycloid --tip-round 0.3 --allowance -0.05",
        0.25,
        "--process wire"
    )]
    [InlineData(
        "gear -m 1 -z 12 --profile hyperbolic --bore 3",
        0.15,
        "--process laser --lead-radius 5"
    )]
    [InlineData(
        "gear -m 2 -z 30 --internal --profile convex-concave --width 1",
        0.3,
        "--step-down 1"
    )]
    [InlineData("gear -m 0.05 -z 12", 0.02, "--process wire")]
    [InlineData("gear -m 100 -z 5 -x 0.3 --addendum 0.6", 20, "--process laser")]
    [InlineData("rack -m 2 -z 4 --width 1", 1.5, "--step-down 1")]
    [InlineData("rack -m 2 -z 3 --profile sine --allowance -0.2", 0.2, "--process laser")]
    [InlineData(
        "gear -m 2 -z 14 --coast-pressure-angle 15 --protuberance 0.04 --tip-relief 0.02",
        0.5,
        "--process laser"
    )]
    [InlineData("sprocket --chain 08B -z 9 --bore 12", 6, "--step-down 10")]
    [InlineData("sprocket --chain 40 -z 11 --form ansi", 0.2, "--process laser")]
    [InlineData("sprocket --chain 16B -z 20 --form evolute --variety -10", 10, "--step-down 20")]
    public void The_swept_cutter_leaves_the_part(string part, double diameter, string flags)
    {
        var (report, stock) = Sweep(part, diameter, flags);
        Assert.InRange(stock, 0, Tolerance);
        Assert.Equal(0, report["machining.rootStock"]);
    }

    [Theory]
    [InlineData("gear -m 2 -z 20 --width 1", 2.3)]
    [InlineData("gear -m 2 -z 9 --tool-radius 0 --width 1", 1.9)]
    [InlineData("rack -m 2 -z 3 --tool-radius 0 --width 1", 1.2)]
    [InlineData("gear -m 2 -z 30 --internal --width 1", 1.65)]
    [InlineData(
        "rack -m 2 -z 3 --pressure-angle 28 --coast-pressure-angle 12 --tool-radius 0 --width 1",
        1.1
    )]
    public void A_cutter_that_misses_the_root_says_how_much_stays_and_what_fits(
        string part,
        double diameter
    )
    {
        var (report, stock) = Sweep(part, diameter, "--step-down 1");
        Assert.True(stock > 5 * Tolerance);
        Assert.Equal(stock, report["machining.rootStock"], Tolerance);
        Assert.Contains(report.Warnings, warning => warning.Contains("stock in the roots"));

        using Sandbox box = new();
        double largest = report["machining.largestCutter"];
        double Stock(double size) =>
            box.Ok(Invariant($"{part} --cutter-diameter {size} --process wire -o a.nc --json"))[
                "machining.rootStock"
            ];
        Assert.Equal(0, Stock(largest));
        Assert.True(Stock(1.02 * largest) > 0);
    }

    [Fact]
    public void In_a_sharp_rack_the_stock_is_that_of_a_circle_in_a_corner()
    {
        using Sandbox box = new();
        var report = box.Ok("rack -m 2 -z 3 --tool-radius 0 --cutter-diameter 1 -o a.nc --json");
        Assert.Equal(0.5 / Math.Sin(Angles.Radians(55)) - 0.5, report["machining.rootStock"], 1e-5);
    }

    [Theory]
    [InlineData("--bore 10 --keyway", 90)]
    [InlineData("--bore 8 --bore-shape square", 90)]
    [InlineData("--bore 8 --bore-shape hexagon", 120)]
    public void Corners_of_a_bore_keep_the_stock_that_is_reported(string bore, double corner)
    {
        var (report, stock) = Sweep($"gear -m 2 -z 14 --width 1 {bore}", 1.5, "--step-down 1");
        double expected = 0.75 / Math.Sin(Angles.Radians(corner / 2)) - 0.75;
        Assert.Equal(expected, stock, Tolerance);
        Assert.Equal(expected, report["machining.cornerStock"], 1e-9);
    }

    [Theory]
    [InlineData("climb", -1)]
    [InlineData("conventional", 1)]
    public void Milling_goes_down_in_steps_and_frees_the_part_last(string milling, int outerSense)
    {
        using Sandbox box = new();
        box.Ok(
            $"gear -m 2 -z 14 --bore 6 --width 2.5 --cutter-diameter 1 --step-down 1 --safe-height 7 --milling {milling} -o a.ngc"
        );
        var cuts = Canon.Run(box, "a.ngc");
        Assert.Equal(
            ["bore, roughing", "bore, finishing", "teeth, roughing", "teeth, finishing"],
            cuts.Select(cut => cut.Name)
        );
        foreach (var (name, moves) in cuts)
        {
            double[] depths = name.EndsWith("roughing", StringComparison.Ordinal)
                ? [-0.8333, -1.6667, -2.5]
                : [-2.5];
            Assert.Equal(
                depths,
                moves.Where(move => !move.Rapid).Select(move => move.To).Distinct()
            );
            Assert.All(moves, move =>
                Assert.True(
                    move.On
                        && (
                            !move.Rapid
                            || (
                                move.To == 7
                                && (move.From == 7 || move.Points[0] == move.Points[^1])
                            )
                        )
                )
            );
            double area = moves
                .Where(move => !move.Rapid)
                .Sum(move => move.Points.Zip(move.Points.Skip(1), (a, b) => a.Cross(b)).Sum());
            Assert.Equal(
                name.StartsWith("bore", StringComparison.Ordinal) ? -outerSense : outerSense,
                Math.Sign(area)
            );

            // After the rapid and the plunge come a line to the arc, the arc and the contour; the
            // way out mirrors them.
            foreach (
                var (first, second) in new[]
                {
                    (moves[3].Points, moves[4].Points),
                    (moves[^4].Points, moves[^3].Points),
                }
            )
            {
                Assert.InRange((first[^1] - first[^2]).AngleTo(second[1] - second[0]), -0.02, 0.02);
            }
        }
    }

    [Fact]
    public void Finishing_goes_down_in_steps_where_roughing_could_not_enter()
    {
        using Sandbox box = new();
        box.Ok(
            "gear -m 2 -z 20 --width 2 --cutter-diameter 2.4 --finish-stock 0.1 --step-down 1 -o a.ngc"
        );
        Assert.Equal(
            [-1, -2],
            Canon
                .Run(box, "a.ngc")[1]
                .Moves.Where(move => !move.Rapid)
                .Select(move => move.To)
                .Distinct()
        );
    }

    [Theory]
    [InlineData("wire")]
    [InlineData("laser")]
    public void A_wire_or_beam_goes_round_once_and_is_off_between_contours(string process)
    {
        using Sandbox box = new();
        box.Ok(
            $"gear -m 1 -z 40 --internal --bolt-holes 2 --bolt-diameter 1.5 --cutter-diameter 0.1 --process {process} -o a.nc"
        );
        var cuts = Canon.Run(box, "a.nc");
        Assert.Equal(["hole 1", "hole 2", "teeth", "rim"], cuts.Select(cut => cut.Name));
        Assert.All(cuts.SelectMany(cut => cut.Moves), move =>
            Assert.True(move.To == 0 && move.On != move.Rapid)
        );
        Assert.Equal(
            process == "wire" ? 8 : 0,
            File.ReadLines(box["moves.canon"]).Count(line => line.Contains("PROGRAM_STOP"))
        );
    }

    [Theory]
    [InlineData("gear -m 2 -z 20 --cutter-diameter 4", "reaches the working flank")]
    [InlineData("sprocket --chain 08B -z 12 --cutter-diameter 500", "reaches the working flank")]
    [InlineData("gear -m 2 -z 20 --cutter-diameter 1 --helix-angle 10", "helical")]
    [InlineData("gear -m 4 -z 20 --cutter-diameter 2.5 --bore 8 --keyway", "keyway")]
    [InlineData("gear -m 4 -z 20 --cutter-diameter 3 --bolt-holes 3 --bolt-diameter 2", "a hole")]
    [InlineData("gear -m 2 -z 20", "G-code needs the diameter")]
    [InlineData("gear -m 2 -z 200 --cutter-diameter 1 --step-down 0.001", "million moves")]
    public void A_refusal_names_a_value_that_works(string line, string cause)
    {
        using Sandbox box = new();
        string message = box.Refused(line + " -o a.ngc");
        Assert.Contains(cause, message);
        var cure = Regex.Match(message, @"works (?:is|with) (--\S+) (\S+)\.\s*$");
        Assert.True(cure.Success, message);
        string cured =
            Regex.Replace(line, cure.Groups[1].Value + @" \S+", "")
            + $" {cure.Groups[1].Value} {cure.Groups[2].Value} -o a.ngc";
        if (!line.Contains("step-down"))
        {
            box.Ok(cured);
        }
    }

    [Fact]
    public void Each_gear_of_a_pair_gets_its_own_program_about_its_own_axis()
    {
        using Sandbox box = new();
        const string Pair =
            "pair -m 2 -z 20 --mate-teeth 30 --cutter-diameter 0.2 --process laser --lead-radius 0";
        Assert.Contains("{part}", box.Refused(Pair + " -o pair.ngc"));
        box.Ok(Pair + " -o {part}.ngc");
        Assert.Equal(
            32.1,
            Canon.Run(box, "mate.ngc")[0].Moves.Max(move => move.Points[^1].Length),
            Tolerance
        );
    }

    [Theory]
    [InlineData("--process wire --step-down 1 -o a.ngc")]
    [InlineData("--laser-power 300 -o a.ngc")]
    [InlineData("-o a.dxf")]
    public void A_setting_without_effect_is_refused(string flags)
    {
        using Sandbox box = new();
        Assert.Contains("no effect", box.Refused("gear -m 2 -z 20 --cutter-diameter 1 " + flags));
    }

    /// <summary>
    /// Asserts that no move gouges, and returns the farthest that any point of the part stays from
    /// the cutter at full depth.
    /// </summary>
    internal static (Result Report, double Stock) Sweep(string line, double diameter, string flags)
    {
        using Sandbox box = new();
        var report = box.Ok(
            Invariant($"{line} --cutter-diameter {diameter} {flags} -o a.ngc --json")
        );
        var part = Made.Outcome(line).Parts[0].Part;
        Vec2[][] contours =
        [
            .. part
                .Holes.Append(part.Rim)
                .OfType<Contour>()
                .Select(contour => contour.Chords(2e-5))
                .Append(part.Outline(2e-5, CurveStyle.Lines))
                .Select(contour =>
                    contour
                        .Segments.Select(segment => segment.Start)
                        .Append(contour.Segments[0].Start)
                        .ToArray()
                ),
        ];
        var cuts = Canon
            .Run(box, "a.ngc")
            .ConvertAll(cut => cut.Moves.FindAll(move => !move.Rapid));
        Boundary[] edges = [.. contours.Select(points => new Boundary(points))];
        var visited = cuts.SelectMany(moves => moves)
            .SelectMany(move =>
                move.Points.Where((_, i) => i % 3 == 0)
                    .Append(move.Points[0].Toward(move.Points[1], 0.5))
            );
        Assert.InRange(
            visited.Distinct().Min(point => edges.Max(edge => edge.Signed(point))) - diameter / 2,
            -Tolerance,
            Tolerance
        );

        double depth = cuts.Min(moves => moves.Min(move => move.To));
        Boundary[] paths =
        [
            .. cuts.Select(moves => new Boundary(
                moves.Where(move => move.To == depth).SelectMany(move => move.Points)
            )),
        ];
        double[] stock =
        [
            .. contours
                .SelectMany(points => points)
                .Select(point => paths.Min(path => Math.Abs(path.Signed(point))) - diameter / 2),
        ];
        Assert.InRange(stock.Min(), -Tolerance, Tolerance);
        return (report, stock.Max());
    }
}
