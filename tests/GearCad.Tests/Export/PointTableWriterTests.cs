using System.Text;

namespace GearCad.Tests;

public class PointTableWriterTests
{
    [Fact]
    public void Labels_are_quoted_and_unbounded_figures_stay_empty()
    {
        ProfilePoint cusp = new(new(1.5, -2), new(0, 1), double.PositiveInfinity, Zone.Flank);
        PointRow row = new(cusp, ["2\" hob, left"]) { Figures = [0.25, double.NaN] };
        using MemoryStream stream = new();
        PointTableWriter.Write(stream, ["name", "a", "b"], [row]);
        Assert.Equal(
            "x,y,nx,ny,curvature,zone,name,a,b\n"
                + "1.5,-2.0,0.0,1.0,,flank,\"2\"\" hob, left\",0.25,\n",
            Encoding.UTF8.GetString(stream.ToArray())
        );
    }
}
