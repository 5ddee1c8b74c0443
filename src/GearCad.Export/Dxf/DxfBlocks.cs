namespace GearCad.Export;

/// <summary>
/// The blocks of model space and paper space. An R2000 file must define both, although their
/// entities stand in a section of their own.
/// </summary>
internal static class DxfBlocks
{
    private static readonly Space[] Spaces =
    [
        new("*Model_Space", Handle.ModelSpace, Handle.ModelLayout),
        new("*Paper_Space", Handle.PaperSpace, Handle.PaperLayout),
    ];

    /// <summary>The table BLOCK_RECORD.</summary>
    public static void WriteRecords(DxfGroups dxf)
    {
        var table = dxf.BeginTable("BLOCK_RECORD", Spaces.Length);
        foreach (var space in Spaces)
        {
            dxf.Begin("BLOCK_RECORD", table, space.Record);
            dxf.Subclass("AcDbSymbolTableRecord").Subclass("AcDbBlockTableRecord");
            dxf.Text(2, space.Name).Link(340, space.Layout);
        }

        dxf.EndTable();
    }

    /// <summary>The content of the section BLOCKS, which is empty in R12.</summary>
    public static void WriteDefinitions(DxfGroups dxf)
    {
        foreach (var space in dxf.Modern ? Spaces : [])
        {
            Begin(dxf, "BLOCK", space).Subclass("AcDbBlockBegin");
            dxf.Text(2, space.Name).Integer(70, 0).Point(10, default);
            dxf.Text(3, space.Name).Text(1, "");
            Begin(dxf, "ENDBLK", space).Subclass("AcDbBlockEnd");
        }
    }

    private static DxfGroups Begin(DxfGroups dxf, string type, Space space)
    {
        dxf.Begin(type, space.Record).Subclass("AcDbEntity");
        if (space.Record == Handle.PaperSpace)
        {
            dxf.Integer(67, 1);
        }

        return dxf.Text(8, "0");
    }

    private sealed record Space(string Name, Handle Record, Handle Layout);
}
