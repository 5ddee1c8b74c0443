namespace GearCad.Studio;

/// <summary>
/// A path of contact, with the time at which one pair of teeth touches at each point.
/// </summary>
/// <param name="Points">The path.</param>
/// <param name="Times">One for each point.</param>
/// <param name="Period">The time from one pair of teeth to the next.</param>
/// <param name="Orbit">The path's turn about the origin per unit of time.</param>
internal sealed record TimedPath(
    IReadOnlyList<Vec2> Points,
    double[] Times,
    double Period,
    double Orbit
)
{
    /// <summary>A drive's track, timed in radians of its first part.</summary>
    public static TimedPath Of(ContactTrack track) =>
        new(
            track.Points,
            [.. track.Times.Select(turns => Math.Tau * turns)],
            Math.Tau * track.Period,
            track.Orbit
        );
}
