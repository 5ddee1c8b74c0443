using static GearCad.Tests.ToolMeasures;

namespace GearCad.Tests;

/// <summary>For gears drawn by lot, each tool is either refused or right.</summary>
public class ToolPropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 6)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_tool_gouges_and_none_leaves_stock_without_saying_so(int seed)
    {
        Random lot = new(seed);
        T Any<T>(params T[] choices) => choices[lot.Next(choices.Length)];
        string profile = Any([
            .. Recipe.Profiles,
            "involute --tool-radius 0",
            "involute --protuberance 0.03 --tip-relief 0.03",
            "involute --pressure-angle 14.5",
            "involute --coast-pressure-angle 27",
            "sine --amplitude 1.6",
        ]);
        string gear =
            Invariant(
                $"-m {Any(0.3, 1, 2.5)} -z {Any(7, 11, 16, 24, 45, 130)} -x {Any(0, 0, -0.3, 0.25)} --profile {profile}"
            ) + Invariant($" --helix-angle {Any(0, 0, 12, -35)} --backlash {Any(0, 0.03)}");
        using Sandbox box = new();
        bool Builds(string line)
        {
            var result = box.Run(line);
            Assert.True(result.Exit is 0 or 2, $"{line}\n{result.Error}");
            return result.Exit == 0;
        }

        void Check(
            string flags,
            Result report,
            Func<Vec2, double> measure,
            IEnumerable<Vec2> points,
            string excuse
        )
        {
            double[] depths = [.. points.Select(measure)];
            bool excused = report.Warnings.Any(warning => warning.Contains(excuse));
            Assert.True(
                depths.Max() < 0.001 && (excused || depths.Min() > -0.001),
                Invariant($"{flags}: from {depths.Min()} to {depths.Max()} mm")
            );
        }

        if (!Builds("gear " + gear))
        {
            return;
        }

        var points = Made.GearPoints(gear, 2);
        BruteForce.AssertWithin(0.001, RackMeasure(gear), points);
        string hob = $"--kind hob {gear} --starts {Any(1, 3)}";
        string wheel = $"--kind form-cutter {gear}";
        string shaper = Invariant(
            $"{gear} --shaper-teeth {Any(14, 25, 60)}{Any("", " --shaper-shift 0.2")}"
        );
        var (hobReport, threads) = Made.Tool(hob);
        Check(
            hob,
            hobReport,
            HobMeasure(hobReport, threads["axial"]),
            points.Where((_, i) => i % 5 == 1),
            "sharpest bend"
        );
        if (Builds("tool --kind shaper -o a.svg " + shaper))
        {
            var (report, measure) = ShaperMeasure(shaper);
            Check(shaper, report, measure, points, "more stock");
            Assert.True(Builds($"cut {shaper} --strokes {Any(1, 4, 30)} -o a.svg"));
        }

        if (Builds("tool -o a.svg --tolerance 0.0005 " + wheel))
        {
            var (report, sections) = Made.Tool(wheel, "0.0005");
            var measure = WheelMeasure(report, [.. sections["axial"]]);
            var gap = Gap(gear, report, 3).ToArray();
            Check(wheel, report, measure, gap, "radial flank");
            Assert.All(gap, point => Assert.True(-measure(point) < report["rootStock"] + 0.001));
        }

        Assert.True(Builds($"cut {gear} --gashes {Any(1, 9)} -o a.html"));
        if (gear.Contains("--helix-angle 0"))
        {
            string diameter = Invariant($"{Any(0.1, 0.7, 1.0) * Made.Number(gear.Split(' ')[1])}");
            if (Builds($"gear {gear} --cutter-diameter {diameter} --step-down 100 -o a.nc"))
            {
                var (report, stock) = GCodeTests.Sweep(
                    "gear " + gear,
                    Made.Number(diameter),
                    "--step-down 100"
                );
                Assert.Equal(stock, report["machining.rootStock"], 0.002);
            }
        }
    }
}
