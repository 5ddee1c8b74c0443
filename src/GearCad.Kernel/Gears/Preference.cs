namespace GearCad.Kernel;

/// <summary>How usual a standard size is. The most usual comes first.</summary>
public enum Preference
{
    /// <summary>The first choice: cutters and gears are in stock everywhere.</summary>
    First,

    /// <summary>The second choice, such as series II of ISO 54.</summary>
    Second,

    /// <summary>Met on existing gears, but not to be chosen for a new one.</summary>
    Rare,
}
