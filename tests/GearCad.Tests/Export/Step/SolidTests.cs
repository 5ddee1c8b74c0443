using System.Text.RegularExpressions;

namespace GearCad.Tests;

/// <summary>STEP, STL and 3MF through the programs that people open them with.</summary>
public class SolidTests
{
    private static readonly Dictionary<string, string> Parts = new()
    {
        ["spur"] = "gear -m 2 -z 8 --bore 4 --bore-shape hexagon --tip-round 0.2",
        ["curled"] = "gear -m 8 -z 6 --profile sine",
        ["helical"] =
            "gear -m 2 -z 20 --helix-angle 20 --bore 8 --keyway --hub-diameter 16 --lightening-holes 5 --profile sine --tip-round 0.2",
        ["herringbone"] = "gear -m 1 -z 15 --width 5 --helix-angle -25 --herringbone --bore 4",
        ["wound"] = "gear -m 1 -z 7 --width 30 --helix-angle 45 --profile hyperbolic",
        ["ring"] =
            "gear -m 1 -z 36 --internal --helix-angle 15 --bolt-holes 3 --bolt-diameter 2 --profile convex-concave",
        ["rack"] = "rack -m 2 -z 4 --helix-angle 30 --herringbone --allowance 0.1",
    };

    [Fact]
    public void FreeCAD_reads_one_valid_solid_of_true_faces_and_can_cut_it()
    {
        using Sandbox box = new();
        foreach (var (name, line) in Parts)
        {
            box.Ok($"{line} -o {name}.step -o {name}.stl --tolerance 0.001");
        }

        var read = Outside.FreeCad(box, "read_step.py");
        foreach (string name in Parts.Keys)
        {
            double volume = Stl.Read(box[$"{name}.stl"]).AssertSolid().Volume;
            Assert.Equal(
                (name, 1, true, true),
                (
                    name,
                    read[$"{name}.solids"],
                    read.At($"{name}.valid").GetBoolean(),
                    read.At($"{name}.cutValid").GetBoolean()
                )
            );
            Assert.Equal(volume, read[$"{name}.volume"], 0.002 * volume);
            Assert.InRange(read[$"{name}.cutVolume"], 0.55 * volume, 0.95 * volume);
            Assert.InRange(read[$"{name}.tolerance"], 0, 1e-4);
        }

        // Tip and root lands and the bore's two halves are cylinders, on either side of the fold;
        // only the flanks are splines.
        Assert.Equal(
            (2, 2 * 30 + 2),
            (read["herringbone.surfaces.Plane"], read["herringbone.surfaces.Cylinder"])
        );
        Recipe recipe = new("involute", 15, 1) { HelixAngle = -25 };
        double turn = (5 - 3.7) * Math.Tan(Angles.Radians(-25)) / recipe.Radius;
        BruteForce.AssertWithin(
            0.001,
            recipe.Measure(),
            read.At("herringbone.section").Points().Select(point => point.Rotated(-turn))
        );
        Assert.Contains(
            "PRODUCT('gear m1 z15 involute helix 25 LH'",
            File.ReadAllText(box["herringbone.step"])
        );
    }

    [Theory]
    [InlineData("spur")]
    [InlineData("helical")]
    [InlineData("ring")]
    [InlineData("rack")]
    public void Admesh_finds_nothing_to_repair(string name)
    {
        using Sandbox box = new();
        box.Ok($"{Parts[name]} --end-chamfer 0.15 -o a.stl");
        string report = Outside.Ok(box, "admesh", "a.stl").Out;
        Assert.Matches(@"Number of parts +: +1 ", report);
        Assert.All(
            [
                "Total disconnected facets",
                "Degenerate facets",
                "Edges fixed",
                "Facets removed",
                "Facets added",
                "Facets reversed",
                "Backwards edges",
                "Normals fixed",
            ],
            count => Assert.Matches($@"{count} +: +0\b", report)
        );
    }

    [Theory]
    [InlineData("a.stl")]
    [InlineData("a.3mf")]
    public void PrusaSlicer_finds_one_manifold_part_and_slices_it(string file)
    {
        using Sandbox box = new();
        box.Ok($"gear -m 1 -z 20 --helix-angle 20 --width 4 --bore 5 --end-chamfer 0.2 -o {file}");
        string report = Outside.Ok(box, "prusa-slicer", "--info", file).Out;
        Assert.Contains("manifold = yes", report);
        Assert.Matches(@"number_of_parts = +1\b", report);
        Assert.Contains("size_z = 4.000000", report);
        Outside.Ok(box, "prusa-slicer", "--export-gcode", "--output", "a.gcode", file);
        Assert.True(
            Regex.Count(File.ReadAllText(box["a.gcode"]), "^G1 X", RegexOptions.Multiline) > 1000
        );
    }
}
