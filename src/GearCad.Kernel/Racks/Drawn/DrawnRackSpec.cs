namespace GearCad.Kernel;

/// <summary>A drawing of a rack, for <see cref="DrawnRack.Fit"/>.</summary>
/// <param name="Drawing">
/// Half a pitch of the cutter, a whole pitch or several, in the normal section. Two teeth or
/// more may lie in any direction; less must run along X, with its teeth toward −Y. A refusal calls
/// it <c>profile</c>.
/// </param>
public sealed record DrawnRackSpec(TracedDrawing Drawing)
{
    /// <summary>
    /// m in mm, which the drawn pitch must agree with. Null to take it from that pitch; a drawing
    /// that states no unit is then in mm.
    /// </summary>
    public double? Module { get; init; }

    /// <summary>The length in mm of the drawing's unit, whatever the drawing states.</summary>
    public double? Unit { get; init; }

    /// <summary>
    /// The y of the pitch line in the drawing's own coordinates: the x on an upright rack, and the
    /// distance from the origin on a slanting one. Without it, it is 0 where that makes sense, and
    /// else where tooth and gap are equal.
    /// </summary>
    public double? PitchLine { get; init; }

    /// <summary>Whether the teeth point the other way than they would be taken to.</summary>
    public bool TurnOver { get; init; }
}
