namespace GearCad.Analysis;

/// <summary>A tooth's flanks, as seen from +Z with its tip up.</summary>
public enum Side
{
    /// <summary>On an external gear's first tooth, the flank at negative y.</summary>
    Right,

    /// <summary>The other one.</summary>
    Left,
}
