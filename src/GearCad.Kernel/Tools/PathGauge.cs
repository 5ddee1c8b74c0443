namespace GearCad.Kernel;

/// <summary>Measures from points to a path of lines and arcs, in closed form.</summary>
internal sealed class PathGauge(IReadOnlyList<Segment> path)
{
    /// <summary>The gauge of exact curves, true to a tolerance.</summary>
    public static PathGauge Of(IEnumerable<ICurve> curves, double tolerance) =>
        new(Arcs(curves, tolerance));

    /// <summary>The gauge of a tooth and its two neighbours, true to a tolerance.</summary>
    public static PathGauge Of(Tooth tooth, double tolerance)
    {
        var pitch = Arcs(tooth.Period().Select(piece => piece.Curve), tolerance);
        PlaneMotion[] steps = [tooth.Frame.Step(-1), tooth.Frame.Step(0), tooth.Frame.Step(1)];
        return new([.. steps.SelectMany(step => pitch.Select(segment => segment.Moved(step)))]);
    }

    public double Distance(Vec2 point) => Math.Abs(Signed(point));

    /// <summary>
    /// The distance, negative in the material. The sign holds where no corner turns through more
    /// than a right angle.
    /// </summary>
    public double Signed(Vec2 point)
    {
        double least = double.PositiveInfinity;
        foreach (var segment in path)
        {
            if (IsBeyond(segment, point, Math.Abs(least)))
            {
                continue;
            }

            var foot = segment.At(Nearest(segment, point));
            double distance = point.DistanceTo(foot.Position);
            if (distance < Math.Abs(least))
            {
                least = Math.CopySign(distance, foot.Normal.Dot(point - foot.Position));
            }
        }

        return least;
    }

    private static List<Segment> Arcs(IEnumerable<ICurve> curves, double tolerance) =>
        Fitter.Fit(curves, tolerance, new BiarcModel(), tolerance);

    // A quick test: no point of a line or a minor arc is farther from its start than its end is.
    private static bool IsBeyond(Segment segment, Vec2 point, double distance)
    {
        bool minor = segment is not Arc arc || Math.Abs(arc.Turn) <= Math.PI;
        double chord = segment.Start.DistanceTo(segment.End);
        return minor && point.DistanceTo(segment.Start) - chord > distance;
    }

    // The parameter of the segment's point that is nearest to another.
    private static double Nearest(Segment segment, Vec2 point)
    {
        if (segment is Arc arc)
        {
            var middle = arc.At(0.5).Position - arc.Center;
            return Math.Clamp(0.5 + middle.AngleTo(point - arc.Center) / arc.Turn, 0, 1);
        }

        var chord = segment.End - segment.Start;
        return Math.Clamp((point - segment.Start).Dot(chord) / chord.Dot(chord), 0, 1);
    }
}
