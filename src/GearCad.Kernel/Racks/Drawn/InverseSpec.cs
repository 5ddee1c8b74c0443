namespace GearCad.Kernel;

/// <summary>A drawing of a gear's tooth, for <see cref="InverseRack.Find"/>.</summary>
/// <param name="Drawing">
/// One flank, a tooth, a gap or the whole outline of an external gear, in the transverse section. A
/// lone flank stands beside +X or +Y, on which a tooth or a gap is centred. A refusal calls it
/// <c>flank</c>.
/// </param>
public sealed record InverseSpec(TracedDrawing Drawing)
{
    /// <summary>m, the normal module in mm. This version refuses a spec without it.</summary>
    public double? Module { get; init; }

    /// <summary>z. This version refuses a spec without it.</summary>
    public int? Teeth { get; init; }

    /// <summary>
    /// The gear's axis, in the drawing's own coordinates. Without it, this version takes the
    /// origin.
    /// </summary>
    public Vec2? Center { get; init; }

    /// <summary>
    /// x, the profile shift with which the gear was cut, in modules. It places the rack's pitch
    /// line.
    /// </summary>
    public double Shift { get; init; }

    /// <summary>β in degrees, up to 60; positive is right hand.</summary>
    public double HelixAngle { get; init; }

    /// <summary>How far the rack may be smoothed, in mm.</summary>
    public double Tolerance { get; init; } = 0.0002;
}
