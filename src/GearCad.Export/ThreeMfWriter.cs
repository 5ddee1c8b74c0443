using System.IO.Compression;

namespace GearCad.Export;

/// <summary>Writes meshes as a 3MF package, in mm.</summary>
public static class ThreeMfWriter
{
    private const string Declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    /// <summary>Writes each mesh as a named object, and leaves the stream open.</summary>
    public static void Write(
        Stream stream,
        params IReadOnlyList<(string Name, Mesh Mesh)> objects
    ) => Write(stream, objects, null);

    /// <summary>The same, with a design for the model's metadata.</summary>
    internal static void Write(
        Stream stream,
        IReadOnlyList<(string Name, Mesh Mesh)> objects,
        string? design
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(objects);
        using ZipArchive zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
        Add(zip, "[Content_Types].xml", sink => sink.Text(
                """
                <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
                </Types>
                """
            ));
        Add(zip, "_rels/.rels", sink => sink.Text(
                """
                <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
                <Relationship Id="model" Target="/3D/3dmodel.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
                </Relationships>
                """
            ));
        Add(zip, "3D/3dmodel.model", sink => Model(sink, objects, design));
    }

    private static void Add(ZipArchive zip, string path, Action<TextSink> content)
    {
        var entry = zip.CreateEntry(path, CompressionLevel.Fastest);
        entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using var stream = entry.Open();
        using TextSink sink = new(stream);
        content(sink.Text(Declaration));
    }

    private static void Model(
        TextSink sink,
        IReadOnlyList<(string Name, Mesh Mesh)> objects,
        string? design
    )
    {
        sink.Text(
            "<model unit=\"millimeter\" xml:lang=\"en\" xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\""
        );
        sink.Text(
            design is null
                ? ">\n"
                : $" xmlns:gearcad=\"urn:gearcad\">\n<metadata name=\"gearcad:design\" preserve=\"1\">{Markup.EscapeContent(design)}</metadata>\n"
        );
        sink.Text("<metadata name=\"Application\">GearCad</metadata>\n<resources>\n");
        for (int i = 0; i < objects.Count; i++)
        {
            sink.Text("<object id=\"")
                .Integer(i + 1)
                .Text("\" type=\"model\" name=\"")
                .Text(Markup.Escape(objects[i].Name))
                .Text("\">\n<mesh>\n<vertices>\n");
            foreach (var v in objects[i].Mesh.Vertices)
            {
                sink.Text("<vertex x=\"")
                    .Number(v.X, 8)
                    .Text("\" y=\"")
                    .Number(v.Y, 8)
                    .Text("\" z=\"")
                    .Number(v.Z, 8)
                    .Text("\"/>\n");
            }

            sink.Text("</vertices>\n<triangles>\n");
            foreach (var facet in objects[i].Mesh.Facets)
            {
                sink.Text("<triangle v1=\"")
                    .Integer(facet.A)
                    .Text("\" v2=\"")
                    .Integer(facet.B)
                    .Text("\" v3=\"")
                    .Integer(facet.C)
                    .Text("\"/>\n");
            }

            sink.Text("</triangles>\n</mesh>\n</object>\n");
        }

        sink.Text("</resources>\n<build>\n");
        for (int i = 0; i < objects.Count; i++)
        {
            sink.Text("<item objectid=\"").Integer(i + 1).Text("\"/>\n");
        }

        sink.Text("</build>\n</model>\n");
    }
}
