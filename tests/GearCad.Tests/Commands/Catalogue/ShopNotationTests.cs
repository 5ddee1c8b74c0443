namespace GearCad.Tests;

/// <summary>Values as machinists write them, wherever a design can come from.</summary>
public class ShopNotationTests
{
    public static TheoryData<string, string, double> Written =>
        new()
        {
            { "width", "1-5/8in", 41.275 },
            { "width", "2 13/16\"", 71.4375 },
            { "width", "2 13/16''", 71.4375 },
            { "width", "1⅝″", 41.275 },
            { "width", "1 ½ in.", 38.1 },
            { "width", "2¹³⁄₁₆”", 71.4375 },
            { "width", "¾in", 19.05 },
            { "width", "12 1/2 mm", 12.5 },
            { "helix-angle", "17°45'", 17.75 },
            { "helix-angle", "17° 45′ 36″", 17.76 },
            { "helix-angle", "-0°30'", -0.5 },
            { "helix-angle", "−17d45m36s", -17.76 },
            { "helix-angle", "17º45", 17.75 },
            { "helix-angle", "-14½°", -14.5 },
            { "helix-angle", "14 1/2 deg", 14.5 },
            { "diametral-pitch", "48P", 48 },
            { "diametral-pitch", "48 dp", 48 },
            { "diametral-pitch", "DP48", 48 },
            { "diametral-pitch", "21/in", 21 },
            { "diametral-pitch", "2-1/2", 2.5 },
            { "diametral-pitch", "2½P", 2.5 },
            { "diametral-pitch", "1/2", 0.5 },
            { "diametral-pitch", "5/2", 2.5 },
            { "diametral-pitch", "6/8", 6 },
            { "diametral-pitch", "2½/3 DP", 2.5 },
            { "module", "48DP", 25.4 / 48 },
            { "module", "M0,5", 0.5 },
            { "module", "2 mod", 2 },
        };

    [Theory]
    [MemberData(nameof(Written))]
    public void A_value_survives_every_way_of_storing_it(string name, string text, double value)
    {
        using Sandbox box = new();
        string[] size = name is "module" or "diametral-pitch" ? [] : ["-m", "2"];
        string[] outputs = ["-o", "a.svg", "-o", "a.toml", "--json"];
        var typed = box.Run(["gear", "-z", "24", .. size, "--" + name, text, .. outputs]);
        Assert.True(typed.Exit == 0, typed.Error);
        string key = name.Replace("-angle", "Angle").Replace("-pitch", "Pitch");
        Assert.Equal(value, typed[key], 1e-12);
        Assert.DoesNotContain(text, typed.Error);

        byte[] drawing = File.ReadAllBytes(box["a.svg"]);
        string[] module = size.Length > 0 ? [";module", ";2"] : ["", ""];
        string table = $"{name};teeth;output{module[0]}\n{text};24;c.svg{module[1]}\n";
        File.WriteAllText(box["a.csv"], table);
        box.Ok("batch a.csv");
        Assert.Equal(drawing, File.ReadAllBytes(box["c.svg"]));
        foreach (string stored in new[] { "a.toml", "a.svg" })
        {
            Assert.Equal(typed.Out, box.Ok($"build {stored} -o b.svg --json").Out);
            Assert.Equal(drawing, File.ReadAllBytes(box["b.svg"]));
        }
    }

    [Theory]
    [InlineData("-m 2 --width 1-9/8in", "must be a number")]
    [InlineData("-m 2 --width 1.5/8in", "write 1-5/8in or 0.1875in")]
    [InlineData("-m 2 --helix-angle 17°60'", "must be a number")]
    [InlineData("-m 2 --helix-angle 17.5°30'", "must be a number")]
    [InlineData("-m 2 --helix-angle 14°5", "must be a number")]
    [InlineData("-m 2 --helix-angle 20'", "must be a number")]
    [InlineData("-m 6/8DP", "write --diametral-pitch 6/8")]
    [InlineData("--diametral-pitch 16/32", "spline")]
    [InlineData("--diametral-pitch 6/20", "too short for a stub")]
    [InlineData("-m 2 --circular-pitch 5", "--module already sets")]
    [InlineData("-m 2 --helix-angle 10 --lead 500", "--helix-angle already sets")]
    [InlineData("-m 2 --lead 100", "at least 174.13 mm")]
    [InlineData("-m 2 --tip-helix-angle 70", "no helix angle up to 60°")]
    public void What_is_not_plain_is_refused(string flags, string cause)
    {
        using Sandbox box = new();
        Assert.Contains(cause, box.Refused("gear -z 24 " + flags));
    }

