using System.Text;
using static GearCad.Tests.RackModels;

namespace GearCad.Tests;

/// <summary>Files as people save them, files with faults, and files damaged at random.</summary>
public sealed class ProfileFileTests : IDisposable
{
    private static readonly Vec2[] Side = Straight(20, 0.3, 10);
    private static readonly Vec2[] Half =
    [
        new(0, 2.5),
        .. Enumerable.Reverse(Side),
        new(Math.PI, -2.5),
    ];
    private static readonly string Clean = Table(Half);
    private static readonly Vec2 Center = Side[0] + new Vec2(0, 0.6);

    private static readonly Dictionary<string, Func<string>> Saved = new()
    {
        ["semicolons and decimal commas"] = () => Clean.Replace(',', ';').Replace('.', ','),
        ["tabs"] = () => Clean.Replace(',', '\t'),
        ["spaces"] = () => Clean.Replace(",", "   "),
        ["spaces and decimal commas"] = () => Clean.Replace(',', ' ').Replace('.', ','),
        ["title and blank rows"] = () =>
            "Rack 7, module 2\r\n\r\n" + Clean.Replace("\n", "\r\n,\r\n"),
        ["no header"] = () => Clean[4..],
        ["numbered rows"] = () =>
            string.Concat(Half.Select((p, i) => Invariant($"{i + 1},{p.X},{p.Y}\n"))),
        ["y before x"] = () => "Y [mm],X [mm]\n" + Table(Half.Select(p => new Vec2(p.Y, p.X)))[4..],
        ["reversed"] = () => Table(Enumerable.Reverse(Half)),
        ["the other half, elsewhere"] = () => Table(Half.Select(p => p with { X = 40 - p.X })),
        ["repeated points"] = () => Table(Half.SelectMany(p => new[] { p, p })),
        ["a whole pitch"] = () => Table(Whole(Side, Side)),
        ["a whole pitch from the pitch line"] = () =>
            Table([
                new(Math.PI / 2, 0),
                .. Half[2..],
                .. Enumerable.Reverse(Half[1..^1]).Select(p => p with { X = Pitch - p.X }),
                Half[1] + new Vec2(Pitch, 0),
                new(2.5 * Math.PI, 0),
            ]),
        ["inches, unstated"] = () => Table(Half.Select(p => p / 25.4), 11),
        ["inches, stated"] = () => "x (in),y (in)\n" + Table(Half.Select(p => p / 25.4), 11)[4..],
        ["pieces in any order"] = () =>
            Dxf(Round, Line(Half[1], Half[0]), Line(Half[^1], Side[0]), Line(Half[1], Half[2])),
        ["a pitch line, text and a piece drawn twice"] = () =>
            Dxf(
                Line(new(-1, 0), new(5, 0)),
                "TEXT|10|0|20|0|1|rack",
                Lines,
                Round,
                Line(Half[2], Half[1])
            ),
        ["a mirrored arc"] = () =>
            Dxf(
                Lines,
                Invariant(
                    $"ARC|10|{-Center.X}|20|{Center.Y}|40|0.6|50|270|51|340|210|0|220|0|230|-1"
                )
            ),
        ["an ellipse"] = () =>
            Dxf(
                Lines,
                Invariant(
                    $"ELLIPSE|{At(10, Center)}|11|0.6|21|0|40|1|41|{Math.PI * 10 / 9}|42|{Math.PI * 1.5}"
                )
            ),
        ["a rational spline"] = () =>
            Dxf(
                Lines,
                Invariant(
                    $"SPLINE|71|2|40|0|40|0|40|0|40|1|40|1|40|1|41|1|41|{Math.Cos(Math.PI * 35 / 180)}|41|1|"
                )
                    + $"{At(10, Side[0])}|{At(10, Side[0] - new Vec2(0.6 * Math.Tan(Math.PI * 35 / 180), 0))}|{At(10, Side[^2])}"
            ),
        ["a polyline with a bulge"] = () =>
            Dxf(
                $"LWPOLYLINE|70|0|{At(10, Half[0])}|{At(10, Half[1])}|{At(10, Half[2])}|"
                    + Invariant(
                        $"42|{Math.Tan(Math.PI * 17.5 / 180)}|{At(10, Side[0])}|{At(10, Half[^1])}"
                    )
            ),
        ["an old polyline of chords"] = () =>
            Dxf(["POLYLINE|66|1|10|0|20|0", .. Half.Select(p => "VERTEX|" + At(10, p)), "SEQEND"]),
    };

