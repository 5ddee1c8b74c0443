using System.Text.Json;

namespace GearCad.Tests;

/// <summary><c>gearcad wear</c> as people use it.</summary>
public sealed class WearCommandTests : IDisposable
{
    private const string Iso = "wear --chain 16B -z 20 --torque 500 --speed 1200";
    private const string Evolute = Iso + " --form evolute";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void There_are_no_hours_without_something_to_rest_on()
    {
        var result = Sandbox.Json(Iso);
        Assert.Equal(1, result["relativeLife"]);
        Assert.Equal(JsonValueKind.Null, result.At("life").ValueKind);
        Assert.DoesNotContain("Hours", box.Ok(Iso).Out);
    }

    [Fact]
    public void A_calibrated_run_returns_its_own_calibration_point()
    {
        const string Measured = Evolute + " --measured-wear 0.2 --measured-hours 1000";
        var at = Sandbox.Json(Measured + " --wear-limit 0.2");
        Assert.Equal(1000, at["life.hours"], 1e-9);
        Assert.Equal(60 * 1200 * 1000, at["life.revolutions"], 1e-3);
        Assert.Equal("0.2 mm measured after 1000 h", at.At("life.basis").GetString());

        var beyond = Sandbox.Json(Measured);
        Vec2[] curve =
        [
            .. beyond
                .At("steps")
                .EnumerateArray()
                .Select(s => new Vec2(
                    s.GetProperty("hours").GetDouble(),
                    s.GetProperty("wear").GetDouble()
                )),
        ];
        var (before, after) = curve.Zip(curve.Skip(1)).First(pair => pair.Second.X >= 1000);
        Assert.Equal(0.2, before.Toward(after, (1000 - before.X) / (after.X - before.X)).Y, 2e-4);

        var given = Sandbox.Json(
            Invariant($"{Evolute} --wear-coefficient {2 * beyond["life.wearCoefficient"]:R}")
        );
        Assert.Equal(beyond["life.hours"] / 2, given["life.hours"], 1e-6);
        Assert.Equal(
            given["relativeLife"],
            given["life.hours"] / given["life.standardHours"],
            1e-12
        );
    }

    [Fact]
    public void The_bush_stays_steel_whatever_the_sprocket_is()
    {
        double steel = 0.91 / 206_000;
        double acetal = (1 - 0.35 * 0.35) / 2900;
        double ratio =
            Sandbox.Json(Iso + " --material acetal")["peakContactStress"]
            / Sandbox.Json(Iso)["peakContactStress"];
        Assert.Equal(Math.Sqrt(2 * steel / (steel + acetal)), ratio, 1e-12);
    }

    [Theory]
    [InlineData("--elastic-modulus 100000")]
    [InlineData("--poisson-ratio 0.4")]
    [InlineData("--sliding-friction 0.1")]
    [InlineData("--max-friction 0.1")]
    [InlineData("--hardness 600")]
    [InlineData("--roughness 0.8")]
    [InlineData("--viscosity 20")]
    [InlineData("--wear-limit 0.5")]
    [InlineData("--width 10")]
    [InlineData("--gap largest")]
    [InlineData("--tip-diameter 171")]
    public void Every_parameter_changes_the_life(string flags) =>
        Assert.NotEqual(
            Sandbox.Json($"{Iso} --wear-coefficient 0.00001")["life.hours"],
            Sandbox.Json($"{Iso} --wear-coefficient 0.00001 {flags}")["life.hours"],
            1.0
        );

    [Theory]
    [InlineData("--sliding-friction 0.1 --viscosity 20", "--viscosity has no effect")]
    [InlineData("--measured-hours 5", "--measured-hours has no effect")]
    [InlineData("--measured-wear 0.1", "--measured-hours: it is required")]
    [InlineData(
        "--measured-wear 0.1 --measured-hours 5 --wear-coefficient 1",
        "--wear-coefficient has no effect"
    )]
    [InlineData("--measured-wear 4 --measured-hours 5", "works is --measured-wear 1.7.")]
    [InlineData("--wear-limit 4", "works is --wear-limit 1.7.")]
    [InlineData("--sweep-variety -10:-5", "applies only to --form evolute")]
    [InlineData("--sweep-teeth 17", "FROM:TO")]
    [InlineData("--sweep-teeth 17:25:0", "the step must be above zero")]
    [InlineData("--sweep-teeth 17:25:1.5", "whole number")]
    [InlineData("--sweep-teeth 2:25", "must be from 5")]
    [InlineData("--sweep-teeth 9:900 --sweep-pitch 10:20:0.1", "combinations")]
    public void Bad_input_is_refused(string flags, string message) =>
        Assert.Contains(message, box.Refused($"{Iso} {flags} -o a.html"));

