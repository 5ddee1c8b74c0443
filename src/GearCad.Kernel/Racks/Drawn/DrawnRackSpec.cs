namespace GearCad.Kernel;

/// <summary>A drawing of a rack, for <see cref="DrawnRack.Fit"/>.</summary>
/// <param name="Drawing">
/// Half a pitch of the cutter, a whole pitch or several, in the normal section. Its pitch line is
/// y = 0, and its teeth point toward −Y. A refusal calls it <c>profile</c>.
/// </param>
public sealed record DrawnRackSpec(TracedDrawing Drawing)
{
    /// <summary>
    /// m in mm, which the drawn pitch must agree with. Null to take it from that pitch; a drawing
    /// that states no unit is then in mm.
    /// </summary>
    public double? Module { get; init; }
}
