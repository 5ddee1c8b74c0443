using System.Globalization;
using System.Text;

namespace GearCad.Export;

/// <summary>
/// Writes drawings as AutoLISP: in ASCII, with one call of <c>entmake</c> on each line, so that a
/// file can be loaded or read as data.
/// </summary>
public static class LispWriter
{
    // DXF's group codes.
    private const int TypeCode = 0;
    private const int HandleCode = 5;
    private const int OwnerCode = 330;

    /// <summary>
    /// Writes the layers and then the entities, and leaves the stream open. A layer that a drawing
    /// already has stays as it is.
    /// </summary>
    public static void Write(Stream stream, Drawing drawing)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(drawing);
        using TextSink sink = new(stream);
        foreach (var layer in drawing.Layers)
        {
            WriteLayer(sink, layer);
        }

        var groups = EntityGroups(drawing);
        while (groups.Count > 0)
        {
            WriteEntity(sink, groups);
        }
    }

    /// <summary>
    /// Text for people, as a string on one line. AutoCAD shows each <c>\U+</c> and four digits as
    /// that character.
    /// </summary>
    public static string Quote(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Literal(string.Concat(text.Select(Printable)));
    }

    /// <summary>
    /// An expression for a path, whose characters must stay what they are in whatever encoding the
    /// file is read.
    /// </summary>
    public static string Exact(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.All(c => c is >= ' ' and <= '~')
            ? Literal(text)
            : $"(vl-list->string '({string.Join(' ', text.Select(c => (int)c))}))";
    }

    private static string Printable(char character) =>
        character switch
        {
            < ' ' => " ",
            > '~' => DxfGroups.UnicodeEscape(character),
            _ => character.ToString(),
        };

    private static string Literal(string text)
    {
        string escaped = text.Replace(@"\", @"\\").Replace("\"", "\\\"");
        return $"\"{escaped}\"";
    }

    private static void WriteLayer(TextSink sink, Layer layer)
    {
        sink.Text("(entmake '((0 . \"LAYER\") (100 . \"AcDbSymbolTableRecord\")");
        sink.Text($" (100 . \"AcDbLayerTableRecord\") (2 . {Quote(layer.Name)}) (70 . 0) (62 . ");
        sink.Integer(layer.ColorNumber).Text(")))\n");
    }

    // Takes the groups up to the next entity's type.
    private static void WriteEntity(TextSink sink, Queue<Group> groups)
    {
        sink.Text("(entmake '(");
        WritePair(sink, groups);
        while (groups.Count > 0 && groups.Peek().Code != TypeCode)
        {
            sink.Text(' ');
            WritePair(sink, groups);
        }

        sink.Text("))\n");
    }

    // Unlike a DXF, an entity list has a point as one group, and its angles in radians.
    private static void WritePair(TextSink sink, Queue<Group> groups)
    {
        var group = groups.Dequeue();
        sink.Text('(').Integer(group.Code);
        if (group.StartsPoint)
        {
            sink.Text(' ').Text(group.Value);
            while (groups.Count > 0 && groups.Peek().IsCoordinateOf(group))
            {
                sink.Text(' ').Text(groups.Dequeue().Value);
            }
        }
        else if (group.IsAngle)
        {
            double degrees = double.Parse(group.Value, CultureInfo.InvariantCulture);
            sink.Text(" . ").Number(degrees * (Math.PI / 180), TextSink.MostDecimals);
        }
        else
        {
            sink.Text(" . ").Text(group.IsText ? Literal(group.Value) : group.Value);
        }

        sink.Text(')');
    }

    // An entity list has the groups of a DXF entity, but for its handle and its owner.
    private static Queue<Group> EntityGroups(Drawing drawing)
    {
        using MemoryStream dxf = new();
        using (TextSink sink = new(dxf))
        {
            DxfEntities.Write(new DxfGroups(sink, modern: true, drawing.Scale), drawing);
        }

        string[] lines = Encoding.UTF8.GetString(dxf.ToArray()).Split('\n')[..^1];
        return new(
            lines
                .Chunk(2)
                .Select(pair => new Group(
                    int.Parse(pair[0], CultureInfo.InvariantCulture),
                    pair[1]
                ))
                .Where(group => group.Code is not (HandleCode or OwnerCode))
        );
    }

    /// <summary>A DXF group, whose code tells what kind of value it has.</summary>
    private sealed record Group(int Code, string Value)
    {
        public bool StartsPoint => Code is 10 or 11 or 210;

        public bool IsAngle => Code is 50 or 51;

        public bool IsText => Code is < 10 or 100;

        /// <summary>Whether this is the y or the z that goes with an x.</summary>
        public bool IsCoordinateOf(Group x) => Code - x.Code is 10 or 20;
    }
}
