namespace GearCad.Export;

/// <summary>Writes the product structure of AP214: parts, and an assembly that uses them.</summary>
internal sealed class StepProducts
{
    private readonly StepFile file;
    private readonly int mechanical;
    private readonly int design;
    private readonly int accuracy;
    private readonly string units;

    /// <summary>Writes the contexts and units that all products share.</summary>
    public StepProducts(StepFile file)
    {
        this.file = file;
        int application = file.Add(
            "APPLICATION_CONTEXT('core data for automotive mechanical design processes')"
        );
        file.Add(
            "APPLICATION_PROTOCOL_DEFINITION('international standard',"
                + $"'automotive_design',2000,#{application})"
        );
        mechanical = file.Add($"PRODUCT_CONTEXT('',#{application},'mechanical')");
        design = file.Add($"PRODUCT_DEFINITION_CONTEXT('part definition',#{application},'design')");

        int length = file.Add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
        int angle = file.Add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
        int solidAngle = file.Add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())");
        units = $"#{length},#{angle},#{solidAngle}";
        accuracy = file.Add(
            $"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-06),#{length},"
                + "'distance_accuracy_value','')"
        );
    }

    /// <summary>A product that is one solid.</summary>
    public Product AddPart(string name, Solid solid)
    {
        int shell = StepShell.Write(file, solid);
        int body = file.Add($"MANIFOLD_SOLID_BREP({StepFile.Quote(name)},#{shell})");
        return AddProduct(name, "ADVANCED_BREP_SHAPE_REPRESENTATION", [body]);
    }

    /// <summary>
    /// A product that holds others in their places. Each of those is written once.
    /// </summary>
    public void AddAssembly(SolidAssembly assembly)
    {
        var instances = assembly.Instances;
        int[] places = [.. instances.Select(instance => file.Frame(instance.Placement))];
        var root = AddProduct(assembly.Name, "SHAPE_REPRESENTATION", places);
        Dictionary<SolidProduct, Product> parts = [];
        for (int i = 0; i < instances.Count; i++)
        {
            var product = instances[i].Product;
            if (!parts.TryGetValue(product, out var part))
            {
                part = AddPart(product.Name, product.Solid);
                parts.Add(product, part);
            }

            AddUse(i + 1, instances[i].Name, root, part, places[i]);
        }
    }

    private Product AddProduct(string title, string representation, int[] items)
    {
        string name = StepFile.Quote(title);
        int product = file.Add($"PRODUCT({name},{name},'',(#{mechanical}))");
        file.Add($"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#{product}))");
        int version = file.Add($"PRODUCT_DEFINITION_FORMATION('','',#{product})");
        int definition = file.Add($"PRODUCT_DEFINITION('design','',#{version},#{design})");

        int origin = file.Frame(Placement.None);
        int space = AddSpace();
        int shape = file.Add($"{representation}({name},", [origin, .. items], $",#{space})");
        int property = file.Add($"PRODUCT_DEFINITION_SHAPE('','',#{definition})");
        file.Add($"SHAPE_DEFINITION_REPRESENTATION(#{property},#{shape})");
        return new(definition, shape, origin);
    }

    // A transformation must lead from one space to another, so each product has its own.
    private int AddSpace() =>
        file.Add(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3)"
                + $"GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#{accuracy}))"
                + $"GLOBAL_UNIT_ASSIGNED_CONTEXT(({units}))"
                + "REPRESENTATION_CONTEXT('','3D'))"
        );

    private void AddUse(int number, string name, Product root, Product part, int place)
    {
        int use = file.Add(
            $"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{number}',{StepFile.Quote(name)},'',"
                + $"#{root.Definition},#{part.Definition},$)"
        );
        int property = file.Add($"PRODUCT_DEFINITION_SHAPE('','',#{use})");
        int motion = file.Add($"ITEM_DEFINED_TRANSFORMATION('','',#{part.Origin},#{place})");
        int relation = file.Add(
            $"(REPRESENTATION_RELATIONSHIP('','',#{part.Shape},#{root.Shape})"
                + $"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#{motion})"
                + "SHAPE_REPRESENTATION_RELATIONSHIP())"
        );
        file.Add($"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#{relation},#{property})");
    }

    /// <summary>The numbers by which a use refers to a product.</summary>
    public sealed record Product(int Definition, int Shape, int Origin);
}
