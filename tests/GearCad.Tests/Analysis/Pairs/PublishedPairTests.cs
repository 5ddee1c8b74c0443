namespace GearCad.Tests;

/// <summary>Pairs against figures that others have published.</summary>
public class PublishedPairTests
{
    public static TheoryData<string> Sources => [.. PublishedPair.All.Select(pair => pair.Source)];

    [Theory]
    [MemberData(nameof(Sources))]
    public void A_published_pair_is_met_and_the_manual_shows_by_how_much(string source)
    {
        var pair = PublishedPair.All.Single(one => one.Source == source);
        var result = Sandbox.Json("pair " + pair.Flags);
        string section = File.ReadAllText(Path.Combine(Sandbox.Repository, "docs", "validation.md"))
            .ReplaceLineEndings("\n")
            .Split("### ")
            .Single(text => text.StartsWith(source + "\n", StringComparison.Ordinal));
        Assert.Contains($"gearcad pair {pair.Flags}\n", section);
        foreach (var (name, value, tolerance) in pair.Values)
        {
            Assert.True(
                Math.Abs(result[name] - value) <= tolerance,
                $"{name}: {result[name]}, published {value}"
            );
            string shown = section
                .Split('\n')
                .Single(row => row.StartsWith($"| `{name}` |", StringComparison.Ordinal))
                .Split('|')[4];
            Assert.Equal(
                result[name],
                double.Parse(shown, System.Globalization.CultureInfo.InvariantCulture),
                tolerance / 10
            );
        }
    }

    // The sources' values that are not in the JSON: the centre distance factor y and the involute
    // of the working angle.
    [Theory]
    [InlineData("table 4.3", 0.83329, 0.034316, 1e-6)]
    [InlineData("external pair", 0.83333, null, 0)]
    [InlineData("table 4.6", null, 0.061857, 1e-6)]
    [InlineData("internal pair", 0.38943, 0.060401, 2e-6)]
    [InlineData("table 4.9", 0.09744, 0.023405, 1e-6)]
    public void Values_that_follow_from_the_json_are_met(
        string source,
        double? factor,
        double? involute,
        double within
    )
    {
        var result = Sandbox.Json(
            "pair "
                + PublishedPair
                    .All.Single(pair => pair.Source.EndsWith(source, StringComparison.Ordinal))
                    .Flags
        );
        double reference =
            (
                result["mate.referenceDiameter"]
                + (result.At("mate.internal").GetBoolean() ? -1 : 1)
                    * result["pinion.referenceDiameter"]
            ) / 2;
        Assert.True(
            factor is null
                || Math.Abs((result["centerDistance"] - reference) / 3 - factor.Value) <= 1e-5
        );
        Assert.True(
            involute is null
                || Math.Abs(
                    Angles.Involute(Angles.Radians(result["workingPressureAngle"])) - involute.Value
                ) <= within
        );
    }

    // Tököly, Bošanský and Vanya (2010), table 2, for pressure angles from 23° down to 6°.
    [Theory]
    [InlineData(
        13,
        new[]
        {
            1.167,
            1.176,
            1.185,
            1.194,
            1.204,
            1.216,
            1.228,
            1.24,
            1.253,
            1.267,
            1.282,
            1.297,
            1.314,
            1.331,
            1.349,
            1.367,
            1.387,
            1.407,
        }
    )]
    [InlineData(
        17,
        new[]
        {
            1.219,
            1.23,
            1.242,
            1.254,
            1.268,
            1.283,
            1.299,
            1.315,
            1.332,
            1.351,
            1.37,
            1.39,
            1.411,
            1.434,
            1.457,
            1.481,
            1.507,
            1.533,
        }
    )]
    public void Convex_concave_contact_ratios_are_the_papers(int radius, double[] ratios)
    {
        foreach (var (i, ratio) in ratios.Index())
        {
            string rack =
                $"--profile convex-concave --dedendum 1.15 --path-radius {radius} --pressure-angle {23 - i}";
            double ours = Sandbox.Json($"pair -m 4 -z 28 --mate-teeth 42 {rack}")["contactRatio"];
            Assert.Equal(ratio, ours, 0.0025);
            Tell($"r {radius}, {23 - i}°: published {ratio}, ours {ours:0.0000}");
        }
    }

