using System.IO.Compression;

namespace GearCad.Export;

/// <summary>Writes meshes as a 3MF package, in mm.</summary>
public static class ThreeMfWriter
{
    // Far below the finest tolerance.
    private const int Decimals = 8;

    private const string Declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private const string ContentTypes =
        "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">\n"
        + "<Default Extension=\"rels\" "
        + "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\n"
        + "<Default Extension=\"model\" "
        + "ContentType=\"application/vnd.ms-package.3dmanufacturing-3dmodel+xml\"/>\n"
        + "</Types>";

    private const string Relationships =
        "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">\n"
        + "<Relationship Id=\"model\" Target=\"/3D/3dmodel.model\" "
        + "Type=\"http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel\"/>\n"
        + "</Relationships>";

    /// <summary>Writes each mesh as a named object, and leaves the stream open.</summary>
    public static void Write(
        Stream stream,
        params IReadOnlyList<(string Name, Mesh Mesh)> objects
    ) => Write(stream, objects, null);

    /// <summary>Writes each mesh as a named object, and leaves the stream open.</summary>
    /// <param name="stream">Where the package goes.</param>
    /// <param name="objects">The meshes.</param>
    /// <param name="design">
    /// A line from which they can be built again, kept as metadata; or null.
    /// </param>
    public static void Write(
        Stream stream,
        IReadOnlyList<(string Name, Mesh Mesh)> objects,
        string? design
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(objects);
        using ZipArchive zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
        AddEntry(zip, "[Content_Types].xml", sink => sink.Text(ContentTypes));
        AddEntry(zip, "_rels/.rels", sink => sink.Text(Relationships));
        AddEntry(zip, "3D/3dmodel.model", sink => WriteModel(sink, objects, design));
    }

    private static void AddEntry(ZipArchive zip, string path, Action<TextSink> content)
    {
        var entry = zip.CreateEntry(path, CompressionLevel.Fastest);

        // A fixed date, so that the same meshes give the same bytes.
        entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using var stream = entry.Open();
        using TextSink sink = new(stream);
        content(sink.Text(Declaration));
    }

    private static void WriteModel(
        TextSink sink,
        IReadOnlyList<(string Name, Mesh Mesh)> objects,
        string? design
    )
    {
        WriteHead(sink, design);
        sink.Text("<resources>\n");
        for (int i = 0; i < objects.Count; i++)
        {
            sink.Text("<object id=\"").Integer(i + 1).Text("\" type=\"model\" ");
            sink.Text("name=\"").Text(Markup.Escape(objects[i].Name)).Text("\">\n");
            WriteMesh(sink, objects[i].Mesh);
            sink.Text("</object>\n");
        }

        sink.Text("</resources>\n<build>\n");
        for (int i = 0; i < objects.Count; i++)
        {
            sink.Text("<item objectid=\"").Integer(i + 1).Text("\"/>\n");
        }

        sink.Text("</build>\n</model>\n");
    }

    private static void WriteHead(TextSink sink, string? design)
    {
        sink.Text("<model unit=\"millimeter\" xml:lang=\"en\" ");
        sink.Text("xmlns=\"http://schemas.microsoft.com/3dmanufacturing/core/2015/02\"");
        if (design is null)
        {
            sink.Text(">\n");
        }
        else
        {
            sink.Text(" xmlns:gearcad=\"urn:gearcad\">\n");
            sink.Text("<metadata name=\"gearcad:design\" preserve=\"1\">");
            sink.Text(Markup.EscapeContent(design)).Text("</metadata>\n");
        }

        sink.Text("<metadata name=\"Application\">GearCad</metadata>\n");
    }

    private static void WriteMesh(TextSink sink, Mesh mesh)
    {
        sink.Text("<mesh>\n<vertices>\n");
        foreach (var vertex in mesh.Vertices)
        {
            sink.Text("<vertex x=\"").Number(vertex.X, Decimals);
            sink.Text("\" y=\"").Number(vertex.Y, Decimals);
            sink.Text("\" z=\"").Number(vertex.Z, Decimals).Text("\"/>\n");
        }

        sink.Text("</vertices>\n<triangles>\n");
        foreach (var facet in mesh.Facets)
        {
            sink.Text("<triangle v1=\"").Integer(facet.A);
            sink.Text("\" v2=\"").Integer(facet.B);
            sink.Text("\" v3=\"").Integer(facet.C).Text("\"/>\n");
        }

        sink.Text("</triangles>\n</mesh>\n");
    }
}
