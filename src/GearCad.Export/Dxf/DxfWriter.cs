namespace GearCad.Export;

/// <summary>Writes drawings as ASCII DXF.</summary>
public static class DxfWriter
{
    /// <summary>The name under which a design is kept.</summary>
    public const string Application = "GEARCAD";

    /// <summary>
    /// Writes the drawing and leaves the stream open. A contour of lines and arcs becomes one
    /// closed polyline or a circle; one with splines becomes an entity for each segment.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The drawing has splines and the version is R12.
    /// </exception>
#pragma warning disable RS0027 // No call is ambiguous: the longer overload has no defaults.
    public static void Write(
        Stream stream,
        Drawing drawing,
        DxfVersion version = DxfVersion.R2000
    ) => Write(stream, drawing, version, null);
#pragma warning restore RS0027

    /// <summary>
    /// The same, with a design in ASCII. It becomes extended data of layer 0, which CAD programs
    /// keep and no one can delete.
    /// </summary>
    public static void Write(Stream stream, Drawing drawing, DxfVersion version, string? design)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(drawing);
        if (
            version == DxfVersion.R12
            && drawing.Entities.OfType<Stroke>().Any(stroke => stroke.HasSplines)
        )
        {
            throw new ArgumentException(
                "DXF R12 has no splines: fit the contours with arcs or lines.",
                nameof(version)
            );
        }

        using TextSink sink = new(stream);
        DxfGroups groups = new(sink, version == DxfVersion.R2000, drawing.Scale);
        var extents = drawing.Extents();
        groups.Section("HEADER", () => DxfHeader.WriteVariables(groups, drawing, extents));
        if (groups.Modern)
        {
            groups.Section("CLASSES", () => DxfHeader.WriteClasses(groups));
        }

        groups.Section("TABLES", () => DxfTables.Write(groups, drawing, extents, design));
        groups.Section("BLOCKS", () => DxfBlocks.WriteDefinitions(groups));
        groups.Section("ENTITIES", () => DxfEntities.Write(groups, drawing));
        if (groups.Modern)
        {
            groups.Section("OBJECTS", () => DxfObjects.Write(groups, drawing, extents));
        }

        groups.Text(0, "EOF");
    }
}
