namespace GearCad.Commands;

/// <summary>One entity of a DXF. Faults are thrown as by <see cref="TextFile"/>.</summary>
/// <param name="Type">Such as <c>LINE</c>.</param>
/// <param name="Line">The line of the file that names it.</param>
/// <param name="Groups">
/// Its groups. A polyline of the old kind has those of its vertices too.
/// </param>
internal sealed record DxfEntity(string Type, int Line, List<DxfPair> Groups)
{
    /// <summary>The points that it is given by.</summary>
    public int VertexCount => Groups.Count(pair => pair.Code is DxfCode.X or DxfCode.SecondX);

    public string Text(int code) => IndexOf(code) is >= 0 and int index ? Groups[index].Value : "";

    /// <summary>A group's number. Without a default, the group must be there.</summary>
    public double Number(int code, double? otherwise = null)
    {
        int index = IndexOf(code);
        if (index >= 0)
        {
            return Groups[index].Number;
        }

        return otherwise ?? throw Fault(Invariant($"the {Type} lacks its group {code}"));
    }

    public double[] Numbers(int code) =>
        [.. Groups.Where(pair => pair.Code == code).Select(pair => pair.Number)];

    public bool HasFlag(int flag) => ((int)Number(DxfCode.Flags, 0) & flag) != 0;

    public Vec2 Point(int xCode) => new(Number(xCode), Number(DxfCode.YOf(xCode)));

    public Vec2[] Points(int xCode)
    {
        double[] xs = Numbers(xCode);
        double[] ys = Numbers(DxfCode.YOf(xCode));
        return xs.Length == ys.Length
            ? [.. xs.Zip(ys, (x, y) => new Vec2(x, y))]
            : throw Fault($"the {Type} has a point without x or y");
    }

    public InvalidDataException Fault(string cause) => TextFile.Fault(Line, cause);

    // A plain loop, since a large drawing asks a million times.
    private int IndexOf(int code)
    {
        for (int i = 0; i < Groups.Count; i++)
        {
            if (Groups[i].Code == code)
            {
                return i;
            }
        }

        return -1;
    }
}
