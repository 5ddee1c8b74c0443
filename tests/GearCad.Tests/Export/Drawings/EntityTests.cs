using System.Text;
using System.Xml.Linq;

namespace GearCad.Tests;

/// <summary>Drawings as a caller of the library makes them.</summary>
public sealed class EntityTests
{
    [Fact]
    public void The_extents_are_tight_on_an_arc_and_generous_on_a_text()
    {
        Drawing drawing = new();
        Assert.Equal(default, drawing.Extents());

        // From −45° to 45°, and so through the circle's rightmost point.
        var arc = Arc.About(new(10, 0), 2, -Math.PI / 4, Math.PI / 2);
        drawing.Add(new Stroke(Layer.Outline, [arc], Closed: false));
        Assert.Equal(
            0,
            drawing.Extents().Least.DistanceTo(new(10 + Math.Sqrt(2), -Math.Sqrt(2))),
            1e-12
        );
        Assert.Equal(0, drawing.Extents().Most.DistanceTo(new(12, Math.Sqrt(2))), 1e-12);

        drawing.Add(new TextLabel(Layer.Notes, new(10, 5), 3, "four") { Anchor = Anchor.Middle });
        Assert.Equal(4, drawing.Extents().Least.X);
        Assert.Equal(new Vec2(16, 8), drawing.Extents().Most);
    }

    [Fact]
    public void A_layer_may_have_any_name()
    {
        const string Name = "Maß & <\"Text\">";
        Drawing drawing = new();
        drawing.Add(Layer.Notes with { Name = Name }, new(0, 0), new(1, 1));

        var svg = XDocument.Parse(Written(stream => SvgWriter.Write(stream, drawing)));
        Assert.Equal(Name, Assert.Single(svg.Root!.Elements()).Attribute("id")!.Value);
        Assert.True(Ascii.IsValid(Written(stream => DxfWriter.Write(stream, drawing))));
        Assert.True(Ascii.IsValid(Written(stream => LispWriter.Write(stream, drawing))));
    }

    private static string Written(Action<Stream> write)
    {
        using MemoryStream stream = new();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
