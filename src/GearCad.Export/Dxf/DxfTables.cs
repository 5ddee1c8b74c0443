namespace GearCad.Export;

/// <summary>
/// The section TABLES. AutoCAD and Fusion refuse an R2000 file that lacks any of this.
/// </summary>
internal static class DxfTables
{
    // A string of extended data holds at most 255 bytes.
    private const int DesignPieceLength = 250;

    private const int DefaultLineWeight = -3;

    // In mm: the height that CAD programs offer for the next text.
    private const double UsualTextHeight = 2.5;

    // The opening view is a usual window's shape, and leaves a tenth of it free around the drawing.
    private const double ViewAspect = 1.5;
    private const double ViewMargin = 1.1;

    // In mm, so that an empty drawing has a view too.
    private const double LeastViewHeight = 0.001;

    public static void Write(DxfGroups dxf, Drawing drawing, Bounds extents, string? design)
    {
        Layer[] layers = [new("0", 7, "", LineType.Continuous), .. drawing.Layers];
        string[] applications = design is null ? ["ACAD"] : ["ACAD", DxfWriter.Application];

        Table(dxf, "VPORT", "AcDbViewportTableRecord", ["*Active"], _ => Viewport(dxf, extents));
        LineTypes(dxf, layers);
        Layers(dxf, layers, design);
        Table(dxf, "STYLE", "AcDbTextStyleTableRecord", ["Standard"], _ => TextStyle(dxf, drawing));
        Table(dxf, "VIEW", "", []);
        Table(dxf, "UCS", "", []);
        Table(dxf, "APPID", "AcDbRegAppTableRecord", applications);
        Table(dxf, "DIMSTYLE", "AcDbDimStyleTableRecord", ["Standard"]);
        if (dxf.Modern)
        {
            DxfBlocks.WriteRecords(dxf);
        }
    }

    // A record for each name. The action, given a name's index, writes the rest of its record.
    private static void Table(
        DxfGroups dxf,
        string type,
        string subclass,
        string[] names,
        Action<int>? writeRest = null
    )
    {
        var table = dxf.BeginTable(type, names.Length);
        if (type == "DIMSTYLE")
        {
            dxf.Subclass("AcDbDimStyleTable");
        }

        for (int i = 0; i < names.Length; i++)
        {
            dxf.Begin(type, table).Subclass("AcDbSymbolTableRecord").Subclass(subclass);
            dxf.Escaped(2, RecordName(dxf, names[i])).Integer(70, 0);
            writeRest?.Invoke(i);
        }

        dxf.EndTable();
    }

    private static string RecordName(DxfGroups dxf, string name) =>
        dxf.Modern ? name : name.ToUpperInvariant();

    // The view that the file opens with: the whole drawing, from above.
    private static void Viewport(DxfGroups dxf, Bounds extents)
    {
        var size = extents.Size;
        double height = ViewMargin * Math.Max(size.Y, size.X / ViewAspect);

        // It fills the window, and is centred on the drawing.
        dxf.Number(10, 0).Number(20, 0).Number(11, 1).Number(21, 1);
        dxf.Flat(12, extents.Least + size / 2);

        // The snap's base and spacing, and the grid's spacing.
        dxf.Flat(13, default).Flat(14, new(1, 1)).Flat(15, new(10, 10));

        // The direction, the target, the height, the aspect and the lens.
        dxf.Direction(16, new(0, 0, 1)).Point(17, default);
        dxf.Length(40, Math.Max(height, LeastViewHeight)).Number(41, ViewAspect).Number(42, 50);

        // No clipping and no twist, and AutoCAD's defaults for zoom, icon, snap and grid.
        dxf.Number(43, 0).Number(44, 0).Number(50, 0).Number(51, 0);
        dxf.Integer(71, 0).Integer(72, 1000).Integer(73, 1).Integer(74, 3);
        dxf.Integer(75, 0).Integer(76, 0).Integer(77, 0).Integer(78, 0);
    }

    private static void LineTypes(DxfGroups dxf, Layer[] layers)
    {
        LineType[] inherited = dxf.Modern ? [new("ByBlock", []), new("ByLayer", [])] : [];
        var used = layers.Select(layer => layer.LineType).DistinctBy(type => type.Name);
        LineType[] types = [.. inherited, .. used];
        string[] names = Array.ConvertAll(types, type => type.Name);
        Table(dxf, "LTYPE", "AcDbLinetypeTableRecord", names, i => Pattern(dxf, types[i].Dashes));
    }

    // A gap is written as a negative length.
    private static void Pattern(DxfGroups dxf, IReadOnlyList<double> dashes)
    {
        const int Alignment = 'A';
        dxf.Text(3, "").Integer(72, Alignment).Integer(73, dashes.Count).Length(40, dashes.Sum());
        for (int i = 0; i < dashes.Count; i++)
        {
            dxf.Length(49, i % 2 == 0 ? dashes[i] : -dashes[i]);
            if (dxf.Modern)
            {
                dxf.Integer(74, 0);
            }
        }
    }

    private static void Layers(DxfGroups dxf, Layer[] layers, string? design)
    {
        void WriteRest(int index)
        {
            Appearance(dxf, layers[index]);
            if (index == 0 && design is not null)
            {
                ExtendedData(dxf, design);
            }
        }

        string[] names = Array.ConvertAll(layers, layer => layer.Name);
        Table(dxf, "LAYER", "AcDbLayerTableRecord", names, WriteRest);
    }

    private static void Appearance(DxfGroups dxf, Layer layer)
    {
        dxf.Integer(62, layer.ColorNumber).Escaped(6, RecordName(dxf, layer.LineType.Name));
        if (dxf.Modern)
        {
            int hundredthsOfMm = (int)Math.Round(100 * layer.Weight);
            dxf.Integer(370, layer.Weight > 0 ? hundredthsOfMm : DefaultLineWeight);
            dxf.Link(390, Handle.NormalPlotStyle);
        }
    }

    private static void ExtendedData(DxfGroups dxf, string design)
    {
        dxf.Text(1001, DxfWriter.Application);
        foreach (char[] piece in design.Chunk(DesignPieceLength))
        {
            dxf.Text(1000, new string(piece));
        }
    }

    private static void TextStyle(DxfGroups dxf, Drawing drawing)
    {
        // No fixed height, the font's own width, no slant and no mirroring.
        dxf.Number(40, 0).Number(41, 1).Number(50, 0).Integer(71, 0);
        dxf.Length(42, UsualTextHeight);
        dxf.Text(3, drawing.Paper is null ? "txt" : "arial.ttf").Text(4, "");
    }
}
