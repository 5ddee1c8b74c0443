using System.Globalization;

namespace GearCad.Tests;

/// <summary>SVG and the point table.</summary>
public class FlatFormatTests
{
    [Theory]
    [InlineData("--units mm")]
    [InlineData("--units inch --curves arcs")]
    public void An_svg_renders_at_true_size(string flags)
    {
        const double PixelsPerMm = 10;
        using Sandbox box = new();
        box.Ok(
            $"gear -m 2 -z 20 --bore 12 --keyway {flags} -o a.svg -o a.stl --width 1 --tolerance 0.001"
        );
        File.WriteAllText(
            box["fill.css"],
            "#OUTLINE path { fill: black; stroke: none } #BORE path { fill: white; stroke: none }"
        );
        Outside.Ok(box, "rsvg-convert", "-s", "fill.css", "-f", "pdf", "-o", "a.pdf", "a.svg");
        Outside.Ok(box, "pdftoppm", "-gray", "-r", "254", "-singlefile", "a.pdf", "a");
        double area =
            File.ReadAllBytes(box["a.pgm"]).Skip(15).Sum(shade => 1 - shade / 255.0)
            / PixelsPerMm
            / PixelsPerMm;

        // The renderer may darken each pixel along the edges, which are some 330 mm long.
        Assert.Equal(Stl.Read(box["a.stl"]).Volume, area, 330 / PixelsPerMm / 2);
    }

    [Fact]
    public void The_point_table_has_the_involutes_normals_and_curvatures()
    {
        using Sandbox box = new();
        box.Ok("gear -m 2 -z 20 -o tooth.csv");
        box.Ok("gear -m 2 -z 20 --points gear -o gear.csv");
        string[] lines = File.ReadAllLines(box["tooth.csv"]);
        Assert.StartsWith("x,y,nx,ny,curvature,zone,", lines[0]);
        Assert.Equal(20 * (lines.Length - 1) + 1, File.ReadAllLines(box["gear.csv"]).Length);
        var rows = lines
            .Skip(1)
            .Select(line => line.Split(','))
            .ToLookup(
                row => row[5],
                row => row[..5].Select(n => double.Parse(n, CultureInfo.InvariantCulture)).ToArray()
            );
        Assert.Equal(["root", "fillet", "flank", "tip"], rows.Select(zone => zone.Key));

        double baseRadius = 20 * Math.Cos(Angles.Radians(20));
        Assert.All(rows["flank"], row =>
        {
            Vec2 point = new(row[0], row[1]);
            Vec2 normal = new(row[2], row[3]);
            Assert.Equal(baseRadius, Math.Abs(point.Cross(normal)), 1e-8);
            Assert.Equal(point.Dot(normal), 1 / row[4], 1e-7);
        });
        Assert.All(rows["tip"], row => Assert.Equal(1.0 / 22, row[4], 1e-11));
        Assert.All(rows["fillet"], row => Assert.True(row[4] < 0));
    }
}
