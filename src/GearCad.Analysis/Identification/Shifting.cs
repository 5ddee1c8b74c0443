namespace GearCad.Analysis;

/// <summary>Which gears of a pair have a profile shift.</summary>
internal enum Shifting
{
    None,

    /// <summary>The two shifts cancel, and leave the centre distance as it was.</summary>
    Balanced,

    MateOnly,

    /// <summary>The gear has one, and any mate has its own.</summary>
    Free,
}
