namespace GearCad.Export;

/// <summary>Writes solids as STEP AP214 boundary representations, in mm.</summary>
public static class StepWriter
{
    // A string of the header holds 256 characters, and escaping can double their number.
    private const int DescriptionLength = 120;

    // Fixed, so that the same input gives the same bytes.
    private const string TimeStamp = "2000-01-01T00:00:00";

    /// <summary>Writes each solid as a named product, and leaves the stream open.</summary>
    public static void Write(
        Stream stream,
        params IReadOnlyList<(string Name, Solid Solid)> products
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(products);
        string name = products.Count > 0 ? products[0].Name : "";
        WriteFile(stream, name, design: null, data =>
        {
            foreach (var product in products)
            {
                data.AddPart(product.Name, product.Solid);
            }
        });
    }

    /// <summary>
    /// Writes an assembly: a product that holds named uses of the others, each of which is defined
    /// once. An assembly of one solid is written as that product alone, standing in its place.
    /// </summary>
    /// <param name="stream">Where to write. It is left open.</param>
    /// <param name="assembly">The solids.</param>
    /// <param name="design">Text for the file's description, such as what it was made from.</param>
    public static void Write(Stream stream, SolidAssembly assembly, string? design = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(assembly);
        if (assembly.Instances is [var only])
        {
            var (name, solid) = only.Product;
            WriteFile(stream, name, design, data =>
                data.AddPart(name, solid.Moved(only.Placement))
            );
        }
        else
        {
            WriteFile(stream, assembly.Name, design, data => data.AddAssembly(assembly));
        }
    }

    private static void WriteFile(
        Stream stream,
        string name,
        string? design,
        Action<StepProducts> addProducts
    )
    {
        var pieces = (design ?? "").Chunk(DescriptionLength).Select(piece => new string(piece));
        var description = pieces.Prepend("GearCad solid").Select(StepFile.Quote);

        using TextSink sink = new(stream);
        sink.Text("ISO-10303-21;\nHEADER;\n");
        sink.Text($"FILE_DESCRIPTION(({string.Join(",\n", description)}),'2;1');\n");
        sink.Text($"FILE_NAME({StepFile.Quote(name)},'{TimeStamp}',");
        sink.Text("(''),(''),'GearCad','GearCad','');\n");
        sink.Text("FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\n");
        sink.Text("ENDSEC;\nDATA;\n");
        addProducts(new(new StepFile(sink)));
        sink.Text("ENDSEC;\nEND-ISO-10303-21;\n");
    }
}