    private readonly Sandbox box = new();

    public static TheoryData<string> Forms => [.. Saved.Keys];

    private static string Round => $"ARC|{At(10, Center)}|40|0.6|50|200|51|270";

    private static string Lines =>
        $"{Line(Half[0], Half[1])}|0|{Line(Half[1], Half[2])}|0|{Line(Side[0], Half[^1])}";

    public void Dispose() => box.Dispose();

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_gives_the_rack_that_was_drawn(string form) =>
        AssertStandard(Encoding.UTF8.GetBytes(Saved[form]()));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void So_does_every_encoding(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        AssertStandard([.. encoding.GetPreamble(), .. encoding.GetBytes(Clean)]);
        AssertStandard([.. encoding.GetPreamble(), .. encoding.GetBytes(Dxf(Lines, Round))]);
    }

    [Fact]
    public void A_spline_through_fit_points_follows_them()
    {
        File.WriteAllText(
            box["r.dxf"],
            Dxf(
                "SPLINE|71|3|12|1|22|0|13|1|23|0|"
                    + string.Join('|', Sine(60).Select(p => At(11, p)))
            )
        );
        Assert.InRange(
            Distance(
                Gear.Generate(Spec(box, "--teeth 24 --profile r.dxf")).Tooth,
                Gear.Generate(new(Rack.Sine(), 2, 24)).Tooth
            ),
            0,
            1e-4
        );
    }

    [Theory]
    [InlineData("x,y\n0,2.5\n0.66,2.5\n2.48,oops\n3.14,-2.5", "line 4: y is not a number")]
    [InlineData("x,y\n0,?\n0.66,2.5\n2.48,-2.5\n3.14,-2.5", "line 2: y is not a number")]
    [InlineData("0,2.5\n0.66,2.5\n2.48\n3.14,-2.5", "line 3: y is missing")]
    [InlineData("x,y\n0,2,5\n0,66,2,5\n2,48,-2,5", "line 2: commas separate")]
    [InlineData("0,2.5\n2.48,-2.5\n0.66,2.5\n3.1416,-2.5", "line 3: x turns back")]
    [InlineData("0,2.5\n1.5,2.5\n1.5,-2.5\n3.1416,-2.5", "is upright")]
    [InlineData("0,5\n0.1,5\n0.5,0\n3.1416,0", "must cross their pitch line")]
    [InlineData("0,1.25\n0.33,1.25\n1.24,-1.25\n1.5708,-1.25", "--module 1.")]
    [InlineData("0,2.5\n0.66,2.5\n2.48,-2.5\n3.8,-2.5\n5,1", "line 5: the profile is neither")]
    [InlineData("", "no row with two numbers")]
    [InlineData("0\nSECTION\n2\nENTITIES\n0\nLINE\n10\nx\n", "line 8")]
    [InlineData(
        "0\nSECTION\n2\nENTITIES\n0\nINSERT\n0\nENDSEC\n0\nEOF\n",
        "line 6: the block that is inserted here has no curves"
    )]
    [InlineData("AutoCAD Binary DXF\r\n", "save it as ASCII DXF")]
    public void A_fault_is_named_with_its_line(string text, string words)
    {
        File.WriteAllText(box["r.txt"], text);
        Assert.Contains(words, box.Refused("gear -m 2 -z 24 --profile r.txt -o a.dxf"));
    }

