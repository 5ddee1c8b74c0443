namespace GearCad.Analysis;

/// <summary>
/// How a part moves while the first part of its drive makes one turn. A turn is positive when it is
/// anticlockwise as seen from the end that its axis points to.
/// </summary>
public sealed record MotionLaw
{
    /// <summary>The part stands still.</summary>
    public static MotionLaw Held { get; } = new();

    /// <summary>The part's turns about its own axis, as seen from the frame.</summary>
    public double Turns { get; init; }

    /// <summary>The travel of its origin, in mm: a rack's.</summary>
    public Vec3 Travel { get; init; }

    /// <summary>The turns of its carrier about the drive's Z axis: a planet's.</summary>
    public double Orbit { get; init; }

    /// <summary>Where a part stands after some turns of the first part.</summary>
    /// <param name="start">Where it stands at first.</param>
    /// <param name="firstTurns">The turns of the first part.</param>
    public Placement Move(Placement start, double firstTurns)
    {
        // The carrier brings some of the part's turning with it, and the part makes up the rest.
        double onCarrier = Turns - Orbit * start.Axis.Z;
        Placement spin = new(PlaneMotion.Rotation(Math.Tau * onCarrier * firstTurns));
        Placement carrier = new(PlaneMotion.Rotation(Math.Tau * Orbit * firstTurns));
        var carried = spin.Then(start).Then(carrier);
        return new(carried.Origin + firstTurns * Travel, carried.Axis, carried.XAxis);
    }
}
