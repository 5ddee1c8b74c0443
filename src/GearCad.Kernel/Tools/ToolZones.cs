namespace GearCad.Kernel;

/// <summary>How the zones of a tool and of its work answer to each other.</summary>
internal static class ToolZones
{
    /// <summary>
    /// The zone that rolls against another: flank against flank, a fillet against a tip's edge, and
    /// a tip against the root and the fillet.
    /// </summary>
    public static Zone Opposite(Zone zone) =>
        zone switch
        {
            Zone.Flank => Zone.Flank,
            Zone.Tip => Zone.Fillet,
            _ => Zone.Tip,
        };
}
