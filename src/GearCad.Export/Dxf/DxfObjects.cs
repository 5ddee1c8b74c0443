namespace GearCad.Export;

/// <summary>The dictionaries, layouts and plot style of an R2000 file.</summary>
internal static class DxfObjects
{
    public static void Write(DxfGroups dxf, Drawing drawing, (Vec2 Least, Vec2 Most) extents)
    {
        Dictionary(
            dxf,
            "DICTIONARY",
            Handle.RootDictionary,
            ("ACAD_GROUP", Handle.Groups),
            ("ACAD_LAYOUT", Handle.Layouts),
            ("ACAD_MLINESTYLE", Handle.MultilineStyles),
            ("ACAD_PLOTSETTINGS", Handle.PlotSettings),
            ("ACAD_PLOTSTYLENAME", Handle.PlotStyles)
        );
        Dictionary(dxf, "DICTIONARY", Handle.Groups);
        Dictionary(
            dxf,
            "DICTIONARY",
            Handle.Layouts,
            ("Layout1", Handle.PaperLayout),
            ("Model", Handle.ModelLayout)
        );
        Dictionary(
            dxf,
            "DICTIONARY",
            Handle.MultilineStyles,
            ("Standard", Handle.StandardMultiline)
        );
        Dictionary(dxf, "DICTIONARY", Handle.PlotSettings);
        Dictionary(
            dxf,
            "ACDBDICTIONARYWDFLT",
            Handle.PlotStyles,
            ("Normal", Handle.NormalPlotStyle)
        );
        dxf.Subclass("AcDbDictionaryWithDefault").Link(340, Handle.NormalPlotStyle);
        dxf.Begin("ACDBPLACEHOLDER", Handle.PlotStyles, Handle.NormalPlotStyle);

        dxf.Begin("MLINESTYLE", Handle.MultilineStyles, Handle.StandardMultiline)
            .Subclass("AcDbMlineStyle")
            .Text(2, "Standard")
            .Integer(70, 0)
            .Text(3, "");
        dxf.Integer(62, 256).Number(51, 90).Number(52, 90).Integer(71, 2);
        dxf.Number(49, 0.5)
            .Integer(62, 256)
            .Text(6, "BYLAYER")
            .Number(49, -0.5)
            .Integer(62, 256)
            .Text(6, "BYLAYER");

        Layout(dxf, drawing, Handle.ModelLayout, extents);
        Layout(dxf, drawing, Handle.PaperLayout, default);
    }

    private static void Dictionary(
        DxfGroups dxf,
        string type,
        Handle own,
        params (string Name, Handle Item)[] entries
    )
    {
        dxf.Begin(type, own == Handle.RootDictionary ? Handle.None : Handle.RootDictionary, own)
            .Subclass("AcDbDictionary")
            .Integer(281, 1);
        foreach (var (name, item) in entries)
        {
            dxf.Text(3, name).Link(350, item);
        }
    }

    // An A3 sheet with no printer. Paper sizes are in mm whatever the drawing's unit.
    private static void Layout(
        DxfGroups dxf,
        Drawing drawing,
        Handle own,
        (Vec2 Least, Vec2 Most) extents
    )
    {
        bool model = own == Handle.ModelLayout;
        dxf.Begin("LAYOUT", Handle.Layouts, own)
            .Subclass("AcDbPlotSettings")
            .Text(1, "")
            .Text(2, "none_device")
            .Text(4, "")
            .Text(6, "");
        foreach (int code in new[] { 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 140, 141, 142, 143 })
        {
            dxf.Number(
                code,
                code switch
                {
                    44 => 420,
                    45 => 297,
                    142 or 143 => 1,
                    _ => 0,
                }
            );
        }

        dxf.Integer(70, model ? 1024 : 0)
            .Integer(72, drawing.Inches ? 0 : 1)
            .Integer(73, 0)
            .Integer(74, model ? 1 : 5)
            .Text(7, "")
            .Integer(75, 16);
        dxf.Number(147, 1).Number(148, 0).Number(149, 0);
        dxf.Subclass("AcDbLayout")
            .Text(1, model ? "Model" : "Layout1")
            .Integer(70, 1)
            .Integer(71, model ? 0 : 1);
        dxf.Flat(10, default)
            .Flat(11, new(420, 297))
            .Point(12, default)
            .Point(14, extents.Least)
            .Point(15, extents.Most)
            .Number(146, 0);
        dxf.Point(13, default)
            .Direction(16, new(1, 0, 0))
            .Direction(17, new(0, 1, 0))
            .Integer(76, 0);
        dxf.Link(330, model ? Handle.ModelSpace : Handle.PaperSpace);
    }
}