    [Theory]
    [InlineData(
        "--pitch 25.4 --roller-diameter 7.92 --width 7 -z 20 --form ansi",
        "cannot drive it."
    )]
    [InlineData("--chain 16B -z 5 --form ansi", "no ISO 606 tooth to compare with")]
    public void Teeth_outside_the_model_are_refused(string flags, string message) =>
        Assert.Contains(message, box.Refused($"wear {flags} --torque 50 --speed 100"));

    [Theory]
    [InlineData(
        "wear --chain 16B -z 20 --torque 500 --speed 10 --viscosity 50",
        "cannot change it"
    )]
    [InlineData(Iso + " --tip-diameter 177 --wear-limit 1.7", "worn to a point")]
    [InlineData(Evolute + " --sweep-variety -5:-3:1", "No tooth of the sweep passes")]
    public void Doubtful_results_are_warned_of(string line, string warning) =>
        Assert.Contains(warning, Assert.Single(Sandbox.Json(line).Warnings));

    [Fact]
    public void A_sweep_finds_the_longest_life_that_passes_and_it_can_be_built()
    {
        const string Hours = "--torque 500 --speed 1200 --wear-coefficient 0.00001 --form evolute";
        var result = box.Ok(
            $"wear --chain 16B -z 20 {Hours} --sweep-variety -5:-25:10 --sweep-pressure-angle 5:25:10 "
                + "--sweep-pitch 0.75in:1,25in:12.7 --sweep-teeth 19:20 -o a.html --json"
        );
        var trials = result
            .At("sweep.trials")
            .EnumerateArray()
            .ToLookup(trial => trial.GetProperty("fault").GetString());
        Assert.Equal(36, result["sweep.tried"]);
        Assert.NotEmpty(trials["the tooth is lower than ISO 606 allows"]);
        Assert.Equal(
            trials[null].Max(trial => trial.GetProperty("hours").GetDouble()),
            result["sweep.best.hours"]
        );

        string Best(string flag, string key) =>
            Invariant($" --{flag} {result["sweep.best." + key]:R}");
        var built = Sandbox.Json(
            $"wear {Hours}"
                + Best("pitch", "pitch")
                + Best("roller-diameter", "rollerDiameter")
                + Best("width", "width")
                + Best("teeth", "teeth")
                + Best("variety", "variety")
                + Best("pressure-angle", "pressureAngle")
        );
        Assert.Equal(result["sweep.best.hours"], built["life.hours"], 1e-6);
        Assert.Empty(built.Warnings);

        string page = File.ReadAllText(box["a.html"]);
        Assert.All(
            new[]
            {
                "each quarter of its life",
                "against variety",
                "against pressure angle",
                "against pitch",
                "against teeth",
            },
            caption => Assert.Contains(caption, page)
        );
    }

    [Theory]
    [InlineData("--curves splines")]
    [InlineData("--curves lines")]
    [InlineData("--dxf-version r12")]
    public void An_outside_reader_finds_the_worn_flank_as_deep_as_the_limit(string flags)
    {
        const string Script = """
            import ezdxf, ezdxf.path
            for e in ezdxf.readfile("a.dxf").modelspace().query('*[layer=="WORN"]'):
                for p in ezdxf.path.make_path(e).flattening(0.001):
                    print(p.x, p.y)
            """;
        Outside.Need(
            Outside.Run(box, "/usr/bin/python3", ["-c", "import ezdxf"]).Exit == 0,
            "Python's ezdxf"
        );
        box.Ok($"{Iso} --wear-limit 0.5 {flags} -o a.dxf");
        var fresh = Boundary.Of([
            Sprocket.Generate(new(ChainTable.Find("16B")!, 20)).Tooth.Right.Pieces[1].Curve,
        ]);
        double[] depths =
        [
            .. Outside
                .Ok(box, "/usr/bin/python3", "-c", Script)
                .Out.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line =>
                    Array.ConvertAll(line.Split(' '), word =>
                        double.Parse(word, System.Globalization.CultureInfo.InvariantCulture)
                    )
                )
                .Select(xy => -fresh.Signed(new(xy[0], xy[1]))),
        ];
        Assert.Equal(0.5, depths.Max(), 0.005);
        Assert.Equal(0, depths.Min(), 0.001);
    }
}
