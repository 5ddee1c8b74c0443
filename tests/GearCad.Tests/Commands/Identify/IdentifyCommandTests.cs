namespace GearCad.Tests;

/// <summary>Each reading here is worked out by hand, from the gear that it must give.</summary>
public sealed class IdentifyCommandTests
{
    [Theory]
    [InlineData("-z 40 --tip-diameter 21", "--module 0.5 --teeth 40 --pressure-angle 20")]
    [InlineData("-z 40 --tip-diameter 20.85", "--module 0.5 --teeth 40 --pressure-angle 20")]
    [InlineData(
        "-z 10 --tip-diameter 0.5in",
        "--diametral-pitch 24 --teeth 10 --pressure-angle 20"
    )]
    [InlineData("-z 24 --root-diameter 43", "--module 2 --teeth 24 --pressure-angle 20")]
    [InlineData(
        "-z 24 --mate-teeth 36 --center-distance 2.5in",
        "--diametral-pitch 12 --teeth 24 --pressure-angle 20"
    )]
    // 32 DP is 0.8 % smaller than module 0.8.
    [InlineData("-z 30 --tip-diameter 25.4", "--diametral-pitch 32 --teeth 30 --pressure-angle 20")]
    [InlineData("-z 30 --tip-diameter 25.6", "--module 0.8 --teeth 30 --pressure-angle 20")]
    // An odd count: seated on the lands, by the rule da·cos(90°/z), and true.
    [InlineData("-z 11 --tip-diameter 25.63", "--module 2 --teeth 11 --pressure-angle 20")]
    [InlineData("-z 11 --tip-diameter 25.74", "--module 2 --teeth 11 --pressure-angle 20")]
    [InlineData("-z 11 --tip-diameter 26", "--module 2 --teeth 11 --pressure-angle 20")]
    // Spans of 14.5° teeth are 0.5904 and 0.9705 in at 8 DP, here both 0.004 in thin.
    [InlineData(
        "-z 24 --tip-diameter 3.25in --root-diameter 2.711in --span 0.5827in --span-teeth 2 --second-span 0.9629in",
        "--diametral-pitch 8 --teeth 24 --pressure-angle 14.5 --dedendum 1.157"
    )]
    [InlineData(
        "-z 12 --tip-diameter 45 --root-diameter 31.5 --span 14.81 --span-teeth 2 --second-span 23.67",
        "--module 3 --teeth 12 --shift 0.5 --pressure-angle 20"
    )]
    [InlineData(
        "-z 14 --tip-diameter 33.6 --mate-teeth 40 --center-distance 54",
        "--module 2 --teeth 14 --shift 0.4 --pressure-angle 20"
    )]
    [InlineData(
        "-z 24 --tip-diameter 107.95 --root-diameter 93.66",
        "--diametral-pitch 6 --teeth 24 --pressure-angle 20 --addendum 0.75 --dedendum 0.9375"
    )]
    [InlineData(
        "-z 30 --tip-diameter 67.85 --helix-angle -20",
        "--module 2 --teeth 30 --helix-angle -20 --pressure-angle 20"
    )]
    [InlineData(
        "-z 30 --tip-diameter 67.85 --tip-helix-angle 21",
        "--module 2 --teeth 30 --helix-angle 20 --pressure-angle 20"
    )]
    // 10 DP in the plane of the face: 2 in + 2·cos 45° / 10.
    [InlineData(
        "-z 20 --tip-diameter 2.141in --root-diameter 1.823in --helix-angle 45",
        "--transverse-module 2.54 --teeth 20 --helix-angle 45 --pressure-angle 20"
    )]
    public void The_gear_comes_first(string flags, string gear) =>
        Assert.Equal(
            "gearcad gear " + gear,
            Sandbox.Json("identify " + flags).At("candidates.0.command").GetString()
        );

    [Fact]
    public void A_candidate_has_its_size_both_ways_and_its_misfit()
    {
        var result = Sandbox.Json("identify -z 10 --tip-diameter 0.498in");
        Assert.Equal(24, result["candidates.0.diametralPitch"]);
        Assert.Equal(25.4 / 24, result["candidates.0.module"], 1e-12);
        Assert.Equal(0.002 * 25.4, result["candidates.0.misfit"], 1e-12);
    }

    [Fact]
    public void A_shortened_blank_is_in_the_command()
    {
        // Module 4 with a shift of 0.6 has a blank of 92.8 mm; this one is 1.2 mm less.
        var result = Sandbox.Json(
            "identify -z 20 --tip-diameter 91.6 --root-diameter 74.8 --span 32.28 --span-teeth 3 --second-span 44.09"
        );
        Assert.Contains(
            "--module 4 --teeth 20 --shift 0.6 --tip-diameter 91.6 ",
            result.At("candidates.0.command").GetString()
        );
    }

