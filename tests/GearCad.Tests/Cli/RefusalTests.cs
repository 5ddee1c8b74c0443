using System.CommandLine.Parsing;

namespace GearCad.Tests;

public class RefusalTests
{
    /// <summary>
    /// Asserts that a command line is refused, and that it builds with the values that the refusal
    /// names.
    /// </summary>
    internal static Result AssertCurable(string line)
    {
        using Sandbox box = new();
        string message = box.Refused(line);
        string[] cure = message[(message.LastIndexOf(" works ", StringComparison.Ordinal) + 1)..]
            .TrimEnd('\n', '.')
            .Split(' ')[2..];
        Assert.True(message.Contains(" works ") && cure.Length > 0, message);
        List<string> args = [.. CommandLineParser.SplitCommandLine(line)];
        foreach (string[] fix in cure.Chunk(2))
        {
            char? alias = CommandList.Find(args[0])!.Find(fix[0][2..])!.Alias;
            int at = args.FindIndex(word => word == fix[0] || word == $"-{alias}");
            args = at < 0 ? [.. args, .. fix] : [.. args[..at], .. fix, .. args[(at + 2)..]];
        }

        var cured = box.Run([.. args]);
        Assert.True(cured.Exit == 0, message + cured.Error);
        return cured with { Error = message };
    }

    [Theory]
    [InlineData(
        "-m 2 -z 15 --pressure-angle 45",
        "--pressure-angle 45: the cutter's tooth comes to a point at a depth of 0.7854",
        "--pressure-angle 25"
    )]
    [InlineData("-m 2 -z 7 --pressure-angle 60", "comes to a point", "--pressure-angle")]
    [InlineData(
        "-m 0.8 -z 40 --internal --pressure-angle 32",
        "--pressure-angle 32: the shaper's teeth come to a point",
        "--pressure-angle"
    )]
    [InlineData("-m 2 -z 10 -x 1.5", "--shift 1.5: the tooth is pointed", "--shift 0.45")]
    [InlineData(
        "-m 2 -z 20 --tip-diameter 50",
        "--tip-diameter 50: the tooth is pointed",
        "--tip-diameter 44"
    )]
    [InlineData("-m 2 -z 20 --tip-diameter 5000000", "the tooth is pointed", "--tip-diameter 44")]
    [InlineData("-m 2 -z 20 --tip-diameter 30", "root diameter of 35 mm", "--tip-diameter")]
    [InlineData(
        "-m 2 -z 20 --profile hyperbolic --pressure-angle 10",
        "between 17.4406° and 32.1419°",
        "--pressure-angle 20"
    )]
    [InlineData(
        "-m 2 -z 20 --profile hyperbolic --pressure-angle 70",
        "between 17.4406° and 32.1419°",
        "--pressure-angle 25"
    )]
    [InlineData(
        "-m 2 -z 20 --profile convex-concave --path-radius 4 --dedendum 1.25",
        "depth of 1.1463",
        "--path-radius"
    )]
    [InlineData("-m 2 -z 20 --profile sine --amplitude 1", "dedendum of 1.25", "--amplitude 1.25")]
    [InlineData(
        "-m 2 -z 20 --profile sine --tool-radius 0.2",
        "amplitude exceeds the dedendum",
        "--amplitude"
    )]
    [InlineData("-m 2 -z 8 -x -1.3", "cuts right through the tooth", "--shift")]
    [InlineData(
        "-m 2 -z 20 --bore 35",
        "--bore 35: the bore reaches the root diameter of 35 mm",
        "--bore 30"
    )]
    [InlineData("-m 2 -z 20 --tool-radius 0.6", "0.471911", "--tool-radius 0.45")]
    [InlineData("-m 2 -z 20 --backlash 5", "--backlash 5", "--backlash")]
    [InlineData("-m 0 -z 20", "from 0.02 to 200", "--module 0.05")]
    [InlineData("-m 1e9 -z 20", "from 0.02 to 200", "--module 50")]
    [InlineData("-m 2 -z 5001", "from 3 to 5000", "--teeth 5000")]
    [InlineData("-m 2 -z 2", "from 3 to 5000", "--teeth")]
    [InlineData("-m 2 -z 20.5", "whole number", "--teeth 20")]
    [InlineData("-m 2 -z 20 --helix-angle 61", "from -60 to 60", "--helix-angle 60")]
    [InlineData("-m 2 -z 20 --herringbone", "needs a helix angle", "--helix-angle 20")]
    [InlineData("-m 2 -z 20 --width 0", "from 0.005", "--width 20.")]
    [InlineData("-m 1 -z 12 --bore 12", "root diameter of 9.5 mm", "--bore 7.")]
    [InlineData("--diametral-pitch 16 -z 20 --bore 2in", "reaches the root", "--bore 0.9375in.")]
    [InlineData("-m 200 -z 2000 --tolerance 0.001 -o a.stl", "single precision", "--tolerance")]
    [InlineData("-m 500 -z 20 --bore 9000 --pressure-angle 50", "--module 500", "--module 50")]
    [InlineData("-z 20", "it is required", "--module 2")]
    [InlineData("", "it is required", "--module 2 --teeth 20")]
    public void A_refusal_names_the_cause_and_a_value_that_works(
        string flags,
        string cause,
        string cure
    )
    {
        string message = AssertCurable("gear " + flags).Error;
        Assert.Contains(cause, message);
        Assert.Contains(cure, message[message.LastIndexOf(" works ", StringComparison.Ordinal)..]);
    }

