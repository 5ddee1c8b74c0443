using System.Globalization;
using System.Xml;

namespace GearCad.Commands;

/// <summary>An empty sheet with its border and title block, read from templates/frames.</summary>
internal sealed class Frame
{
    private static readonly Lazy<Frame> Small = new(() => new("a4"));
    private static readonly Lazy<Frame> Large = new(() => new("a3"));

    private Frame(string name)
    {
        using var xml = XmlReader.Create(new StringReader(Templates.Read(name + ".svg")));
        xml.MoveToContent();
        Size = SizeOf(xml);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                ReadElement(xml);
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

    // An attribute that is not there sets no limit.
    private static double Number(XmlReader xml, string attribute) =>
        xml.GetAttribute(attribute) is { } text
            ? double.Parse(text.TrimEnd('m'), CultureInfo.InvariantCulture)
            : double.PositiveInfinity;

    private static Vec2 SizeOf(XmlReader xml) => new(Number(xml, "width"), Number(xml, "height"));

    private static Layer LayerOf(XmlReader xml) =>
        xml.GetAttribute("stroke-width") is null ? Lines.Notes : Lines.Frame;

    // SVG counts y downward.
    private Vec2 Point(XmlReader xml, string x = "x", string y = "y") =>
        new(Number(xml, x), Size.Y - Number(xml, y));

    private void ReadElement(XmlReader xml)
    {
        switch (xml.Name)
        {
            case "rect":
                ReadBox(xml);
                break;
            case "line":
                Strokes.Add((LayerOf(xml), [Point(xml, "x1", "y1"), Point(xml, "x2", "y2")]));
                break;
            case "text":
                ReadField(xml);
                break;
        }
    }

    // A box with an id is an area, and is not drawn.
    private void ReadBox(XmlReader xml)
    {
        Vec2 corner = Point(xml);
        Vec2 size = SizeOf(xml);
        Vec2 across = new(size.X, 0);
        Vec2 down = new(0, -size.Y);
        if (xml.GetAttribute("id") is { } id)
        {
            Areas[id] = new(corner + down, size, Number(xml, "data-height"));
        }
        else
        {
            Strokes.Add(
                (LayerOf(xml), [corner, corner + across, corner + across + down, corner + down])
            );
        }
    }

    // The attributes come first, since reading the text moves on.
    private void ReadField(XmlReader xml)
    {
        Vec2 position = Point(xml);
        double height = Number(xml, "data-height");
        double width = Number(xml, "data-width");
        Fields.Add(new(position, height, xml.ReadString(), width));
    }
}
