namespace GearCad.Commands;

/// <summary>One entity of a DXF. Faults are thrown as by <see cref="TextFile"/>.</summary>
/// <param name="Type">Such as <c>LINE</c>.</param>
/// <param name="Line">The line of the file that names it.</param>
/// <param name="Groups">
/// Its groups. A polyline of the old kind has those of its vertices too.
/// </param>
internal sealed record DxfEntity(string Type, int Line, List<DxfPair> Groups)
{
    /// <summary>
    /// The drawing's unit in mm, or null where it states none; and what it has in model space.
    /// </summary>
    public static (double? Unit, List<DxfEntity> Entities) Read(string text)
    {
        List<DxfEntity> entities = [];
        DxfEntity? open = null;
        DxfPair previous = default;
        string? section = null;
        double? unit = null;
        foreach (var pair in DxfPairs.Read(text))
        {
            if (previous is { Code: 0, Value: "SECTION" })
            {
                (section, open) = (pair.Value, null);
            }
            else if (previous is { Code: 9, Value: "$INSUNITS" })
            {
                unit = UnitOf(pair);
            }
            else if (section == "ENTITIES" && pair.Code == 0)
            {
                open = new(pair.Value.ToUpperInvariant(), pair.Line, []);
                entities.Add(
                    entities.Count < 2 * DelimitedText.MostRows
                        ? open
                        : throw open.Fault("the drawing has over 200,000 entities")
                );
            }
            else
            {
                open?.Groups.Add(pair);
            }

            previous = pair;
        }

        return (unit, Folded(entities).FindAll(entity => entity.Number(67, 0) == 0));
    }

    public string Text(int code) => Groups.Find(pair => pair.Code == code).Value ?? "";

    public double Number(int code, double? otherwise = null) =>
        Groups.FindIndex(pair => pair.Code == code) is >= 0 and var at
            ? Groups[at].Number
            : otherwise ?? throw Fault(Invariant($"the {Type} lacks its group {code}"));

    public double[] Numbers(int code) =>
        [.. Groups.Where(pair => pair.Code == code).Select(pair => pair.Number)];

    public Vec2 Point(int code) => new(Number(code), Number(code + 10));

    public Vec2[] Points(int code) =>
        (Numbers(code), Numbers(code + 10)) is var (xs, ys) && xs.Length == ys.Length
            ? [.. xs.Zip(ys, (x, y) => new Vec2(x, y))]
            : throw Fault($"the {Type} has a point without x or y");

    public InvalidDataException Fault(string cause) => new(Invariant($"line {Line}: {cause}"));

    private static double? UnitOf(DxfPair pair) =>
        pair.Number switch
        {
            0 => null,
            1 => Drawing.MmPerInch,
            2 => 12 * Drawing.MmPerInch,
            4 => 1,
            5 => 10,
            6 => 1000,
            9 => Drawing.MmPerInch / 1000,
            13 => 0.001,
            _ => throw new InvalidDataException(
                Invariant(
                    $"line {pair.Line}: the drawing's unit must be mm, cm, m, µm, inches, feet or mils"
                )
            ),
        };

    // A POLYLINE's own point is a dummy, and a vertex with flag 16 belongs to the frame of a
    // smoothed polyline, not to its curve.
    private static List<DxfEntity> Folded(List<DxfEntity> entities)
    {
        List<DxfEntity> folded = [];
        foreach (var entity in entities)
        {
            if (entity.Type == "POLYLINE")
            {
                entity.Groups.RemoveAll(pair => pair.Code is 10 or 20 or 30);
            }

            if (entity.Type != "VERTEX" || folded is not [.., { Type: "POLYLINE" }])
            {
                folded.Add(entity);
            }
            else if (((int)entity.Number(70, 0) & 16) == 0)
            {
                folded[^1]
                    .Groups.AddRange(entity.Groups.Where(pair => pair.Code is 10 or 20 or 42));
            }
        }

        return folded;
    }
}
