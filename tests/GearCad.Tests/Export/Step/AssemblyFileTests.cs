using System.Globalization;
using System.Text.RegularExpressions;

namespace GearCad.Tests;

/// <summary>Files with several parts in mesh, in other people's programs.</summary>
public class AssemblyFileTests
{
    [Fact]
    public void FreeCAD_and_PrusaSlicer_find_each_part_of_a_pair_and_a_set_whole_and_in_its_place()
    {
        (string Name, string Line, int Parts)[] designs =
        [
            ("pair", "pair -m 1 -z 12 --mate-teeth 17 --helix-angle 20 --herringbone --bore 3", 2),
            ("set", "planetary -m 1 --sun 12 --planet 12 --planets 3", 5),
        ];
        using Sandbox box = new();
        foreach (var (name, line, _) in designs)
        {
            box.Ok($"{line} --width 4 --backlash 0.1 -o {name}.step -o {name}.stl -o {name}.3mf");
        }

        var read = Outside.FreeCad(box, "read_assembly.py");
        foreach (var (name, _, parts) in designs)
        {
            Assert.Equal(
                (parts, true),
                (read[$"{name}.solids"], read.At($"{name}.valid").GetBoolean())
            );

            // Half the backlash lies on either side of a tooth. Along the normal, that is less by
            // the cosine of the transverse angle.
            double angle = Math.Atan(
                Math.Tan(Angles.Radians(20)) / Math.Cos(Angles.Radians(name == "pair" ? 20 : 0))
            );
            Assert.InRange(
                read[$"{name}.gap"],
                0.05 * Math.Cos(angle) - 0.002,
                0.05 * Math.Cos(angle) + 0.002
            );
            foreach (string file in new[] { $"{name}.stl", $"{name}.3mf" })
            {
                string report = Outside.Ok(box, "prusa-slicer", "--info", file).Out;
                double Sum(string key) =>
                    Regex
                        .Matches(report, $@"{key} = +([\d.]+)")
                        .Sum(match =>
                            double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
                        );
                Assert.DoesNotContain("manifold = no", report);
                Assert.Equal(parts, Sum("number_of_parts"));
                Assert.Equal(read[$"{name}.volume"], Sum("volume"), 0.005 * Sum("volume"));
                Outside.Ok(box, "prusa-slicer", "--export-gcode", "--output", "a.gcode", file);
                Assert.True(
                    Regex.Count(File.ReadAllText(box["a.gcode"]), "^G1 X", RegexOptions.Multiline)
                        > 1000
                );
            }
        }
    }

    [Fact]
    public void FreeCAD_finds_the_named_products_of_a_set_and_one_shape_for_all_planets()
    {
        using Sandbox box = new();
        box.Ok("planetary -m 1 --sun 12 --planet 12 --planets 3 -o set.step");
        var read = Outside.FreeCad(box, "read_products.py");
        Assert.Equal("planetary set", read.At("name").GetString());
        Assert.Equal(3, read["shapes"]);

        var uses = read.At("uses").EnumerateArray().ToArray();
        string planet = "planet m1 z12 involute";
        Assert.Equal(
            ["sun m1 z12 involute", planet, planet, planet, "ring m1 z36 involute"],
            uses.Select(use => use.GetProperty("product").GetString())
        );
        for (int i = 0; i < 3; i++)
        {
            var origin = uses[1 + i].GetProperty("origin");
            Vec2 found = new(origin[0].GetDouble(), origin[1].GetDouble());
            Assert.InRange(found.DistanceTo(Vec2.Polar(12, i * Math.Tau / 3)), 0, 1e-8);
        }
    }
}
