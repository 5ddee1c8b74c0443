namespace GearCad.Kernel;

/// <summary>The basic racks of ISO 53, which differ in dedendum and tool radius.</summary>
public enum Iso53Profile
{
    /// <summary>1.25 and 0.38 modules.</summary>
    A,

    /// <summary>1.25 and 0.3 modules.</summary>
    B,

    /// <summary>1.25 and 0.25 modules.</summary>
    C,

    /// <summary>1.4 and 0.39 modules.</summary>
    D,
}
