namespace GearCad.Tests;

/// <summary>The trade's words are understood, and nothing far-fetched is guessed.</summary>
public sealed class TradeWordTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData(
        "gear --dp 24 --PA 25 -z 20",
        "gear --diametral-pitch 24 --pressure-angle 25 -z 20"
    )]
    [InlineData("spur -dp 48 P -teeth 20", "gear --diametral-pitch 48 -z 20")]
    [InlineData("spur gear --mod=2 -z20 -od 43", "gear -m 2 -z 20 --tip-diameter 43")]
    [InlineData("ring -m 1 -z 60", "gear -m 1 -z 60 --internal")]
    [InlineData("gear -m 1 internal -z 60", "gear -m 1 -z 60 --internal")]
    [InlineData("gear --ring -m 1 -z 60", "gear -m 1 -z 60 --internal")]
    [InlineData("pinion -m 1 -z 20 --shaft 5 --faceWidth 4", "gear -m 1 -z 20 --bore 5 --width 4")]
    [InlineData("helical -m 1 -z 20 --helix 17° 45'", "gear -m 1 -z 20 --helix-angle 17.75")]
    [InlineData("gear -m 1 -z 20 --width 2 1/2 in", "gear -m 1 -z 20 --width 63.5")]
    [InlineData("hob -m 1 -z 20 --hand LH", "tool --kind hob -m 1 -z 20 --hand left")]
    [InlineData("pair -m 1 -z 20 40", "pair -m 1 -z 20 --mate-teeth 40")]
    [InlineData(
        "pair -m 1 -z 20,40 --centre-distance 30.2",
        "pair -m 1 -z 20 --mate-teeth 40 --center-distance 30.2"
    )]
    public void A_plain_word_is_taken(string typed, string meant) =>
        Assert.Equal(box.Ok(meant + " --json").Out, box.Ok(typed + " --json").Out);

    [Theory]
    [InlineData("gear -m 2 -z 20 --thickness 5", "gear -m 2 -z 20 --width 5")]
    [InlineData("gear -m 2 -z 20 40", "pair -m 2 --teeth 20 --mate-teeth 40")]
    [InlineData("ring -m 1 -z 60 --od 80", "gear -m 1 -z 60 --rim-diameter 80 --internal")]
    [InlineData("gear -z 20 --pcd 1in", "gear -z 20 --module 1.27")]
    [InlineData("gear -z 20 --pitch 48", "gear -z 20 --diametral-pitch 48")]
    [InlineData("rack -z 20 --pitch 5mm", "rack -z 20 --circular-pitch 5mm")]
    [InlineData("helical -m 1 -z 20", "gear -m 1 -z 20 --helix-angle 20")]
    [InlineData("planetary -m 1 -z 18 27 72", "planetary -m 1 --sun 18 --planet 27 --ring 72")]
    public void A_doubtful_word_gets_the_line_that_is_meant(string typed, string meant)
    {
        Assert.EndsWith($"write: gearcad {meant}\n", box.Refused(typed));
        box.Ok(meant);
    }

    [Theory]
    [InlineData("gear -m 2 -z 20 --colour red")]
    [InlineData("gear -m 2 -z 20 --weight 5")]
    [InlineData("gear -m 2 -z 20 --pin-diameter 5")]
    [InlineData("gear -m 2 -z 20 --bore-shape spline")]
    [InlineData("gear -m 2 -z 20 --pitch 48")]
    [InlineData("sprocket --chain 08B -z 20 --root-diameter 70")]
    [InlineData("sprocket --chain 630 -z 20")]
    [InlineData("sprocket --chain 40B -z 20")]
    [InlineData("sprocket --chain 1/2x1/8 -z 20")]
    [InlineData("cam -m 2")]
    [InlineData("new clock")]
    [InlineData("studio --host a")]
    public void Nothing_far_fetched_is_guessed(string line) =>
        Assert.DoesNotMatch("nearest|write|--addendum", box.Refused(line));

    [Theory]
    [InlineData("gear -m 2 -z 20 --widht 5", "nearest is --width.")]
    [InlineData("gear -m 2 -z 20 --bolt 5", "--bolt-holes, --bolt-circle or --bolt-diameter")]
    [InlineData("sprocket --chain 219H -z 20", "nearest is 219.")]
    [InlineData("sprocket --chain 40H -z 20", "nearest is ANSI 40.")]
    [InlineData("gear -m 2 -z 20 -o a.iges", "such as gear.step")]
    [InlineData("spur -m 2 -z 20 --helix 10", "a spur gear has no helix")]
    public void What_is_near_is_named(string line, string hint) =>
        Assert.Contains(hint, box.Refused(line));

    [Fact]
    public void A_flags_text_is_left_alone()
    {
        box.Ok("gear -m 2 -z 20 --drawing --drawing-title -dp --drawing-notes ring -o a.toml");
        string design = File.ReadAllText(box["a.toml"]);
        Assert.Contains("\"-dp\"", design);
        Assert.DoesNotContain("internal", design);
    }

    [Fact]
    public void Tables_take_plain_words_and_design_files_name_the_key()
    {
        File.WriteAllText(
            box["a.csv"],
            "DP,No. of teeth,P.A.,Face width (in),Output\n24,20,25,1½,c.toml\n"
        );
        box.Ok("batch a.csv");
        var gear = box.Ok("build c.toml --json");
        Assert.Equal(38.1, gear["width"], 1e-12);
        Assert.Equal(22 * 25.4 / 24, gear["tipDiameter"], 1e-12);
        File.WriteAllText(box["b.csv"], "module,teeth,thickness\n1,20,5\n");
        Assert.Contains("If you mean the face width, write width.", box.Refused("batch b.csv"));
        File.WriteAllText(box["a.toml"], "format = 1\ncommand = 'gear'\ndp = 24\nteeth = 20\n");
        Assert.Contains("Write diametral-pitch.", box.Refused("build a.toml"));
    }

    [Fact]
    public void A_run_without_a_file_says_how_to_get_one()
    {
        Assert.Contains("add -o gear.dxf", box.Ok("gear -m 2 -z 20").Out);
        Assert.DoesNotContain("add -o", box.Ok("gear -m 2 -z 20 -o gear.dxf").Out);
        Assert.DoesNotContain("add -o", box.Ok("gear -m 2 -z 20 --json").Out);
    }
}
