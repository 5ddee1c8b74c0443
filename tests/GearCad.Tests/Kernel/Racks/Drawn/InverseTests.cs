using static GearCad.Tests.RackModels;

namespace GearCad.Tests;

/// <summary>From a tooth to the rack that cuts it.</summary>
public sealed class InverseTests(ITestOutputHelper output) : IDisposable
{
    private readonly Sandbox box = new();

    public static TheoryData<string, string, string, string> Trips =>
        [
            .. Recipe.Profiles.Select(profile =>
                ("--teeth 20", "--profile " + profile, "g.csv", "r.dxf")
            ),
            .. Recipe.Profiles.Select(profile =>
                ("--teeth 33", "--profile " + profile, "g.dxf --tolerance 0.0003", "r.csv")
            ),
            ("--teeth 9", "--tool-radius 0.25", "g.csv", "r.dxf"),
            ("--teeth 30", "--tool-radius 0", "g.csv", "r.dxf"),
            (
                "--teeth 14 --shift 0.4 --helix-angle 25",
                "--backlash 0.1",
                "g.csv --points gear",
                "r.dxf"
            ),
            (
                "--teeth 40 --shift -0.3",
                "--pressure-angle 30 --coast-pressure-angle 18",
                "g.csv",
                "r.dxf"
            ),
            (
                "--teeth 150",
                "--protuberance 0.03 --tip-relief 0.02",
                "g.dxf --tolerance 0.0001 --units inch",
                "r.dxf"
            ),
        ];

    public void Dispose() => box.Dispose();

    [Theory]
    [MemberData(nameof(Trips))]
    public void A_gear_comes_back_through_its_rack_within_a_micrometre(
        string size,
        string cutter,
        string gear,
        string rack
    )
    {
        box.Ok($"gear -m 2 {size} {cutter} -o {gear}");
        Assert.Empty(
            box.Ok($"inverse -m 2 {size} --flank {gear.Split(' ')[0]} -o {rack} --json").Warnings
        );
        double distance = Distance(
            Gear.Generate(Spec(box, $"{size} {cutter}")).Tooth,
            Gear.Generate(Spec(box, $"{size} --profile {rack}")).Tooth
        );
        output.WriteLine(Invariant($"{size} {cutter} {gear}: {1000 * distance:0.00} µm"));
        Assert.InRange(distance, 0, 0.001);
    }

    [Theory]
    [InlineData("involute")]
    [InlineData("sine")]
    [InlineData("convex-concave")]
    public void The_rack_gives_a_hob_and_a_mate_that_meshes_with_the_original(string profile)
    {
        box.Ok($"gear -m 2 -z 24 --profile {profile} -o g.csv");
        box.Ok("inverse -m 2 -z 24 --flank g.csv -o r.dxf");
        box.Ok("tool --kind hob -m 2 -z 24 --hob-diameter 63 --profile r.dxf -o hob.dxf");
        box.Ok("pair -m 2 -z 24 --mate-teeth 37 --profile r.dxf -o pair.dxf");
        var (least, most) = Gaps(
            new Recipe(profile, 24).Spec,
            new(Spec(box, "--teeth 24 --profile r.dxf").Rack.ForMate(), 2, 37)
        );
        Assert.InRange(least, -0.001, 0.001);
        Assert.InRange(most, -0.001, 0.001);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0, -1)]
    [InlineData(Math.PI / 2, 1)]
    public void One_involute_flank_gives_a_straight_rack(double axis, int side)
    {
        double Half(double r) =>
            Math.PI / 120
            + Angles.Involute(Math.PI / 9)
            - Angles.Involute(Math.Acos(60 * Math.Cos(Math.PI / 9) / r));
        File.WriteAllText(
            box["f.csv"],
            Table(
                Enumerable
                    .Range(0, 41)
                    .Select(i => 58 + i / 10.0)
                    .Select(r => Vec2.Polar(r, axis + side * Half(r))),
                6
            )
        );
        var result = box.Ok("inverse -m 2 -z 60 --flank f.csv --json");
        Assert.Equal(20, result["pressureAngle"], 0.002);
        Assert.Equal(116, result["rootDiameter"], 0.001);

        // An involute that runs right down to the root leaves no room for the trochoid of the
        // cutter's tip.
        Assert.Equal(116, result["uncut.0.fromDiameter"], 0.01);
        Assert.InRange(result["uncut.0.toDiameter"], 116.05, 117.2);
    }

    [Fact]
    public void A_groove_in_the_flank_is_named()
    {
        box.Ok("gear -m 2 -z 30 --tolerance 0.00001 -o g.csv");
        var points = File.ReadLines(box["g.csv"])
            .Skip(1)
            .Select(line => line.Split(',').Take(2).Select(Number).ToArray())
            .Select(xy => new Vec2(xy[0], xy[1]));
        double Groove(double radius) =>
            Math.Abs(radius - 31.2) < 0.2
                ? 0.05 * Math.Pow(Math.Cos((radius - 31.2) / 0.4 * Math.PI), 2)
                : 0;
        File.WriteAllText(
            box["f.csv"],
            Table(points.Select(p => p.Y < 0 ? p.Rotated(Groove(p.Length) / p.Length) : p))
        );
        var result = box.Ok("inverse -m 2 -z 30 --flank f.csv -o r.csv --json");
        Assert.Contains("No rack can cut the right flank", Assert.Single(result.Warnings));

        // The groove runs from 62 to 62.8 mm, and a rack can follow its shallow edges and dip part
        // of the way in.
        Assert.InRange(result["uncut.0.fromDiameter"], 62, 62.25);
        Assert.InRange(result["uncut.0.toDiameter"], 62.55, 62.8);
        Assert.InRange(result["uncut.0.stock"], 0.015, 0.05);

        // That rack bends sharply to and fro. What it cuts stays within the groove's depth of the
        // plain involute.
        box.Ok("gear -m 2 -z 30 --profile r.csv -o cut.csv");
        var flank = File.ReadLines(box["cut.csv"])
            .Where(line => line.Contains(",flank,"))
            .Select(line => line.Split(',').Take(2).Select(Number).ToArray())
            .Select(xy => new Vec2(xy[0], xy[1]));
        double pressure = Angles.Radians(20);
        double baseRadius = 30 * Math.Cos(pressure);
        Assert.All(flank.Where(p => p.Length > 29), p =>
        {
            double half =
                Math.PI / 60
                + Angles.Involute(pressure)
                - Angles.Involute(Math.Acos(baseRadius / p.Length));
            Assert.InRange(p.Length, 29, 32 + 1e-9);
            Assert.InRange(p.Length * (Math.Abs(p.Angle) - half), -0.052, 0.002);
        });
    }

    [Fact]
    public void A_wrong_size_is_refused_with_one_that_works()
    {
        box.Ok("gear -m 2 -z 30 -o g.dxf");
        Assert.Contains("--teeth 30.", box.Refused("inverse -m 2 -z 31 --flank g.dxf -o r.dxf"));
        Assert.Contains("--module 2.", box.Refused("inverse -m 3 -z 30 --flank g.dxf -o r.dxf"));
        Assert.Contains("required", box.Refused("inverse -m 2 -z 30"));
    }

    private static double Number(string text) =>
        double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
}