    // da = m (z + 2), and a = m (z₁ + z₂) / 2.
    [Theory]
    [InlineData("gear -z 40 --tip-diameter 21", "--module 0.5")]
    [InlineData("gear -z 40 --tip-diameter 20.9", "--module 0.5")]
    [InlineData("gear -z 30 --tip-diameter 24", "--module 0.75")]
    [InlineData("gear -z 10 --tip-diameter 0.5in", "--diametral-pitch 24")]
    [InlineData("gear -z 60 --internal --tip-diameter 87", "--module 1.5")]
    [InlineData("gear -m 500 -z 40 --tip-diameter 21", "--module 0.5")]
    [InlineData("gear -m 0.8 --tip-diameter 100", "--teeth 123")]
    [InlineData("pair -z 20 --mate-teeth 40 --center-distance 45", "--module 1.5")]
    [InlineData("pair -m 2 -z 20 --center-distance 70", "--mate-teeth 50")]
    [InlineData("planetary --sun 18 --planet 27 --center-distance 45", "--module 2")]
    public void A_missing_size_fits_what_was_typed(string line, string cure) =>
        Assert.EndsWith($" {cure}.", AssertCurable(line).Error.TrimEnd());

    [Theory]
    [InlineData("gear -m NaN -z 20")]
    [InlineData("gear -m 2 -z 20 -x Infinity")]
    [InlineData("gear -m 2 -z twenty")]
    [InlineData("gear -m 2 -z 20 --bore wide")]
    [InlineData("gear -m 2 -z 20 --profile cycloyd")]
    [InlineData("gear -m 2 -z 20 --bore 8 --bore-shape oval")]
    [InlineData("gear -z 200 --tip-diameter 2")]
    public void Where_nothing_fits_the_reason_stands_alone(string line)
    {
        using Sandbox box = new();
        Assert.DoesNotContain("works", box.Refused(line));
    }

    [Fact]
    public void A_close_ring_is_told_of_more_teeth_and_of_a_steeper_shorter_tooth()
    {
        var cured = AssertCurable("pair -m 1 -z 68 --mate-teeth 70 --internal -o a.dxf");
        Assert.Contains("works is --mate-teeth 73.", cured.Error);
        Assert.Contains("--pressure-angle 25 --addendum 0.8", cured.Error);
    }

    [Theory]
    [InlineData("gear -m 1 -z 12", "is undercut", "--shift 0.3 avoids")]
    [InlineData("gear -m 0.5 -z 6", "is undercut", "--shift 0.65 --tip-diameter")]
    [InlineData("gear -m 1 -z 7", "no mate gets a contact ratio", "--shift")]
    [InlineData("gear -m 1 -z 40 --tip-diameter 38", "stunted", "--tip-diameter 42 avoids")]
    [InlineData(
        "gear -m 1 -z 60 --internal --tip-diameter 61",
        "stunted",
        "--tip-diameter 58 avoids"
    )]
    [InlineData("rack -m 1 -z 9 --addendum 0.2", "stunted", "--addendum")]
    [InlineData(
        "gear -m 1 -z 20 --bore 17",
        "bore and the roots is thin: 0.25 mm",
        "--bore 15 avoids"
    )]
    [InlineData(
        "gear -m 1 -z 60 --internal --rim-diameter 63",
        "is thin: 0.25 mm",
        "--rim-diameter 65 avoids"
    )]
    [InlineData(
        "gear -m 2 -z 40 --bore 20 --hub-diameter 21",
        "hub is thin: 0.5 mm",
        "--hub-diameter 25 avoids"
    )]
    [InlineData(
        "pair -m 1 -z 20 --mate-teeth 30 --mate-bore 27",
        "of the mate is thin",
        "--mate-bore 25 avoids"
    )]
    [InlineData("pair -m 0.5 -z 8 --mate-teeth 57", "below 1", "--shift 0.55")]
    [InlineData("pair -m 2 -z 8 --mate-teeth 12", "below 1", "--mate-shift")]
    [InlineData("gear -m 2 -z 30 --addendum 1.25", "no clearance", "--addendum 1 avoids")]
    [InlineData(
        "pair -m 1 -z 40 --rack --pressure-angle 14.5 --dedendum 1.157 --tool-radius 0.38",
        "Interference",
        "--tool-radius 0.2 avoids"
    )]
    [InlineData(
        "sprocket --chain 08B -z 12 --hub-diameter 40",
        "ride on the hub",
        "--hub-diameter 34 avoids"
    )]
    public void A_warning_names_its_cure(string line, string finding, string cure)
    {
        string warning = Assert.Single(Sandbox.Json(line).Warnings, one => one.Contains(finding));
        Assert.Contains(cure, warning);
    }

