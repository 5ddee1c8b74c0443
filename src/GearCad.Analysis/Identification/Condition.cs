namespace GearCad.Analysis;

/// <summary>How far a gear is from its nominal sizes.</summary>
[Flags]
internal enum Condition
{
    /// <summary>By its tolerances, its backlash and a little wear.</summary>
    Sound = 0,

    Worn = 1,

    /// <summary>Its blank was made smaller than its teeth call for, as for clearance.</summary>
    TipsShortened = 2,
}
