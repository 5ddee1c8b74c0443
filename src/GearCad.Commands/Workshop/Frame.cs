using System.Globalization;
using System.Xml;

namespace GearCad.Commands;

/// <summary>
/// A box on a sheet that is kept for something, in mm from the sheet's lower left corner.
/// </summary>
/// <param name="Least">Its lower left corner.</param>
/// <param name="Size">Its width and height.</param>
/// <param name="Lettering">The height of the text in it.</param>
internal sealed record Area(Vec2 Least, Vec2 Size, double Lettering);

/// <summary>
/// A text of a frame, which may be a name in braces, with the width that it can take.
/// </summary>
internal sealed record Field(Vec2 Position, double Height, string Text, double Width);

/// <summary>An empty sheet with its border and title block, read from templates/frames.</summary>
internal sealed class Frame
{
    private static readonly Lazy<Frame> Small = new(() => new("a4"));
    private static readonly Lazy<Frame> Large = new(() => new("a3"));

    private Frame(string name)
    {
        using var xml = XmlReader.Create(new StringReader(Templates.Read(name + ".svg")));
        double Number(string attribute) =>
            xml.GetAttribute(attribute) is { } text
                ? double.Parse(text.TrimEnd('m'), CultureInfo.InvariantCulture)
                : double.PositiveInfinity;
        Vec2 Point(string x, string y) => new(Number(x), Size.Y - Number(y));
        Layer Pen() => xml.GetAttribute("stroke-width") is null ? Lines.Notes : Lines.Frame;
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.Name : "")
            {
                case "svg":
                    Size = new(Number("width"), Number("height"));
                    break;
                case "rect" when xml.GetAttribute("id") is { } id:
                    Areas[id] = new(
                        Point("x", "y") - new Vec2(0, Number("height")),
                        new(Number("width"), Number("height")),
                        Number("data-height")
                    );
                    break;
                case "rect":
                    Vec2 corner = Point("x", "y");
                    Vec2 across = new(Number("width"), 0);
                    Vec2 down = new(0, -Number("height"));
                    Strokes.Add(
                        (Pen(), [corner, corner + across, corner + across + down, corner + down])
                    );
                    break;
                case "line":
                    Strokes.Add((Pen(), [Point("x1", "y1"), Point("x2", "y2")]));
                    break;
                case "text":
                    Field field = new(
                        Point("x", "y"),
                        Number("data-height"),
                        "",
                        Number("data-width")
                    );
                    Fields.Add(field with { Text = xml.ReadString() });
                    break;
            }
        }
    }

    public static Frame A4 => Small.Value;

    public static Frame A3 => Large.Value;

    public Vec2 Size { get; }

    /// <summary>By id: views, table and notes.</summary>
    public Dictionary<string, Area> Areas { get; } = [];

    /// <summary>Lines by their two ends, and boxes by their four corners.</summary>
    public List<(Layer Layer, Vec2[] Points)> Strokes { get; } = [];

    public List<Field> Fields { get; } = [];
}