    [Fact]
    public void A_gap_a_missing_file_and_an_idle_flag_are_refused()
    {
        File.WriteAllText(
            box["r.dxf"],
            Dxf(
                Line(Half[0], Half[1]),
                Line(Half[1], Half[1].Toward(Half[2], 0.99)),
                Round,
                Line(Side[0], Half[^1])
            )
        );
        Assert.Contains("close the gap", box.Refused("gear -m 2 -z 24 --profile r.dxf"));
        Assert.Contains(
            "--profile none.csv: there is no such file",
            box.Refused("gear -m 2 -z 24 --profile none.csv")
        );
        Assert.Contains(
            "the nearest is involute",
            box.Refused("gear -m 2 -z 24 --profile involut")
        );
        File.WriteAllText(box["r.dxf"], Dxf(Lines, Round));
        Assert.Contains(
            "--dedendum has no effect",
            box.Refused("gear -m 2 -z 24 --profile r.dxf --dedendum 1.3")
        );
    }

    [Theory]
    [InlineData("a whole pitch")]
    [InlineData("a rational spline")]
    [InlineData("a polyline with a bulge")]
    [InlineData("pieces in any order")]
    [InlineData("gear")]
    public void A_damaged_file_is_built_or_refused(string form)
    {
        string[] junk =
        [
            "",
            "0",
            "-1",
            "1e308",
            "1e-300",
            "NaN",
            "2.5",
            "\"",
            "x",
            "0.0001",
            "99999",
            "10",
            "42",
            "EOF",
        ];
        box.Ok("gear -m 2 -z 24 -o gear.csv");
        string text = form == "gear" ? File.ReadAllText(box["gear.csv"]) : Saved[form]();
        Random random = new(form.Length);
        for (int round = 0; round < (form == "gear" ? 16 : 60); round++)
        {
            List<string> lines = [.. text.Split('\n')];
            int at = random.Next(lines.Count);
            int other = random.Next(lines.Count);
            string[] cells = lines[at].Split(',');
            int cell = random.Next(Math.Min(2, cells.Length));
            cells[cell] =
                round % 2 == 0
                    ? junk[random.Next(junk.Length)]
                    : cells[cell]
                        .Replace((char)('0' + random.Next(10)), (char)('0' + random.Next(10)));
            if (round % 5 == 4)
            {
                (lines[at], lines[other]) = (lines[other], lines[at]);
            }
            else
            {
                lines[at] = at == other ? "" : string.Join(',', cells);
            }

            File.WriteAllLines(box["bad.txt"], round % 13 == 12 ? lines.Take(at) : lines);
            var result = box.Run(
                form == "gear"
                    ? "inverse -m 2 -z 24 --flank bad.txt -o a.dxf"
                    : "gear -m 2 -z 24 --profile bad.txt -o a.dxf"
            );
            Assert.True(
                result.Exit is 0 or 2,
                $"round {round}: {result.Error}\n{File.ReadAllText(box["bad.txt"])}"
            );
        }
    }

    private static string At(int code, Vec2 point) =>
        Invariant($"{code}|{point.X}|{code + 10}|{point.Y}");

    private static string Line(Vec2 from, Vec2 to) => $"LINE|{At(10, from)}|{At(11, to)}";

    private static string Dxf(params string[] entities) =>
        $"0|SECTION|2|ENTITIES|0|{string.Join("|0|", entities)}|0|ENDSEC|0|EOF|".Replace('|', '\n');

    private void AssertStandard(byte[] file)
    {
        File.WriteAllBytes(box["r.txt"], file);
        var result = box.Ok("gear -m 2 -z 24 --profile r.txt --json");
        Assert.Equal(48 * Math.Cos(Math.PI / 9), result["baseDiameter"], 1e-6);
        Assert.Equal(43, result["rootDiameter"], 1e-6);
        Assert.Equal(0.3, result["toolRadius"], 1e-6);
        double atTip = Math.Acos(48 * Math.Cos(Math.PI / 9) / 52);
        Assert.Equal(
            52 * (Math.PI / 48 + Angles.Involute(Math.PI / 9) - Angles.Involute(atTip)),
            result["tipThickness"],
            1e-6
        );
    }
}
