namespace GearCad.Export;

/// <summary>The editions of DXF that can be written.</summary>
public enum DxfVersion
{
    /// <summary>AutoCAD 2000 (AC1015).</summary>
    R2000,

    /// <summary>AutoCAD R12 (AC1009), for old CAM programs. It has no splines.</summary>
    R12,
}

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
    public static void Write(
        Stream stream,
        Drawing drawing,
        DxfVersion version = DxfVersion.R2000
    ) => Write(stream, drawing, version, null);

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
            && drawing.Entities.OfType<Stroke>().Any(DxfEntities.HasSplines)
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
        DxfTables.Write(groups, drawing, extents, design);
        groups.Section("ENTITIES", () => DxfEntities.Write(groups, drawing));
        if (groups.Modern)
        {
            groups.Section("OBJECTS", () => DxfObjects.Write(groups, drawing, extents));
        }

        groups.Text(0, "EOF");
    }
}
