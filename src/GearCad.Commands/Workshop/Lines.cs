namespace GearCad.Commands;

/// <summary>
/// The layers of a workshop drawing: black, with the line types and widths of ISO 128.
/// </summary>
internal static class Lines
{
    // Widths on paper, in mm.
    private const double ExtraWide = 0.7;
    private const double Wide = 0.5;
    private const double Narrow = 0.25;
    private const double ExtraNarrow = 0.18;

    // AutoCAD's colour that is black on paper and white on a dark screen.
    private const int BlackOrWhite = 7;

    public static Layer Outline { get; } = Black("OUTLINE", Wide);

    public static Layer Bore { get; } = Black("BORE", Wide);

    public static Layer Body { get; } = Black("BODY", Wide);

    public static Layer Section { get; } = Black("SECTION", Wide);

    public static Layer Tip { get; } = Black("TIP", Narrow);

    public static Layer Root { get; } = Black("ROOT", Narrow);

    // Some programs go by a line type's name alone, and their CENTER is too coarse for a small
    // part.
    public static Layer Reference { get; } =
        Black("REFERENCE", Narrow) with
        {
            LineType = LineType.Center with { Name = "CENTER2" },
        };

    public static Layer Hatch { get; } = Black("HATCH", ExtraNarrow);

    public static Layer Dimensions { get; } = Black("DIMENSIONS", Narrow);

    public static Layer Notes { get; } = Black("NOTES", Narrow);

    public static Layer Frame { get; } = Black("FRAME", ExtraWide);

    private static Layer Black(string name, double weight) =>
        new(name, BlackOrWhite, "#000000", LineType.Continuous) { Weight = weight };
}
