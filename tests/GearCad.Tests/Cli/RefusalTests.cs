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
        "--pressure-angle 32.14"
    )]
    [InlineData("-m 2 -z 4 --pressure-angle 60", "comes to a point", "--pressure-angle")]
    [InlineData(
        "-m 0.8 -z 40 --internal --pressure-angle 32",
        "--pressure-angle 32: the shaper's teeth come to a point",
        "--pressure-angle"
    )]
    [InlineData("-m 2 -z 10 -x 1.5", "--shift 1.5: the tooth is pointed", "--shift 0.699")]
    [InlineData(
        "-m 2 -z 20 --tip-diameter 50",
        "--tip-diameter 50: the tooth is pointed",
        "--tip-diameter 46.15"
    )]
    [InlineData(
        "-m 2 -z 20 --tip-diameter 5000000",
        "the tooth is pointed",
        "--tip-diameter 46.15"
    )]
    [InlineData("-m 2 -z 20 --tip-diameter 30", "root diameter of 35 mm", "--tip-diameter")]
    [InlineData(
        "-m 2 -z 20 --profile hyperbolic --pressure-angle 10",
        "between 17.4406° and 32.1419°",
        "--pressure-angle 17.45"
    )]
    [InlineData(
        "-m 2 -z 20 --profile hyperbolic --pressure-angle 70",
        "between 17.4406° and 32.1419°",
        "--pressure-angle 32.14"
    )]
    [InlineData(
        "-m 2 -z 20 --profile convex-concave --path-radius 4",
        "depth of 1.1463",
        "--path-radius"
    )]
    [InlineData("-m 2 -z 20 --profile sine --amplitude 1", "dedendum of 1.25", "--amplitude 1.25")]
    [InlineData(
        "-m 2 -z 20 --profile sine --tool-radius 0.2",
        "amplitude exceeds the dedendum",
        "--amplitude"
    )]
    [InlineData("-m 2 -z 5 -x -0.8", "cuts right through the tooth", "--shift")]
    [InlineData(
        "-m 2 -z 20 --bore 35",
        "--bore 35: the bore reaches the root diameter of 35 mm",
        "--bore 34.99"
    )]
    [InlineData("-m 2 -z 20 --tool-radius 0.6", "0.471911", "--tool-radius 0.4719")]
    [InlineData("-m 2 -z 20 --backlash 5", "--backlash 5", "--backlash")]
    [InlineData("-m NaN -z 20", "--module NaN: it must be a number", "--module 2")]
    [InlineData("-m 2 -z 20 -x Infinity", "must be a number", "--shift 0")]
    [InlineData("-m 0 -z 20", "from 0.02 to 200", "--module 0.02")]
    [InlineData("-m 1e9 -z 20", "from 0.02 to 200", "--module 200")]
    [InlineData("-m 2 -z 5001", "from 3 to 5000", "--teeth 5000")]
    [InlineData("-m 2 -z 2", "from 3 to 5000", "--teeth")]
    [InlineData("-m 2 -z 20.5", "whole number", "--teeth 20")]
    [InlineData("-m 2 -z 20 --helix-angle 61", "from -60 to 60", "--helix-angle 60")]
    [InlineData("-m 2 -z 20 --herringbone", "needs a helix angle", "--helix-angle 20")]
    [InlineData("-m 2 -z 20 --tolerance 0 -o a.dxf", "from 0.00001", "--tolerance 0.00001")]
    [InlineData("-m 200 -z 2000 --tolerance 0.001 -o a.stl", "single precision", "--tolerance")]
    [InlineData("-m 500 -z 20 --bore 9000 --pressure-angle 50", "--module 500", "--module 200")]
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