    // Worked out from each rack's own equations, with no generated flank.
    [Theory]
    [InlineData("-m 2 -z 20 --mate-teeth 40", 1.63519, -4.2585, -1.5177, 1.6271, 0.0001)]
    [InlineData("-m 2 -z 20 --mate-teeth 40 --profile sine", 1.25178, -0.0197, -0.13, 4970, 10)]
    [InlineData(
        "-m 2 -z 20 --mate-teeth 40 --profile hyperbolic",
        1.22971,
        -0.0114,
        -0.1106,
        14200,
        100
    )]
    [InlineData(
        "-m 4 -z 28 --mate-teeth 42 --profile convex-concave --path-radius 17 --dedendum 1.15",
        1.25547,
        -0.3624,
        -0.3344,
        29.566,
        0.001
    )]
    public void Each_rack_meshes_as_its_equations_say(
        string flags,
        double ratio,
        double pinion,
        double mate,
        double radius,
        double within
    )
    {
        var result = Sandbox.Json("pair " + flags);
        Assert.Equal(ratio, result["contactRatio"], 0.00001);
        Assert.Equal(pinion, result["pinion.rootSliding"], 0.0001);
        Assert.Equal(mate, result["mate.rootSliding"], 0.0001);
        Assert.Equal(radius, result["path.0.reducedRadius"], within);
    }

    // KHK, gear technical reference, table 10.1. It takes no account of the undercut of 17 teeth,
    // which is slight.
    [Theory]
    [InlineData(20, 20, 1.557)]
    [InlineData(20, 40, 1.635)]
    [InlineData(17, 30, 1.584)]
    [InlineData(40, 40, 1.714)]
    [InlineData(20, 65, 1.677)]
    [InlineData(17, 17, 1.514)]
    [InlineData(30, 30, 1.654)]
    public void Standard_contact_ratios_are_the_tables(int teeth, int mate, double ratio)
    {
        double ours = Sandbox.Json($"pair -m 1 -z {teeth} --mate-teeth {mate}")["contactRatio"];
        Assert.Equal(ratio, ours, 0.001);
        Tell($"z {teeth}/{mate}: published {ratio}, ours {ours:0.0000}");
    }

    // KHK, gear technical reference, table 4.8: the least ring that a cutter with an addendum of
    // 1.25 enters radially without trimming it.
    [Theory]
    [InlineData(24, 42)]
    [InlineData(25, 43)]
    [InlineData(27, 45)]
    [InlineData(28, 46)]
    [InlineData(30, 48)]
    [InlineData(40, 58)]
    [InlineData(50, 68)]
    [InlineData(60, 78)]
    public void The_least_ring_for_a_cutter_is_the_tables(int cutter, int least)
    {
        bool Enters(int ring) =>
            Sandbox
                .Json(
                    Invariant(
                        $"pair -m 1 -z {cutter} --tip-diameter {cutter + 2.5} --mate-teeth {ring} --internal --tool-radius 0"
                    )
                )
                .At("radialAssembly")
                .GetBoolean();
        int ours = Enumerable.Range(least - 2, 6).First(Enters);
        Assert.Equal(least, ours);
        Tell($"cutter {cutter}: published {least}, ours {ours}");
    }

    // The usual textbook table of YFa and YSa, for a load at the tip. It was read from charts.
    [Theory]
    [InlineData(17, 2.97, 0.02, 1.52, 0.01)]
    [InlineData(20, 2.8, 0.01, 1.55, 0.01)]
    [InlineData(25, 2.62, 0.02, 1.59, 0.01)]
    [InlineData(30, 2.52, 0.01, 1.625, 0.003)]
    [InlineData(40, 2.4, 0.01, 1.67, 0.01)]
    [InlineData(50, 2.32, 0.02, 1.7, 0.01)]
    [InlineData(100, 2.18, 0.02, 1.79, 0.01)]
    [InlineData(200, 2.12, 0.01, 1.865, 0.002)]
    public void Form_factors_for_a_load_at_the_tip_are_the_tables(
        int teeth,
        double form,
        double formWithin,
        double correction,
        double correctionWithin
    )
    {
        var gear = Member.Of(Gear.Generate(new(Rack.Involute(), 1, teeth)));
        var tooth = new RootSection(gear).At(gear.TipRadial);
        Assert.Equal(form, tooth.FormFactor, formWithin);
        Assert.Equal(correction, tooth.StressCorrection, correctionWithin);
        Tell($"z {teeth}: YFa {tooth.FormFactor:0.000}, YSa {tooth.StressCorrection:0.0000}");
    }

    private static void Tell(FormattableString line) =>
        TestContext.Current.TestOutputHelper?.WriteLine(Invariant(line));
}
