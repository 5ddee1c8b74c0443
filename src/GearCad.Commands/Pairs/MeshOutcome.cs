namespace GearCad.Commands;

/// <summary>How a part moves while the driving gear turns anticlockwise by one radian.</summary>
/// <param name="Spin">Its anticlockwise turn about its own axis, in radians, as seen from the frame.</param>
/// <param name="Travel">A rack's travel along +X, in mm.</param>
/// <param name="Orbit">The anticlockwise turn of its axis about the origin, in radians.</param>
internal readonly record struct SpeedRatio(double Spin, double Travel = 0, double Orbit = 0)
{
    /// <summary>Where a part that starts at a placement stands after a turn of the driving gear.</summary>
    public Motion Move(Motion placement, double turn) =>
        new(
            placement.Turn.Rotated(Spin * turn),
            placement.Shift.Rotated(Orbit * turn) + new Vec2(Travel * turn, 0)
        );
}

/// <summary>Parts in mesh, with what it takes to show them running.</summary>
internal class MeshOutcome : Outcome
{
    /// <summary>How each of the parts moves, in their order.</summary>
    public List<SpeedRatio> SpeedRatios { get; } = [];

    /// <summary>The paths of contact as points among the placed parts, for a clockwise pinion. A planetary set's go round with its carrier.</summary>
    public List<Vec2[]> PathsOfContact { get; } = [];

    public void Add(PlacedPart part, SpeedRatio ratio)
    {
        Parts.Add(part);
        SpeedRatios.Add(ratio);
    }

    /// <summary>Adds the path of a pair whose pinion's frame is placed by a motion.</summary>
    public void AddPath(ContactPath path, Motion frame) =>
        PathsOfContact.AddRange(
            path.Lines(32)
                .Select(points =>
                    Array.ConvertAll(points, path.Gearing.PitchPlacement.Then(frame).Apply)
                )
        );

    /// <summary>The section of the parts with the paths of contact.</summary>
    protected Picture Section(string title)
    {
        Layer layer = new("CONTACT", 30, "#d55e00", LineType.Continuous);
        var picture = Picture.Of(title, Parts);
        foreach (var points in PathsOfContact)
        {
            picture.Drawing.Add(
                new Stroke(
                    layer,
                    [.. points.Zip(points.Skip(1), (from, to) => new Line(from, to))],
                    false
                )
            );
        }

        return picture;
    }
}
