namespace GearCad.Analysis;

/// <summary>
/// A path of contact in the section at Z = 0 of a drive whose first part turns clockwise, and when
/// one pair of teeth passes each point. Time is counted in turns of the first part.
/// </summary>
public sealed class ContactTrack
{
    internal ContactTrack(IReadOnlyList<Vec2> points, IReadOnlyList<double> times)
    {
        Points = points;
        Times = times;
    }

    /// <summary>The path before the drive has turned, in mm.</summary>
    public IReadOnlyList<Vec2> Points { get; }

    /// <summary>The time at which the teeth touch at each of the points.</summary>
    public IReadOnlyList<double> Times { get; }

    /// <summary>The time from one pair of teeth to the next.</summary>
    public double Period { get; internal init; }

    /// <summary>The path's turns about the drive's Z axis per turn of the first part.</summary>
    public double Orbit { get; internal init; }

    /// <summary>
    /// The tracks of a path of contact, one for each stretch in which flanks touch.
    /// </summary>
    /// <param name="path">The path.</param>
    /// <param name="pinion">The external gear whose right flank the path belongs to.</param>
    /// <param name="meshAngle">The turn of the line of centres about the pinion's axis.</param>
    /// <param name="orbit">See <see cref="Orbit"/>.</param>
    internal static IEnumerable<ContactTrack> Of(
        ContactPath path,
        DrivePart pinion,
        double meshAngle,
        double orbit
    )
    {
        // Enough for a curved path to look smooth on a screen.
        const int Intervals = 32;

        var tooth = path.Gearing.Pinion.Tooth;
        var place = pinion.Placement.InPlan!.Value;
        PlaneMotion mesh = new(Vec2.Polar(1, meshAngle), place.Shift);
        double radiansPerTurn = Math.Tau * (pinion.Motion.Turns - orbit);
        foreach (var line in path.Lines(Intervals))
        {
            var points = Array.ConvertAll(line, path.Gearing.PitchPlacement.Then(mesh).Apply);
            var onPinion = Array.ConvertAll(points, place.Inverse.Apply);

            // The flank passes through each point at a known turn, and that times the contact.
            double Time(Vec2 point)
            {
                double radius = Math.Clamp(point.Length, tooth.RootRadial, tooth.TipRadial);
                double angle = onPinion[0].Angle + onPinion[0].AngleTo(point);
                return (angle + tooth.Right.Across(radius)) / radiansPerTurn;
            }

            yield return new(points, Array.ConvertAll(onPinion, Time))
            {
                Period = tooth.Frame.Pitch / Math.Abs(radiansPerTurn),
                Orbit = orbit,
            };
        }
    }
}
