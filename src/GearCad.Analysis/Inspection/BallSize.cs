namespace GearCad.Analysis;

/// <summary>
/// What a micrometer reads over balls or pins in opposite tooth spaces, or between them in a ring,
/// in mm.
/// </summary>
public sealed record BallSize
{
    internal BallSize() { }

    /// <summary>DM, the diameter of each ball.</summary>
    public double Diameter { get; internal init; }

    /// <summary>
    /// MdK, over two balls in one transverse plane. With an odd tooth count they are as nearly
    /// opposite as can be.
    /// </summary>
    public double Length { get; internal init; }

    /// <summary>
    /// Over pins: two on a spur gear, and three on a helical one with an odd count. Null in a
    /// helical ring, which takes no pin.
    /// </summary>
    public double? OverPins { get; internal init; }

    /// <summary>MrK, from the axis over one ball.</summary>
    public double Radial { get; internal init; }

    /// <summary>The diameter at which a ball touches the right flank.</summary>
    public double ContactDiameter { get; internal init; }

    /// <summary>How far a ball stands beyond the tips; negative where it lies below them.</summary>
    public double Proud { get; internal init; }
}