    [Fact]
    public void The_deciding_measurement_reads_what_it_says_and_decides()
    {
        const string Line = "identify -z 24 --tip-diameter 52";
        var result = Sandbox.Json(Line);
        Assert.Equal(14.5, result["candidates.1.pressureAngle"]);
        Assert.Equal(
            "span over 4 teeth less that over 2",
            result.At("decisions.0.measurement").GetString()
        );
        Assert.Equal(
            4 * Math.PI * Math.Cos(Angles.Radians(20)),
            result["decisions.0.onBest"],
            1e-9
        );
        Assert.Equal(
            4 * Math.PI * Math.Cos(Angles.Radians(14.5)),
            result["decisions.0.onRival"],
            1e-9
        );
        Assert.Contains("11.809 mm on the first, and 12.166 mm", Assert.Single(result.Warnings));

        var decided = Sandbox.Json(
            Line + " --span 9.53 --span-teeth 2 --second-span 21.34 --second-span-teeth 4"
        );
        Assert.Equal(20, decided["candidates.0.pressureAngle"]);
        Assert.Empty(decided.Warnings);
    }

    [Fact]
    public void A_span_off_the_flanks_and_a_rough_helix_are_doubted()
    {
        var wide = Sandbox.Json(
            "identify -z 24 --tip-diameter 52 --root-diameter 43 --span 33.15 --span-teeth 6"
        );
        Assert.Contains(wide.Warnings, warning => warning.Contains("would not lie flat"));
        var rough = Sandbox.Json(
            "identify -z 30 --tip-diameter 67.85 --root-diameter 58.85 --helix-angle 21"
        );
        Assert.Equal(20, rough["candidates.0.helixAngle"]);
        Assert.Contains(rough.Warnings, warning => warning.Contains("is an estimate"));
    }

    [Theory]
    [InlineData("-z 24 --tip-diameter 52 --root-diameter 30", "No standard gear fits")]
    [InlineData("-z 24 --tip-diameter 52 --span 25 --span-teeth 3", "No standard gear fits")]
    [InlineData("-z 5000 --tip-diameter 0.005", "No standard gear fits")]
    [InlineData("-z 24", "a measurement is required")]
    [InlineData("--tip-diameter 52", "--teeth: it is required")]
    [InlineData("-z 24 --span 15", "--span-teeth: it is required with --span")]
    [InlineData("-z 24 --center-distance 60", "--mate-teeth: it is required")]
    [InlineData("-z 24 --tip-diameter 52 --mate-teeth 30", "no effect")]
    [InlineData("-z 24 --tip-diameter 52 --true-diameters", "no effect")]
    [InlineData(
        "-z 24 --tip-diameter 2in --root-diameter 3in --units inch",
        "tip diameter of 2 in"
    )]
    [InlineData(
        "-z 24 --span 15 --span-teeth 3 --second-span 9 --second-span-teeth 4",
        "the longer over more"
    )]
    [InlineData("-z 24 --span 15 --span-teeth 1 --second-span 9", "the longer over more")]
    [InlineData("-z 24 --tip-diameter 52 --helix-angle 9 --tip-helix-angle 9", "only one")]
    public void A_refusal_names_the_cause_and_advises_no_other_reading(string flags, string cause)
    {
        using Sandbox box = new();
        string message = box.Refused("identify " + flags);
        Assert.Contains(cause, message);
        Assert.DoesNotContain("works", message);
    }

    [Fact]
    public void Any_numbers_give_gears_or_a_refusal() => Dice.Sweep(150, 0.2, (dice, describe) =>
        {
            int teeth = (int)dice.Scale(3, 5000);
            double module = dice.Scale(0.04, 60);
            string Flag(string name, double value) =>
                dice.Chance(0.3) ? Invariant($" --{name} {value}") : "";
            string line =
                Invariant($"identify -z {teeth} --tip-diameter {module * (teeth + 2)} --json")
                + Flag("root-diameter", module * (teeth - dice.Between(0, 3)))
                + Flag(
                    Invariant($"span-teeth {teeth / 9 + 1} --span"),
                    module * (teeth / 3.0 + dice.Between(0, 2))
                )
                + Flag("mate-teeth 3 --center-distance", module * (teeth + dice.Between(0, 6)) / 2)
                + Flag(dice.Pick("helix-angle", "tip-helix-angle"), dice.Pick(-60, 0, 1e-9, 60))
                + Flag("pressure-angle", dice.Scale(1, 80))
                + Flag("accuracy", dice.Scale(0.001, 5));
            describe(line);
            using Sandbox box = new();
            var result = box.Run(line);
            Assert.True(result.Exit is 0 or 2, result.Error);
            return result.Exit == 0 && double.IsFinite(result["candidates.0.misfit"]);
        });

    [Fact]
    public void The_report_page_has_the_commands_and_the_advice()
    {
        using Sandbox box = new();
        box.Ok("identify -z 24 --tip-diameter 52 -o gear.html");
        string page = File.ReadAllText(box["gear.html"]);
        Assert.Contains("gearcad gear --module 2 --teeth 24", page);
        Assert.Contains("span over 4 teeth less that over 2", page);
    }

    [Fact]
    public void A_batch_identifies_a_box_of_gears()
    {
        using Sandbox box = new();
        File.WriteAllText(
            box["box.csv"],
            "command,teeth,tip-diameter\nidentify,40,21\nidentify,10,0.5in\n"
        );
        string results = box.Ok("batch box.csv --json").Out;
        Assert.Contains("--module 0.5 --teeth 40", results);
        Assert.Contains("--diametral-pitch 24 --teeth 10", results);
    }
}
