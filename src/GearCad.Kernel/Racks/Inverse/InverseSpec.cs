namespace GearCad.Kernel;

/// <summary>
/// A drawing of a gear, for <see cref="InverseRack.Find"/>. What is null is read from the drawing.
/// </summary>
/// <param name="Drawing">
/// One flank, a tooth, a gap, a sector or the whole of a gear or a ring, in the transverse section,
/// among any other paths. A lone flank stands beside +X or +Y, on which a tooth or a gap is
/// centred. A refusal calls it <c>flank</c>.
/// </param>
public sealed record InverseSpec(TracedDrawing Drawing)
{
    /// <summary>m, the normal module in mm.</summary>
    public double? Module { get; init; }

    /// <summary>z. It also picks one of several gears.</summary>
    public int? Teeth { get; init; }

    /// <summary>
    /// The gear's axis, in the drawing's own coordinates. Two teeth or more show their own, and
    /// this then picks the nearest gear. For less, null is the origin.
    /// </summary>
    public Vec2? Center { get; init; }

    /// <summary>
    /// x, the profile shift with which the gear was cut, in modules. It places the rack's pitch
    /// line. With a given module, null is zero wherever that leaves the rack deep enough for a
    /// mate.
    /// </summary>
    public double? Shift { get; init; }

    /// <summary>Whether the gear is a ring. Null to tell by whether a rim is drawn.</summary>
    public bool? Internal { get; init; }

    /// <summary>The length in mm of the drawing's unit, whatever the drawing states.</summary>
    public double? Unit { get; init; }

    /// <summary>β in degrees, up to 60; positive is right hand.</summary>
    public double HelixAngle { get; init; }

    /// <summary>How far the rack may be smoothed, in mm.</summary>
    public double Tolerance { get; init; } = 0.0002;
}
