namespace GearCad.Export;

/// <summary>
/// The sections before the entities. AutoCAD and Fusion refuse an R2000 file that lacks any of
/// this.
/// </summary>
internal static class DxfTables
{
    // More handles than the tables, blocks and layers of any drawing use.
    private const int SpareHandles = 1000;

    private static readonly (string Name, Handle Record, Handle Layout)[] Spaces =
    [
        ("*Model_Space", Handle.ModelSpace, Handle.ModelLayout),
        ("*Paper_Space", Handle.PaperSpace, Handle.PaperLayout),
    ];

    public static void Write(
        DxfGroups dxf,
        Drawing drawing,
        (Vec2 Least, Vec2 Most) extents,
        string? design
    )
    {
        dxf.Section("HEADER", () => Header(dxf, drawing, extents));
        if (dxf.Modern)
        {
            dxf.Section("CLASSES", () => Classes(dxf));
        }

        dxf.Section("TABLES", () => Tables(dxf, drawing, extents, design));
        dxf.Section("BLOCKS", () => Blocks(dxf));
    }

    private static void Header(DxfGroups dxf, Drawing drawing, (Vec2 Least, Vec2 Most) extents)
    {
        dxf.Text(9, "$ACADVER")
            .Text(1, dxf.Modern ? "AC1015" : "AC1009")
            .Text(9, "$DWGCODEPAGE")
            .Text(3, "ANSI_1252");
        dxf.Text(9, "$INSBASE")
            .Point(10, default)
            .Text(9, "$EXTMIN")
            .Point(10, extents.Least)
            .Text(9, "$EXTMAX")
            .Point(10, extents.Most);
        dxf.Text(9, "$LIMMIN")
            .Flat(10, extents.Least)
            .Text(9, "$LIMMAX")
            .Flat(10, extents.Most)
            .Text(9, "$LTSCALE")
            .Number(40, drawing.DashScale);

        // R12 has no units of its own. Its readers pass over variables that they do not know, and
        // newer ones use these.
        dxf.Text(9, "$INSUNITS")
            .Integer(70, drawing.Inches ? 1 : 4)
            .Text(9, "$MEASUREMENT")
            .Integer(70, drawing.Inches ? 0 : 1);
        if (dxf.Modern)
        {
            int entities = drawing.Entities.Sum(entity => (entity as Stroke)?.Segments.Count ?? 1);
            dxf.Text(9, "$HANDSEED").Link(5, Handle.Last + SpareHandles + entities);
        }
    }

    private static void Classes(DxfGroups dxf)
    {
        foreach (
            string name in new[] { "AcDbDictionaryWithDefault", "AcDbPlaceHolder", "AcDbLayout" }
        )
        {
            string type = name switch
            {
                "AcDbLayout" => "LAYOUT",
                "AcDbPlaceHolder" => "ACDBPLACEHOLDER",
                _ => "ACDBDICTIONARYWDFLT",
            };
            dxf.Text(0, "CLASS")
                .Text(1, type)
                .Text(2, name)
                .Text(3, "ObjectDBX Classes")
                .Integer(90, 0)
                .Integer(280, 0)
                .Integer(281, 0);
        }
    }

    private static void Tables(
        DxfGroups dxf,
        Drawing drawing,
        (Vec2 Least, Vec2 Most) extents,
        string? design
    )
    {
        Layer[] layers = [new("0", 7, "", LineType.Continuous), .. drawing.Layers];
        LineType[] inherited = dxf.Modern ? [new("ByBlock", []), new("ByLayer", [])] : [];
        LineType[] lineTypes =
        [
            .. inherited,
            .. layers.Select(layer => layer.LineType).DistinctBy(type => type.Name),
        ];
        Table(dxf, "VPORT", "AcDbViewportTableRecord", ["*Active"], _ => Viewport(dxf, extents));
        Table(
            dxf,
            "LTYPE",
            "AcDbLinetypeTableRecord",
            [.. lineTypes.Select(type => type.Name)],
            i => Pattern(dxf, lineTypes[i])
        );
        Table(dxf, "LAYER", "AcDbLayerTableRecord", [.. layers.Select(layer => layer.Name)], i =>
        {
            dxf.Integer(62, layers[i].ColorNumber).Text(6, Name(dxf, layers[i].LineType.Name));
            (
                dxf.Modern
                    ? dxf.Integer(
                        370,
                        layers[i].Weight > 0 ? (int)Math.Round(100 * layers[i].Weight) : -3
                    )
                    : dxf
            ).Link(390, Handle.NormalPlotStyle);
            if (i == 0 && design is not null)
            {
                dxf.Text(1001, DxfWriter.Application);
                design.Chunk(250).ToList().ForEach(piece => dxf.Text(1000, new(piece)));
            }
        });
        Table(dxf, "STYLE", "AcDbTextStyleTableRecord", ["Standard"], _ =>
            dxf.Number(40, 0)
                .Number(41, 1)
                .Number(50, 0)
                .Integer(71, 0)
                .Length(42, 2.5)
                .Text(3, drawing.Paper is null ? "txt" : "arial.ttf")
                .Text(4, "")
        );
        Table(dxf, "VIEW", "", [], null);
        Table(dxf, "UCS", "", [], null);
        Table(
            dxf,
            "APPID",
            "AcDbRegAppTableRecord",
            design is null ? ["ACAD"] : ["ACAD", DxfWriter.Application],
            null
        );
        Table(dxf, "DIMSTYLE", "AcDbDimStyleTableRecord", ["Standard"], null);
        if (dxf.Modern)
        {
            var table = Head(dxf, "BLOCK_RECORD", Spaces.Length);
            foreach (var (name, record, layout) in Spaces)
            {
                dxf.Begin("BLOCK_RECORD", table, record)
                    .Subclass("AcDbSymbolTableRecord")
                    .Subclass("AcDbBlockTableRecord")
                    .Text(2, name)
                    .Link(340, layout);
            }

            dxf.Text(0, "ENDTAB");
        }
    }

