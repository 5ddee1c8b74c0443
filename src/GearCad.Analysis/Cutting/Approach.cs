namespace GearCad.Analysis;

/// <summary>
/// The gap from a point of the blank to the tool, along the tool's normal, and its derivatives by
/// the roll angle.
/// </summary>
/// <param name="Gap">g, in mm.</param>
/// <param name="Speed">V.</param>
/// <param name="Acceleration">A.</param>
/// <param name="Jerk">J.</param>
internal readonly record struct Approach(double Gap, double Speed, double Acceleration, double Jerk)
{
    /// <summary>The least gap of all positions, foretold from this one: g − V²/(2A).</summary>
    public double SecondOrder => Gap - Speed * Speed / (2 * Acceleration);

    /// <summary>The same, less J·V³/(6A³).</summary>
    public double ThirdOrder => SecondOrder - Jerk * Math.Pow(Speed / Acceleration, 3) / 6;

    /// <summary>
    /// Whether the foot of the normal passes a jump in the tool's curvature on the way to the least
    /// gap.
    /// </summary>
    public bool CrossesJump { get; init; }

    /// <summary>
    /// Whether the series holds: A neither jumps nor changes by half on that way, as it does near a
    /// cusp, where it vanishes.
    /// </summary>
    public bool Converges =>
        !CrossesJump
        && Acceleration > 0
        && Math.Abs(Jerk * Speed) < Acceleration * Acceleration / 2;
}
