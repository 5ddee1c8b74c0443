namespace GearCad.Kernel;

/// <summary>How much of a rack a drawing shows.</summary>
public enum RackExtent
{
    /// <summary>From the middle of a tip to the middle of a root. The rack is symmetric.</summary>
    HalfPitch,

    /// <summary>One pitch, with both ends at one height.</summary>
    WholePitch,

    /// <summary>Three flanks or more.</summary>
    SeveralPitches,
}