    private static string Name(DxfGroups dxf, string name) =>
        dxf.Modern ? name : name.ToUpperInvariant();

    private static Handle Head(DxfGroups dxf, string type, int count)
    {
        var table = dxf.NextHandle();
        dxf.Text(0, "TABLE")
            .Text(2, type)
            .Link(5, table)
            .Link(330, Handle.None)
            .Subclass("AcDbSymbolTable")
            .Integer(70, count);
        return table;
    }

    private static void Table(
        DxfGroups dxf,
        string type,
        string subclass,
        string[] names,
        Action<int>? rest
    )
    {
        var table = Head(dxf, type, names.Length);
        if (type == "DIMSTYLE")
        {
            dxf.Subclass("AcDbDimStyleTable");
        }

        for (int i = 0; i < names.Length; i++)
        {
            dxf.Begin(type, table)
                .Subclass("AcDbSymbolTableRecord")
                .Subclass(subclass)
                .Text(2, Name(dxf, names[i]))
                .Integer(70, 0);
            rest?.Invoke(i);
        }

        dxf.Text(0, "ENDTAB");
    }

    // The view that the file opens with: the whole drawing, from above.
    private static void Viewport(DxfGroups dxf, (Vec2 Least, Vec2 Most) extents)
    {
        var size = extents.Most - extents.Least;
        dxf.Number(10, 0)
            .Number(20, 0)
            .Number(11, 1)
            .Number(21, 1)
            .Flat(12, extents.Least + size / 2)
            .Flat(13, default);
        dxf.Flat(14, new(1, 1))
            .Flat(15, new(10, 10))
            .Direction(16, new(0, 0, 1))
            .Point(17, default);
        dxf.Length(40, Math.Max(1.1 * Math.Max(size.Y, size.X / 1.5), 0.001))
            .Number(41, 1.5)
            .Number(42, 50);
        dxf.Number(43, 0)
            .Number(44, 0)
            .Number(50, 0)
            .Number(51, 0)
            .Integer(71, 0)
            .Integer(72, 1000)
            .Integer(73, 1)
            .Integer(74, 3);
        dxf.Integer(75, 0).Integer(76, 0).Integer(77, 0).Integer(78, 0);
    }

    private static void Pattern(DxfGroups dxf, LineType type)
    {
        dxf.Text(3, "")
            .Integer(72, 65)
            .Integer(73, type.Dashes.Count)
            .Length(40, type.Dashes.Sum());
        for (int i = 0; i < type.Dashes.Count; i++)
        {
            dxf.Length(49, i % 2 == 0 ? type.Dashes[i] : -type.Dashes[i]);
            if (dxf.Modern)
            {
                dxf.Integer(74, 0);
            }
        }
    }

    private static void Blocks(DxfGroups dxf)
    {
        foreach (var (name, record, _) in dxf.Modern ? Spaces : [])
        {
            DxfGroups Begin(string type) =>
                (
                    record == Handle.PaperSpace
                        ? dxf.Begin(type, record).Subclass("AcDbEntity").Integer(67, 1)
                        : dxf.Begin(type, record).Subclass("AcDbEntity")
                ).Text(8, "0");
            Begin("BLOCK")
                .Subclass("AcDbBlockBegin")
                .Text(2, name)
                .Integer(70, 0)
                .Point(10, default)
                .Text(3, name)
                .Text(1, "");
            Begin("ENDBLK").Subclass("AcDbBlockEnd");
        }
    }
}
