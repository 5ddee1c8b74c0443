namespace GearCad.Analysis;

/// <summary>
/// Puts the parts of a planetary set in mesh, with the ring held and the sun driving.
/// </summary>
internal sealed class PlanetaryDrive(PlanetarySet set)
{
    // The carrier's turns for one of the sun.
    private readonly double carrier = 1 / set.Teeth.Ratio;

    public Drive Assemble()
    {
        DrivePart sun = new("sun", set.SunPart) { Motion = new() { Turns = 1 } };
        DrivePart[] planets = [.. Enumerable.Range(0, set.Teeth.Planets).Select(PlacePlanet)];
        IEnumerable<ContactTrack> TracksOf(DrivePart planet, int index) =>
            [
                .. ContactTrack.Of(set.SunMesh.Path, sun, AngleOf(index), carrier),
                .. ContactTrack.Of(set.RingMesh.Path, planet, AngleOf(index), carrier),
            ];

        return new("planetary set", [sun, .. planets, PlaceRing(planets[0])])
        {
            FindContacts = () => [.. planets.SelectMany(TracksOf)],
        };
    }

    private double AngleOf(int planet) => Math.Tau * planet / set.Teeth.Planets;

    // The sun keeps a tooth on +X. Seen from a planet's line of centres it has turned back by the
    // planet's angle, and that fixes the planet.
    private DrivePart PlacePlanet(int index)
    {
        var mesh = set.SunMesh.Analysis;
        double angle = AngleOf(index);
        var onX = mesh.Gearing.MatePlacement(-angle, mesh.CenteringSetback);
        double onCarrier = (1 - carrier) * mesh.Gearing.MateRate;
        return new(FormattableString.Invariant($"planet{index + 1}"), set.PlanetPart)
        {
            Role = "planet",
            Placement = new(onX.Then(PlaneMotion.Rotation(angle))),
            Motion = new() { Turns = carrier + onCarrier, Orbit = carrier },
        };
    }

    // The first planet fixes the ring, and the assembly condition makes the others fit.
    private DrivePart PlaceRing(DrivePart firstPlanet)
    {
        var mesh = set.RingMesh.Analysis;
        double planetTurn = firstPlanet.Placement.XAxis.Plan.Angle;
        var turn = mesh.Gearing.MatePlacement(planetTurn, mesh.CenteringSetback).Turn;
        return new("ring", set.RingPart) { Placement = new(new PlaneMotion(turn, default)) };
    }
}
