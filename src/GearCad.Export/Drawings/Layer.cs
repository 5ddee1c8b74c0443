namespace GearCad.Export;

/// <summary>
/// A group of entities that are drawn alike. Entities share a layer by sharing this object.
/// </summary>
/// <param name="Name">Its name in a DXF, and the id of its group in an SVG.</param>
/// <param name="ColorNumber">Its colour in AutoCAD's index, from 1 to 255.</param>
/// <param name="Color">The same colour for the web, such as <c>#0000ff</c>.</param>
/// <param name="LineType">Its dashes.</param>
public sealed record Layer(string Name, int ColorNumber, string Color, LineType LineType)
{
    /// <summary>
    /// The width of its lines on a <see cref="Paper"/>, in mm: one of ISO 128's. Zero leaves it to
    /// the reader.
    /// </summary>
    public double Weight { get; init; }

    /// <summary>OUTLINE, for toothed contours and the profiles of tools.</summary>
    public static Layer Outline { get; } = new("OUTLINE", 7, "#000000", LineType.Continuous);

    /// <summary>BORE, for holes.</summary>
    public static Layer Bore { get; } = new("BORE", 5, "#0000ff", LineType.Continuous);

    /// <summary>RIM, for a ring's outer edge.</summary>
    public static Layer Rim { get; } = new("RIM", 7, "#000000", LineType.Continuous);

    /// <summary>HUB, for the edge of a hub, which is not cut through.</summary>
    public static Layer Hub { get; } = new("HUB", 8, "#808080", LineType.Continuous);

    /// <summary>REFERENCE, for centre marks, reference circles and pitch lines.</summary>
    public static Layer Reference { get; } = new("REFERENCE", 1, "#ff0000", LineType.Center);

    /// <summary>NOTES, for titles and tables.</summary>
    public static Layer Notes { get; } = new("NOTES", 8, "#808080", LineType.Continuous);
}