    // In inches, the outside is z / P₁ + 2 / P₂ and the root z / P₁ − 2.5 / P₂.
    [Theory]
    [InlineData(4, 5)]
    [InlineData(5, 7)]
    [InlineData(6, 8)]
    [InlineData(7, 9)]
    [InlineData(8, 10)]
    [InlineData(12, 14)]
    public void Two_pitches_make_a_Fellows_stub(int first, int second)
    {
        string size = $"--diametral-pitch {first}/{second} -z 24";
        var gear = Sandbox.Json("gear " + size);
        Assert.Equal(25.4 * (24.0 / first + 2.0 / second), gear["tipDiameter"], 1e-9);
        Assert.Equal(25.4 * (24.0 / first - 2.5 / second), gear["rootDiameter"], 1e-9);
        var pair = Sandbox.Json($"pair {size} --mate-teeth 30");
        Assert.Equal(25.4 * (30.0 / first + 2.0 / second), pair["mate.tipDiameter"], 1e-9);
    }

    [Fact]
    public void A_fraction_that_could_be_a_stub_gets_a_warning()
    {
        var gear = Sandbox.Json("gear --diametral-pitch 3/4 -z 24");
        Assert.Equal(0.75, gear["diametralPitch"], 1e-12);
        Assert.Contains("--diametral-pitch 3 --addendum 0.75", Assert.Single(gear.Warnings));
    }

    [Fact]
    public void A_rack_has_the_circular_pitch_that_it_is_given() =>
        Assert.Equal(6.35, Sandbox.Json("rack --circular-pitch 1/4in -z 10")["pitch"], 1e-12);

    [Theory]
    [InlineData("gear -m 2 -z 20", "", 400)]
    [InlineData("gear --transverse-module 2 -z 20", "", -90)]
    [InlineData("pair --diametral-pitch 12 -z 20 --mate-teeth 31", "pinion.", -400)]
    [InlineData("planetary -m 1 --sun 18 --planet 27", "sun.", 300)]
    public void A_helix_has_the_lead_that_it_is_given(string line, string part, int lead)
    {
        var built = Sandbox.Json($"{line} --lead {lead}");
        double slope = Math.Tan(double.DegreesToRadians(built[part + "helixAngle"]));
        Assert.Equal(lead, Math.PI * built[part + "referenceDiameter"] / slope, 1e-8);
    }

    [Theory]
    [InlineData("gear -m 2 -z 20", "", 20)]
    [InlineData("gear -m 2 -z 20", "", 0)]
    [InlineData("gear -m 2 -z 9 -x auto", "", -25)]
    [InlineData("gear -m 2 -z 20 -x 0.4 --addendum 0.8", "", 60)]
    [InlineData("gear -m 2 -z 20 --tip-diameter 59", "", 46)]
    [InlineData("gear --transverse-module 2 -z 60 --internal", "", 30)]
    [InlineData("pair -m 2 -z 20 --mate-teeth 31 --center-distance 56", "pinion.", 22)]
    [InlineData("planetary -m 1 --sun 18 --planet 27", "sun.", 15)]
    public void The_tips_have_the_angle_that_they_are_given(string line, string part, int angle)
    {
        var built = Sandbox.Json($"{line} --tip-helix-angle {angle}");
        double slope = Math.Tan(double.DegreesToRadians(built[part + "helixAngle"]));
        double tipSlope = slope * built[part + "tipDiameter"] / built[part + "referenceDiameter"];
        Assert.Equal(angle, double.RadiansToDegrees(Math.Atan(tipSlope)), 1e-8);
    }

    [Fact]
    public void A_flag_replaces_a_stored_value_that_says_the_same_thing()
    {
        using Sandbox box = new();
        box.Ok("gear --circular-pitch 5 -z 20 --lead 300 -o a.toml");
        var spur = box.Ok("build a.toml -m 2 --helix-angle 0 --json");
        Assert.Equal(44, spur["tipDiameter"], 1e-12);
    }

    [Theory]
    [InlineData("--bore 0.375 --units inch", 1)]
    [InlineData("--bore 3/8", 1)]
    [InlineData("--bore 0.375", 0)]
    [InlineData("--bore 0.375mm --backlash 0 --units inch", 0)]
    public void A_length_that_may_lack_its_inches_gets_a_warning(string flags, int count)
    {
        using Sandbox box = new();
        var gear = box.Ok($"gear -m 2 -z 20 {flags} -o a.toml --json");
        Assert.Equal(0.375, gear["bore"]);
        Assert.Equal(count, gear.Warnings.Length);
        Assert.All([gear, box.Ok("build a.toml --json")], run =>
            Assert.Equal(count, run.Warnings.Count(warning => warning.Contains("has no unit")))
        );
    }

    [Fact]
    public void Stored_lengths_are_not_doubted_for_a_flag()
    {
        using Sandbox box = new();
        box.Ok("gear -m 2 -z 20 --bore 8 -o a.toml");
        Assert.Empty(box.Ok("build a.toml --units inch --json").Warnings);
    }

    [Fact]
    public void A_refusal_starts_with_the_missing_unit()
    {
        using Sandbox box = new();
        Assert.StartsWith(
            "error: --tip-diameter 1.75 has no unit",
            box.Refused("gear -m 2 -z 20 --tip-diameter 1.75 --units inch")
        );
    }
}
