using System.Text.RegularExpressions;

namespace GearCad.Tests;

/// <summary><c>gearcad sprocket</c> as people use it.</summary>
public sealed partial class SprocketCommandTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("10B", "10B", 10.16)]
    [InlineData("16b-1", "16B", 15.88)]
    [InlineData("8B-3", "08B-3", 8.51)]
    [InlineData("ISO 06B", "06B", 6.35)]
    [InlineData("40", "ANSI 40", 7.92)]
    [InlineData("#25", "ANSI 25", 3.3)]
    [InlineData("ansi35-2", "ANSI 35-2", 5.08)]
    [InlineData("12A", "12A", 11.91)]
    [InlineData("081", "081", 7.75)]
    [InlineData("085", "ANSI 41", 7.77)]
    [InlineData("pv-9,525-11,5", "PV-9.525-11.5", 5)]
    public void Chains_are_found_as_people_name_them(string typed, string name, double roller)
    {
        var result = box.Ok($"sprocket --chain \"{typed}\" -z 20 --json");
        Assert.Equal((name, roller), (result.At("chain").GetString(), result["rollerDiameter"]));
    }

    // The A series is from ISO 606's table, and the others from dealers' tables.
    [Theory]
    [InlineData("08A", 12.7, 7.92, 7.85)]
    [InlineData("10A", 15.875, 10.16, 9.4)]
    [InlineData("12A", 19.05, 11.91, 12.57)]
    [InlineData("16A", 25.4, 15.88, 15.75)]
    [InlineData("20A", 31.75, 19.05, 18.9)]
    [InlineData("415", 12.7, 7.77, 4.76)]
    [InlineData("#420", 12.7, 7.77, 6.35)]
    [InlineData("428", 12.7, 8.51, 7.75)]
    [InlineData("520", 15.875, 10.16, 6.35)]
    [InlineData("525", 15.875, 10.16, 7.95)]
    [InlineData("530", 15.875, 10.16, 9.53)]
    [InlineData("219", 7.774, 4.59, 4.6)]
    [InlineData("25h", 6.35, 3.3, 3.18)]
    [InlineData("t8f", 8, 4.71, 4.61)]
    public void A_chain_has_its_published_sizes(
        string name,
        double pitch,
        double roller,
        double width
    )
    {
        var result = box.Ok($"sprocket --chain {name} -z 14 --json");
        Assert.Equal((pitch, roller), (result["pitch"], result["rollerDiameter"]));
        Assert.Equal(width, result["innerWidth"]);
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("--chain 17B", "the nearest is 16B")]
    [InlineData("--chain 081-2", "the nearest is 081")]
    [InlineData("", "--chain: it is required")]
    [InlineData("--chain 16B --pitch 20", "--pitch has no effect")]
    [InlineData("--chain 16B --variety -5", "--variety has no effect")]
    [InlineData("--chain 16B --form ansi --gap largest", "--gap has no effect")]
    [InlineData("--pitch 12.7 --roller-diameter 8", "--inner-width: it is required")]
    public void Bad_input_is_refused(string flags, string message) =>
        Assert.Contains(message, box.Refused($"sprocket -z 20 {flags} -o a.dxf"));

    [Theory]
    [InlineData("--chain 16B --form evolute --variety -50", "--pressure-angle 5", "no seat exists")]
    [InlineData(
        "--chain 16B --form evolute --variety -10",
        "--pressure-angle 70",
        "no seat exists"
    )]
    [InlineData("--chain 16B --form evolute --variety -50", "--pressure-angle 9", "would cut")]
    [InlineData("--chain 16B --form evolute", "--variety -5 --tip-diameter 175", "the flank ends")]
    [InlineData("--chain 16B", "--tip-diameter 190", "comes to a point")]
    [InlineData("--chain 16B", "--tip-diameter 150", "above the pitch diameter")]
    [InlineData("--pitch 10 --inner-width 5", "--roller-diameter 11", "must be from 2 to 8.5")]
    public void A_refusal_names_a_value_that_works(string good, string bad, string cause)
    {
        string message = box.Refused($"sprocket -z 20 {good} {bad}");
        Assert.Contains(cause, message);
        box.Ok($"sprocket -z 20 {good} {Remedy().Match(message).Groups[1].Value}");
    }

    [Theory]
    [InlineData("--form evolute --variety -5", "lower than ISO 606 allows: its least is 3.744")]
    [InlineData("--gap smallest --tip-diameter 179", "higher than ISO 606 allows")]
    [InlineData("--gap largest", "to leave a land")]
    [InlineData("--hub-diameter 140", "ride on the hub")]
    [InlineData("--width 18", "do not fit between")]
    public void Doubtful_sprockets_are_warned_of(string flags, string warning) =>
        Assert.Contains(
            warning,
            Assert.Single(box.Ok($"sprocket --chain 16B -z 20 {flags} --json").Warnings)
        );

    [Theory]
    [InlineData("iso606")]
    [InlineData("ansi")]
    [InlineData("evolute")]
    public void A_sprocket_is_a_part_like_any_other(string form)
    {
        string line =
            $"sprocket --chain 08B -z 17 --form {form} --bore 20 --keyway --hub-diameter 36 --bolt-holes 4 --bolt-diameter 4";
        double tip = box.Ok(
            $"{line} --end-chamfer 0.5 --allowance -0.05 -o a.stl -o a.3mf -o a.svg -o a.csv -o a.html --json"
        )["tipDiameter"];
        var mesh = Stl.Read(box["a.stl"]).AssertSolid();
        Assert.Equal(5, mesh.Tunnels);
        Assert.Equal(tip / 2 - 0.05, mesh.Corners.Max(corner => corner.Plan.Length), 0.02);
        Assert.True(
            mesh.Corners.Where(corner => corner.Z == 0).Max(corner => corner.Plan.Length)
                < tip / 2 - 0.53
        );

        box.Ok($"{line} -o a.dxf -o a.step");
        Assert.Equal(form == "evolute", File.ReadLines(box["a.dxf"]).Contains("SPLINE"));
        Assert.Equal(
            form == "evolute",
            File.ReadAllText(box["a.step"]).Contains("B_SPLINE", StringComparison.Ordinal)
        );
    }

    [GeneratedRegex(@"works (?:is|with) (--.*)\.")]
    private static partial Regex Remedy();
}
