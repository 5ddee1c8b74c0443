namespace GearCad.Export;

/// <summary>Writes solids as STEP AP214 boundary representations, in mm.</summary>
public static class StepWriter
{
    /// <summary>Writes each solid as a named product, and leaves the stream open.</summary>
    public static void Write(
        Stream stream,
        params IReadOnlyList<(string Name, Solid Solid)> products
    ) => Write(stream, products, null);

    /// <summary>
    /// The same, with a design for the file's description, whose strings hold 256 characters each.
    /// </summary>
    internal static void Write(
        Stream stream,
        IReadOnlyList<(string Name, Solid Solid)> products,
        string? design
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(products);
        using TextSink sink = new(stream);
        string more = string.Concat(
            (design ?? "").Chunk(120).Select(piece => ",\n" + StepFile.Quote(new(piece)))
        );
        sink.Text($"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('GearCad solid'{more}),'2;1');\n");

        // The time stamp is fixed so that the same input gives the same bytes.
        sink.Text(
            $"FILE_NAME({StepFile.Quote(products.Count > 0 ? products[0].Name : "")},'2000-01-01T00:00:00',(''),(''),'GearCad','GearCad','');\n"
        );
        sink.Text(
            "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n"
        );
        StepFile file = new(sink);
        int application = file.Add(
            "APPLICATION_CONTEXT('core data for automotive mechanical design processes')"
        );
        file.Add(
            $"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,#{application})"
        );
        int mechanical = file.Add($"PRODUCT_CONTEXT('',#{application},'mechanical')");
        int stage = file.Add(
            $"PRODUCT_DEFINITION_CONTEXT('part definition',#{application},'design')"
        );
        int space = Space(file);
        foreach (var (title, solid) in products)
        {
            string name = StepFile.Quote(title);
            int product = file.Add($"PRODUCT({name},{name},'',(#{mechanical}))");
            file.Add($"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#{product}))");
            int definition = file.Add(
                $"PRODUCT_DEFINITION('design','',#{file.Add($"PRODUCT_DEFINITION_FORMATION('','',#{product})")},#{stage})"
            );
            int body = file.Add($"MANIFOLD_SOLID_BREP({name},#{StepShell.Write(file, solid)})");
            int shape = file.Add(
                $"ADVANCED_BREP_SHAPE_REPRESENTATION({name},(#{file.Frame(default, new(0, 0, 1), new(1, 0, 0))},#{body}),#{space})"
            );
            file.Add(
                $"SHAPE_DEFINITION_REPRESENTATION(#{file.Add($"PRODUCT_DEFINITION_SHAPE('','',#{definition})")},#{shape})"
            );
        }

        sink.Text("ENDSEC;\nEND-ISO-10303-21;\n");
    }

    private static int Space(StepFile file)
    {
        int length = file.Add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
        int angle = file.Add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
        int solidAngle = file.Add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())");
        int accuracy = file.Add(
            $"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-06),#{length},'distance_accuracy_value','')"
        );
        return file.Add(
            $"(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#{accuracy}))"
                + $"GLOBAL_UNIT_ASSIGNED_CONTEXT((#{length},#{angle},#{solidAngle}))REPRESENTATION_CONTEXT('','3D'))"
        );
    }
}
