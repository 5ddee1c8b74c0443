namespace GearCad.Kernel;

/// <summary>The parts of a tooth's outline, from the bottom up.</summary>
public enum Zone
{
    /// <summary>The land at the bottom of the tooth space.</summary>
    Root,

    /// <summary>The curve from the root to the flank, any undercut included.</summary>
    Fillet,

    /// <summary>The part that can carry contact.</summary>
    Flank,

    /// <summary>The tip land, and anything that breaks the edge between it and the flank.</summary>
    Tip,
}
