namespace GearCad.Analysis;

/// <summary>
/// A point of a tooth's section at Z = 0, with the surface that passes through it.
/// </summary>
public sealed class ToothPoint
{
    private ToothPoint(ProfilePoint section, SurfacePoint surface)
    {
        Section = section;
        Surface = surface;
    }

    /// <summary>The point, with the section's normal, curvature and zone.</summary>
    public ProfilePoint Section { get; }

    /// <summary>The surface's normal and fundamental forms.</summary>
    public SurfacePoint Surface { get; }

    /// <summary>
    /// Points along a part's <see cref="Part.ToothProfile"/>, so close that the chords between them
    /// stay within a tolerance, in mm. Where two curves meet, the point appears once for each.
    /// </summary>
    public static IReadOnlyList<ToothPoint> Sample(Part part, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(part);
        List<ToothPoint> points = [];
        foreach (var (point, zone) in part.ToothProfile.SampleCurves(tolerance))
        {
            ProfilePoint section = new(point.Position, point.Normal, point.Curvature, zone);
            points.Add(new(section, SurfacePoint.Of(point, part.TurnRate, part.SlideRate)));
        }

        return points;
    }

    /// <summary>The same point in another place, such as on another tooth.</summary>
    public ToothPoint Moved(PlaneMotion motion)
    {
        var section = Section with
        {
            Position = motion.Apply(Section.Position),
            Normal = Section.Normal.Times(motion.Turn),
        };
        var surface = Surface with
        {
            Position = motion.Apply(Surface.Position),
            Normal = Surface.Normal.Plan.Times(motion.Turn).At(Surface.Normal.Z),
        };
        return new(section, surface);
    }
}
