namespace GearCad.Export;

/// <summary>The dictionaries, layouts and plot style of an R2000 file.</summary>
internal static class DxfObjects
{
    private const int ColorByLayer = 256;

    // Paper sizes are in mm whatever the drawing's unit.
    private static Vec2 SheetA3 => new(420, 297);

    public static void Write(DxfGroups dxf, Drawing drawing, Bounds extents)
    {
        Dictionaries(dxf);
        PlotStyles(dxf);
        MultilineStyle(dxf);
        Layout(dxf, drawing, Handle.ModelLayout, extents);
        Layout(dxf, drawing, Handle.PaperLayout, default);
    }

    private static void Dictionaries(DxfGroups dxf)
    {
        BeginDictionary(dxf, Handle.RootDictionary);
        Entry(dxf, "ACAD_GROUP", Handle.Groups);
        Entry(dxf, "ACAD_LAYOUT", Handle.Layouts);
        Entry(dxf, "ACAD_MLINESTYLE", Handle.MultilineStyles);
        Entry(dxf, "ACAD_PLOTSETTINGS", Handle.PlotSettings);
        Entry(dxf, "ACAD_PLOTSTYLENAME", Handle.PlotStyles);

        BeginDictionary(dxf, Handle.Groups);

        BeginDictionary(dxf, Handle.Layouts);
        Entry(dxf, "Layout1", Handle.PaperLayout);
        Entry(dxf, "Model", Handle.ModelLayout);

        BeginDictionary(dxf, Handle.MultilineStyles);
        Entry(dxf, "Standard", Handle.StandardMultiline);

        BeginDictionary(dxf, Handle.PlotSettings);
    }

    private static void PlotStyles(DxfGroups dxf)
    {
        BeginDictionary(dxf, Handle.PlotStyles, "ACDBDICTIONARYWDFLT");
        Entry(dxf, "Normal", Handle.NormalPlotStyle);
        dxf.Subclass("AcDbDictionaryWithDefault").Link(340, Handle.NormalPlotStyle);
        dxf.Begin("ACDBPLACEHOLDER", Handle.PlotStyles, Handle.NormalPlotStyle);
    }

    private static void BeginDictionary(DxfGroups dxf, Handle own, string type = "DICTIONARY")
    {
        var owner = own == Handle.RootDictionary ? Handle.None : Handle.RootDictionary;
        dxf.Begin(type, owner, own).Subclass("AcDbDictionary").Integer(281, 1);
    }

    private static void Entry(DxfGroups dxf, string name, Handle item) =>
        dxf.Text(3, name).Link(350, item);

    // AutoCAD's standard: two lines, one unit apart, with square ends.
    private static void MultilineStyle(DxfGroups dxf)
    {
        dxf.Begin("MLINESTYLE", Handle.MultilineStyles, Handle.StandardMultiline);
        dxf.Subclass("AcDbMlineStyle").Text(2, "Standard").Integer(70, 0).Text(3, "");
        dxf.Integer(62, ColorByLayer).Number(51, 90).Number(52, 90).Integer(71, 2);
        dxf.Number(49, 0.5).Integer(62, ColorByLayer).Text(6, "BYLAYER");
        dxf.Number(49, -0.5).Integer(62, ColorByLayer).Text(6, "BYLAYER");
    }

    private static void Layout(DxfGroups dxf, Drawing drawing, Handle own, Bounds extents)
    {
        bool isModel = own == Handle.ModelLayout;
        dxf.Begin("LAYOUT", Handle.Layouts, own);
        PlotSettings(dxf, drawing, isModel);

        // The name, the flags and the place among the tabs.
        dxf.Subclass("AcDbLayout").Text(1, isModel ? "Model" : "Layout1");
        dxf.Integer(70, 1).Integer(71, isModel ? 0 : 1);

        // The limits, the base point, the extents and the elevation.
        dxf.Flat(10, default).Flat(11, SheetA3).Point(12, default);
        dxf.Point(14, extents.Least).Point(15, extents.Most).Number(146, 0);

        // The world's own axes.
        dxf.Point(13, default).Direction(16, new(1, 0, 0)).Direction(17, new(0, 1, 0));
        dxf.Integer(76, 0).Link(330, isModel ? Handle.ModelSpace : Handle.PaperSpace);
    }

    // An A3 sheet with no printer.
    private static void PlotSettings(DxfGroups dxf, Drawing drawing, bool isModel)
    {
        const int ModelTypeFlag = 1024;
        const int PlotExtents = 1;
        const int PlotLayout = 5;
        const int FullSize = 16;
        dxf.Subclass("AcDbPlotSettings").Text(1, "").Text(2, "none_device").Text(4, "").Text(6, "");

        // No margins, the sheet, no offset, no window, and a scale of 1:1.
        dxf.Number(40, 0).Number(41, 0).Number(42, 0).Number(43, 0);
        dxf.Number(44, SheetA3.X).Number(45, SheetA3.Y);
        dxf.Number(46, 0).Number(47, 0);
        dxf.Number(48, 0).Number(49, 0).Number(140, 0).Number(141, 0);
        dxf.Number(142, 1).Number(143, 1);

        // The flags, the paper's unit, no rotation, what is plotted, and no style sheet.
        dxf.Integer(70, isModel ? ModelTypeFlag : 0).Integer(72, drawing.Inches ? 0 : 1);
        dxf.Integer(73, 0).Integer(74, isModel ? PlotExtents : PlotLayout).Text(7, "");
        dxf.Integer(75, FullSize).Number(147, 1).Number(148, 0).Number(149, 0);
    }
}
