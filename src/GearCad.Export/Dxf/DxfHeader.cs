namespace GearCad.Export;

/// <summary>The sections HEADER and CLASSES.</summary>
internal static class DxfHeader
{
    // More handles than the tables, blocks and layers of any drawing use.
    private const int SpareHandles = 1000;

    // The values of $INSUNITS.
    private const int Inches = 1;
    private const int Millimetres = 4;

    public static void WriteVariables(DxfGroups dxf, Drawing drawing, Bounds extents)
    {
        DxfGroups Variable(string name) => dxf.Text(9, name);

        Variable("$ACADVER").Text(1, dxf.Modern ? "AC1015" : "AC1009");
        Variable("$DWGCODEPAGE").Text(3, "ANSI_1252");
        Variable("$INSBASE").Point(10, default);
        Variable("$EXTMIN").Point(10, extents.Least);
        Variable("$EXTMAX").Point(10, extents.Most);
        Variable("$LIMMIN").Flat(10, extents.Least);
        Variable("$LIMMAX").Flat(10, extents.Most);
        Variable("$LTSCALE").Number(40, drawing.DashScale);

        // R12 has no units of its own. Its readers pass over variables that they do not know, and
        // newer ones use these.
        Variable("$INSUNITS").Integer(70, drawing.Inches ? Inches : Millimetres);
        Variable("$MEASUREMENT").Integer(70, drawing.Inches ? 0 : 1);
        if (dxf.Modern)
        {
            int entityHandles = drawing.Entities.Sum(DxfEntities.MostHandles);
            Variable("$HANDSEED").Link(5, Handle.Last + SpareHandles + entityHandles);
        }
    }

    /// <summary>Declares the kinds of object in <see cref="DxfObjects"/> that need it.</summary>
    public static void WriteClasses(DxfGroups dxf)
    {
        Class(dxf, "ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault");
        Class(dxf, "ACDBPLACEHOLDER", "AcDbPlaceHolder");
        Class(dxf, "LAYOUT", "AcDbLayout");
    }

    private static void Class(DxfGroups dxf, string type, string name)
    {
        dxf.Text(0, "CLASS").Text(1, type).Text(2, name).Text(3, "ObjectDBX Classes");

        // No proxy capabilities, never a proxy, and not an entity.
        dxf.Integer(90, 0).Integer(280, 0).Integer(281, 0);
    }
}
