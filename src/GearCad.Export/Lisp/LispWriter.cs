using System.Globalization;
using System.Text;

namespace GearCad.Export;

/// <summary>
/// Writes drawings as AutoLISP: in ASCII, with one call of <c>entmake</c> on each line, so that a
/// file can be loaded or read as data.
/// </summary>
internal static class LispWriter
{
    /// <summary>
    /// Writes the layers and then the entities, and leaves the stream open. A layer that a drawing
    /// already has stays as it is.
    /// </summary>
    public static void Write(Stream stream, Drawing drawing)
    {
        using TextSink sink = new(stream);
        foreach (var layer in drawing.Layers)
        {
            sink.Text(
                "(entmake '((0 . \"LAYER\") (100 . \"AcDbSymbolTableRecord\") (100 . \"AcDbLayerTableRecord\") "
            );
            sink.Text($"(2 . {Quote(layer.Name)}) (70 . 0) (62 . ")
                .Integer(layer.ColorNumber)
                .Text(")))\n");
        }

        var groups = Groups(drawing);
        for (int i = 0; i < groups.Length; i++)
        {
            var (code, value) = groups[i];
            sink.Text(code == 0 ? "(entmake '((" : " (").Integer(code);
            if (code is 10 or 11 or 210)
            {
                sink.Text(' ').Text(value);
                while (i + 1 < groups.Length && groups[i + 1].Code - code is 10 or 20)
                {
                    sink.Text(' ').Text(groups[++i].Value);
                }
            }
            else if (code is 50 or 51)
            {
                sink.Text(" . ")
                    .Number(Angles.Radians(double.Parse(value, CultureInfo.InvariantCulture)), 12);
            }
            else
            {
                sink.Text(" . ").Text(code is < 10 or 100 ? Literal(value) : value);
            }

            sink.Text(i + 1 == groups.Length || groups[i + 1].Code == 0 ? ")))\n" : ")");
        }
    }

    /// <summary>
    /// Text for people, as a string on one line. AutoCAD shows each <c>\U+</c> and four digits as
    /// that character.
    /// </summary>
    public static string Quote(string text) =>
        Literal(
            string.Concat(
                text.Select(c =>
                    c < ' ' ? " "
                    : c > '~' ? FormattableString.Invariant($"\\U+{(int)c:X4}")
                    : c.ToString()
                )
            )
        );

    /// <summary>
    /// An expression for a path, whose characters must stay what they are in whatever encoding the
    /// file is read.
    /// </summary>
    public static string Exact(string text) =>
        text.All(c => c is >= ' ' and <= '~')
            ? Literal(text)
            : $"(vl-list->string '({string.Join(' ', text.Select(c => (int)c))}))";

    private static string Literal(string text) =>
        $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";

    // An entity list has the groups of a DXF entity, but for its handle and owner; a point is one
    // group, and angles are in radians.
    private static (int Code, string Value)[] Groups(Drawing drawing)
    {
        using MemoryStream dxf = new();
        using (TextSink sink = new(dxf))
        {
            DxfEntities.Write(new(sink, true, drawing.Scale), drawing);
        }

        return
        [
            .. Encoding
                .UTF8.GetString(dxf.ToArray())
                .Split('\n')[..^1]
                .Chunk(2)
                .Select(pair => (Code: int.Parse(pair[0], CultureInfo.InvariantCulture), pair[1]))
                .Where(group => group.Code is not (5 or 330)),
        ];
    }
}
