namespace GearCad.Commands;

/// <summary>
/// What a DXF has in model space. Faults are thrown as by <see cref="TextFile"/>.
/// </summary>
/// <param name="Entities">In the file's order.</param>
/// <param name="Blocks">Each block's heading, BLOCK, and then its entities.</param>
/// <param name="Unit">The drawing's unit in mm, or null where it states none.</param>
internal sealed record DxfModel(List<DxfEntity> Entities, List<DxfEntity> Blocks, double? Unit)
{
    public const int MostEntities = 1_000_000;

    // Such a vertex belongs to the frame of a smoothed polyline, and not to its curve.
    private const int FrameVertexFlag = 16;

    public static DxfModel Read(string text)
    {
        List<DxfEntity> entities = [];
        List<DxfEntity> blocks = [];
        DxfEntity? open = null;
        DxfPair previous = default;
        string? section = null;
        double? unit = null;
        foreach (var pair in DxfPairs.Read(text))
        {
            if (previous is { Code: DxfCode.Type, Value: "SECTION" })
            {
                section = pair.Value;
                open = null;
            }
            else if (previous is { Code: DxfCode.Variable, Value: "$INSUNITS" })
            {
                unit = UnitOf(pair);
            }
            else if (section is "ENTITIES" or "BLOCKS" && pair.Code == DxfCode.Type)
            {
                open = Begin(pair, section == "BLOCKS" ? blocks : entities);
            }
            else
            {
                open?.Groups.Add(pair);
            }

            previous = pair;
        }

        var whole = WithVerticesInPolylines(entities);
        var shown = whole.FindAll(entity => entity.Number(DxfCode.InPaperSpace, 0) == 0);
        return new(shown, WithVerticesInPolylines(blocks), unit);
    }

    public static InvalidDataException TooManyEntities(int line) =>
        TextFile.Fault(line, "the drawing has over a million entities");

    private static DxfEntity Begin(DxfPair type, List<DxfEntity> entities)
    {
        if (entities.Count >= MostEntities)
        {
            throw TooManyEntities(type.Line);
        }

        // Entities of one type mostly come in a row, and then share its name and are about as long.
        var before = entities.LastOrDefault();
        bool isAlike = type.Text.Span.SequenceEqual(before?.Type);
        string name = isAlike && before is not null ? before.Type : type.Value.ToUpperInvariant();
        entities.Add(new(name, type.Line, new(isAlike ? before?.Groups.Count ?? 0 : 0)));
        return entities[^1];
    }

    private static double? UnitOf(DxfPair insUnits) =>
        insUnits.Number switch
        {
            0 => null,
            1 => Drawing.MmPerInch,
            2 => 12 * Drawing.MmPerInch, // feet
            4 => 1, // mm
            5 => 10, // cm
            6 => 1000, // m
            9 => Drawing.MmPerInch / 1000, // mils
            13 => 0.001, // µm
            _ => throw TextFile.Fault(
                insUnits.Line,
                "the drawing's unit must be mm, cm, m, µm, inches, feet or mils"
            ),
        };

    // This gives an old POLYLINE the groups that an LWPOLYLINE has.
    private static List<DxfEntity> WithVerticesInPolylines(List<DxfEntity> entities)
    {
        List<DxfEntity> whole = [];
        foreach (var entity in entities)
        {
            if (entity.Type == "POLYLINE")
            {
                // Its own point is a dummy.
                entity.Groups.RemoveAll(pair => pair.Code is DxfCode.X or DxfCode.Y or DxfCode.Z);
            }

            bool isVertex = entity.Type == "VERTEX" && whole is [.., { Type: "POLYLINE" }];
            if (!isVertex)
            {
                whole.Add(entity);
            }
            else if (!entity.HasFlag(FrameVertexFlag))
            {
                whole[^1].Groups.AddRange(entity.Groups.Where(ShapesPolyline));
            }
        }

        return whole;
    }

    private static bool ShapesPolyline(DxfPair pair) =>
        pair.Code is DxfCode.X or DxfCode.Y or DxfCode.Bulge;
}
