using System.Globalization;

namespace GearCad.Tests;

public sealed class PathTableTests
{
    [Fact]
    public void An_involutes_path_is_its_line_of_action_from_tip_to_tip()
    {
        using Sandbox box = new();
        box.Ok("pair -m 2 -z 20 --mate-teeth 40 --torque 100 --points path -o path.csv");
        string[][] lines = [.. File.ReadLines(box["path.csv"]).Select(line => line.Split(','))];
        double[] Column(string name) =>
            [
                .. lines
                    .Skip(1)
                    .Select(cells =>
                        double.Parse(
                            cells[Array.IndexOf(lines[0], name)],
                            CultureInfo.InvariantCulture
                        )
                    ),
            ];

        var (sin, cos) = Math.SinCos(double.DegreesToRadians(20));
        double[] x = Column("x");
        double[] along = Array.ConvertAll(x, value => value / cos);
        Assert.True(x.Length > 200);
        Assert.All(x.Zip(Column("y")), point =>
            Assert.Equal(point.First * sin / cos, point.Second, 1e-9)
        );
        Assert.Equal(40 * sin - Math.Sqrt(42 * 42 - Math.Pow(40 * cos, 2)), along[0], 1e-9);
        Assert.Equal(Math.Sqrt(22 * 22 - Math.Pow(20 * cos, 2)) - 20 * sin, along[^1], 1e-9);
        Assert.All(along.Zip(Column("pinionRadius")), point =>
            Assert.Equal(20 * sin + point.First, point.Second, 1e-7)
        );
    }
}
