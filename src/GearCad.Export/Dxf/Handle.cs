namespace GearCad.Export;

/// <summary>
/// The handles of the objects that every R2000 file has. Table entries and entities count on from
/// the last.
/// </summary>
internal enum Handle
{
    None,
    RootDictionary,
    Groups,
    Layouts,
    MultilineStyles,
    PlotSettings,
    PlotStyles,
    NormalPlotStyle,
    StandardMultiline,
    ModelLayout,
    PaperLayout,
    ModelSpace,
    PaperSpace,
    Last = PaperSpace,
}
