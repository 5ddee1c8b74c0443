using System.Globalization;

namespace GearCad.Export;

/// <summary>
/// The handles of the objects that every R2000 file has. Table entries and entities count on from
/// the last.
/// </summary>
internal enum Handle
{
    None,
    RootDictionary,
    Groups,
    Layouts,
    MultilineStyles,
    PlotSettings,
    PlotStyles,
    NormalPlotStyle,
    StandardMultiline,
    ModelLayout,
    PaperLayout,
    ModelSpace,
    PaperSpace,
    Last = PaperSpace,
}

/// <summary>Writes DXF's pairs of a code and a value, leaving out what R12 does not have.</summary>
/// <param name="sink">The file.</param>
/// <param name="modern">True for R2000, with handles, owners and subclass markers.</param>
/// <param name="scale">File units per mm.</param>
internal sealed class DxfGroups(TextSink sink, bool modern, double scale)
{
    private Handle last = Handle.Last;

    public bool Modern => modern;

    public DxfGroups Text(int code, string value)
    {
        Code(code).Text(value).Text('\n');
        return this;
    }

    /// <summary>
    /// Users' text: on one line, in ASCII, with nothing that a reader would take for a code of its
    /// own.
    /// </summary>
    public DxfGroups Escaped(int code, string value) =>
        Text(
            code,
            string.Concat(
                value.Select(c =>
                    c switch
                    {
                        < ' ' => " ",
                        > '~' or '\\' or '^' or '%' => FormattableString.Invariant(
                            $"\\U+{(int)c:X4}"
                        ),
                        _ => c.ToString(),
                    }
                )
            )
        );

    public DxfGroups Integer(int code, int value)
    {
        Code(code).Integer(value).Text('\n');
        return this;
    }

    public DxfGroups Number(int code, double value)
    {
        Code(code).Number(value, 12).Text('\n');
        return this;
    }

    /// <summary>A length given in mm.</summary>
    public DxfGroups Length(int code, double value)
    {
        Code(code).Number(value * scale, scale == 1 ? 9 : 11).Text('\n');
        return this;
    }

    public DxfGroups Flat(int code, Vec2 point) => Length(code, point.X).Length(code + 10, point.Y);

    public DxfGroups Point(int code, Vec2 point) => Flat(code, point).Text(code + 20, "0.0");

    public DxfGroups Direction(int code, Vec3 direction) =>
        Number(code, direction.X).Number(code + 10, direction.Y).Number(code + 20, direction.Z);

    public DxfGroups Link(int code, Handle handle) =>
        modern ? Text(code, ((int)handle).ToString("X", CultureInfo.InvariantCulture)) : this;

    public DxfGroups Subclass(string name) => modern ? Text(100, name) : this;

    /// <summary>Starts an object, with the next free handle unless it has a fixed one.</summary>
    public DxfGroups Begin(string type, Handle owner, Handle? own = null) =>
        Text(0, type).Link(type == "DIMSTYLE" ? 105 : 5, own ?? NextHandle()).Link(330, owner);

    public Handle NextHandle() => ++last;

    public void Section(string name, Action content)
    {
        Text(0, "SECTION").Text(2, name);
        content();
        Text(0, "ENDSEC");
    }

    // A code takes at least three columns.
    private TextSink Code(int code) =>
        code > 999
            ? sink.Integer(code).Text('\n')
            : sink.Text(code < 100 ? ' ' : (char)('0' + code / 100))
                .Text(code < 10 ? ' ' : (char)('0' + code / 10 % 10))
                .Text((char)('0' + code % 10))
                .Text('\n');
}
