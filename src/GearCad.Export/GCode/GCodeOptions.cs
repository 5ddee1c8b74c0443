namespace GearCad.Export;

/// <summary>How a program is written.</summary>
public sealed record GCodeOptions
{
    /// <summary>
    /// The part's name for the first comment, or null for none. Any text is safe: what a controller
    /// might obey is replaced.
    /// </summary>
    public string? Title { get; init; }

    /// <summary>Whether the program's unit is the inch (G20) instead of the mm (G21).</summary>
    public bool Inches { get; init; }
}
