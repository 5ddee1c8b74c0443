namespace GearCad.Analysis;

/// <summary>How far a gear is from its nominal sizes.</summary>
internal enum Condition
{
    /// <summary>By its tolerances, its backlash and a little wear.</summary>
    Sound,

    Worn,

    /// <summary>Its blank was made smaller than its teeth call for, as for clearance.</summary>
    TipsShortened,
}
