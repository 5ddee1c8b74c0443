using System.Globalization;

namespace GearCad.Export;

/// <summary>Writes DXF's pairs of a code and a value, leaving out what R12 does not have.</summary>
/// <param name="sink">The file.</param>
/// <param name="modern">True for R2000, with handles, owners and subclass markers.</param>
/// <param name="scale">File units per mm.</param>
internal sealed class DxfGroups(TextSink sink, bool modern, double scale)
{
    private const int DecimalsOfMm = 9;
    private const int DecimalsOfInch = 11;

    private Handle last = Handle.Last;

    public bool Modern => modern;

    /// <summary>AutoCAD's way to write any character in ASCII.</summary>
    public static string UnicodeEscape(char character) =>
        FormattableString.Invariant($"\\U+{(int)character:X4}");

    public DxfGroups Text(int code, string value)
    {
        Code(code).Text(value).Text('\n');
        return this;
    }

    /// <summary>
    /// Users' text: on one line, in ASCII, with nothing that a reader would take for a code of its
    /// own.
    /// </summary>
    public DxfGroups Escaped(int code, string value)
    {
        bool isPlain =
            !value.AsSpan().ContainsAnyExceptInRange(' ', '~')
            && !value.AsSpan().ContainsAny('\\', '^', '%');
        return Text(code, isPlain ? value : string.Concat(value.Select(Escape)));
    }

    public DxfGroups Integer(int code, int value)
    {
        Code(code).Integer(value).Text('\n');
        return this;
    }

    public DxfGroups Number(int code, double value)
    {
        Code(code).Number(value, TextSink.MostDecimals).Text('\n');
        return this;
    }

    /// <summary>A length given in mm.</summary>
    public DxfGroups Length(int code, double value)
    {
        Code(code).Number(value * scale, scale == 1 ? DecimalsOfMm : DecimalsOfInch).Text('\n');
        return this;
    }

    /// <summary>A point with x and y only.</summary>
    public DxfGroups Flat(int code, Vec2 point) => Length(code, point.X).Length(code + 10, point.Y);

    /// <summary>A point with a z of zero.</summary>
    public DxfGroups Point(int code, Vec2 point) => Flat(code, point).Text(code + 20, "0.0");

    public DxfGroups Direction(int code, Vec3 direction) =>
        Number(code, direction.X).Number(code + 10, direction.Y).Number(code + 20, direction.Z);

    public DxfGroups Link(int code, Handle handle) =>
        modern ? Text(code, ((int)handle).ToString("X", CultureInfo.InvariantCulture)) : this;

    public DxfGroups Subclass(string name) => modern ? Text(100, name) : this;

    /// <summary>Starts an object, with the next free handle unless it has a fixed one.</summary>
    public DxfGroups Begin(string type, Handle owner, Handle? own = null) =>
        Text(0, type).Link(type == "DIMSTYLE" ? 105 : 5, own ?? NextHandle()).Link(330, owner);

    /// <summary>Starts a table, and returns the handle by which it owns its records.</summary>
    public Handle BeginTable(string type, int count)
    {
        var table = NextHandle();
        Text(0, "TABLE").Text(2, type).Link(5, table).Link(330, Handle.None);
        Subclass("AcDbSymbolTable").Integer(70, count);
        return table;
    }

    public void EndTable() => Text(0, "ENDTAB");

    public void Section(string name, Action content)
    {
        Text(0, "SECTION").Text(2, name);
        content();
        Text(0, "ENDSEC");
    }

    private static string Escape(char character) =>
        character switch
        {
            < ' ' => " ",
            > '~' or '\\' or '^' or '%' => UnicodeEscape(character),
            _ => character.ToString(),
        };

    private Handle NextHandle() => ++last;

    // A code takes at least three columns.
    private TextSink Code(int code)
    {
        if (code < 100)
        {
            sink.Text(' ');
        }

        if (code < 10)
        {
            sink.Text(' ');
        }

        return sink.Integer(code).Text('\n');
    }
}