    [Theory]
    [InlineData("planetary -m 1 --sun 18 --planet 27 --planets 3")]
    [InlineData("pair -m 1 -z 20 --mate-teeth 50 --internal")]
    [InlineData("gear -m 1 -z 40 --internal")]
    [InlineData("gear -m 1 -z 24 --addendum 0.8 --dedendum 1")]
    [InlineData("gear -m 2 -z 40 --bore 20 --keyway --hub-diameter 32 --lightening-holes 6")]
    public void An_ordinary_design_has_no_warning(string line) =>
        Assert.Empty(Sandbox.Json(line).Warnings);

    [Fact]
    public void Too_many_facets_are_refused_before_the_work()
    {
        using Sandbox box = new();
        Assert.Contains(
            "the limit is 20,000,000",
            box.Refused("gear -m 2 -z 300 --helix-angle 45 --width 300 --tolerance 0.0002 -o a.stl")
        );
    }

    [Theory]
    [InlineData(
        "gear -m 2 -z 20 --amplitude 2",
        "--amplitude has no effect here: it applies only to --profile sine"
    )]
    [InlineData(
        "gear -m 2 -z 20 --profile sine --pressure-angle 20",
        "--pressure-angle has no effect"
    )]
    [InlineData(
        "gear -m 2 -z 20 --profile hyperbolic --tool-radius 0.2",
        "--tool-radius has no effect"
    )]
    [InlineData("gear -m 2 -z 20 --rim-diameter 60", "only to a ring")]
    [InlineData("gear -m 2 -z 60 --internal --bore 10", "only to an external gear")]
    [InlineData("gear -m 2 -z 20 --dxf-version r12 -o a.svg", "only to .dxf files")]
    [InlineData("gear -m 2 -z 20 --dxf-version r12 --curves splines -o a.dxf", "--curves arcs")]
    [InlineData(
        "gear -m 2 --diametral-pitch 12 -z 20",
        "give only one of them. It works without --diametral-pitch."
    )]
    [InlineData("gear -m 2 -z 20 --bore 8 --bore-flat 7 --keyway", "It works without --keyway.")]
    [InlineData("gear -m 2 -m 3 -z 20", "twice")]
    [InlineData("gear -m 2 -z 20 --bore", "needs a value")]
    [InlineData("gear -m 2 -z 20 --bore --json", "needs a value")]
    [InlineData("gear -m 2 -z 20 --presure-angle 25", "nearest is --pressure-angle")]
    [InlineData("gear -m 2 -z 20 --profile cycloyd", "cycloid")]
    [InlineData("gear -m 2 -z 1,000", "write 1000")]
    [InlineData("gear -m 2 -z 20 a.dxf", "'a.dxf' belongs to no flag")]
    [InlineData("gear -m 2 -z 20 -o a.dwg", "must end in .dxf")]
    [InlineData("gear -m 2 -z 20 -o a.dxf -o ./a.dxf", "twice")]
    [InlineData("rack -m 2 -z 20 -x 0.3", "--shift has no effect on rack")]
    [InlineData(
        "tool --kind form-cutter -m 3 -z 30 --helix-angle 25 --coast-pressure-angle 3 --wheel-diameter 100 -o a.dxf",
        "would gouge"
    )]
    [InlineData("gaer -m 2", "nearest is gear")]
    public void A_flag_is_never_ignored(string line, string expected)
    {
        using Sandbox box = new();
        Assert.Contains(expected, box.Refused(line));
    }
}
