namespace GearCad.Studio;

/// <summary>
/// What the flat view and the solid one share: the parts' colours, their box and their clock.
/// </summary>
internal static class DriveView
{
    private const double SecondsPerTooth = 1.5;

    // A travelling part turns back this many teeth before its end, but travels at least half a
    // pitch.
    private const int SpareTeeth = 2;
    private const double LeastSwing = 0.5;

    /// <summary>
    /// The driving part, the parts that it drives and those that are held each have their colour.
    /// </summary>
    public static string StyleOf(DrivePart part, int index) =>
        index switch
        {
            0 => "part",
            _ when part.Motion == MotionLaw.Held => "third",
            _ => "mate",
        };

    /// <summary>
    /// Time is the first part's turn in radians. It turns clockwise, as the paths of contact
    /// assume.
    /// </summary>
    public static Timeline? TimelineOf(Drive? drive)
    {
        if (drive is null)
        {
            return null;
        }

        double pitch = Math.Tau / drive.Parts[0].Part.Teeth;
        double pace = -pitch / SecondsPerTooth;
        if (drive.Parts.FirstOrDefault(part => part.Motion.Travel != default) is not { } rack)
        {
            return new(0, -Math.Tau, pace, "continue");
        }

        double swing = Math.Max(LeastSwing, rack.Part.Teeth / 2.0 - SpareTeeth) * pitch;
        return new(swing, -swing, pace, "reverse");
    }

    /// <summary>The box round all parts as they are placed.</summary>
    public static BoundingBox Bounds(IEnumerable<DrivePart> parts)
    {
        Vec3[] corners = [.. parts.SelectMany(Corners)];
        return new(
            new(corners.Min(p => p.X), corners.Min(p => p.Y), corners.Min(p => p.Z)),
            new(corners.Max(p => p.X), corners.Max(p => p.Y), corners.Max(p => p.Z))
        );
    }

    // A wheel fills the same box however far it has turned, so its box is placed without that turn.
    private static IEnumerable<Vec3> Corners(DrivePart placed)
    {
        var (least, most) = placed.Part.Bounds;
        var placement = placed.Placement;
        bool isUprightWheel =
            placed.Part.ReferenceRadius is not null && placement.InPlan is not null;
        return from x in new[] { least.X, most.X }
            from y in new[] { least.Y, most.Y }
            from z in new[] { least.Z, most.Z }
            let corner = new Vec3(x, y, z)
            select isUprightWheel ? placement.Origin + corner : placement.Apply(corner);
    }
}
