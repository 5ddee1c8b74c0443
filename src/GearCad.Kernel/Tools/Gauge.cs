namespace GearCad.Kernel;

/// <summary>Measures from points to a path of lines and arcs, in closed form.</summary>
internal sealed class Gauge(IReadOnlyList<Segment> path)
{
    /// <summary>The gauge of exact curves, true to a tolerance.</summary>
    public static Gauge Of(IEnumerable<ICurve> curves, double tolerance) =>
        new(Fitter.Fit(curves, tolerance, new BiarcModel(), tolerance));

    /// <summary>The gauge of a tooth and its two neighbours, true to a tolerance.</summary>
    public static Gauge Of(Tooth tooth, double tolerance)
    {
        var pitch = Fitter.Fit(
            tooth.Period().Select(piece => piece.Curve),
            tolerance,
            new BiarcModel(),
            tolerance
        );
        return new([
            .. Enumerable
                .Range(-1, 3)
                .Select(tooth.Frame.Step)
                .SelectMany(step => pitch.Select(segment => segment.Moved(step))),
        ]);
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
            // No point of a line or a minor arc is farther from its start than its end is.
            bool minor = segment is not Arc arc || Math.Abs(arc.Turn) <= Math.PI;
            if (
                minor
                && point.DistanceTo(segment.Start) - segment.Start.DistanceTo(segment.End)
                    > Math.Abs(least)
            )
            {
                continue;
            }

            var foot = segment.At(Nearest(segment, point));
            double distance = point.DistanceTo(foot.Position);
            least =
                distance < Math.Abs(least)
                    ? Math.CopySign(distance, foot.Normal.Dot(point - foot.Position))
                    : least;
        }

        return least;
    }

    private static double Nearest(Segment segment, Vec2 point)
    {
        var chord = segment.End - segment.Start;
        double t = segment is Arc arc
            ? 0.5 + (arc.At(0.5).Position - arc.Center).AngleTo(point - arc.Center) / arc.Turn
            : (point - segment.Start).Dot(chord) / chord.Dot(chord);
        return Math.Clamp(t, 0, 1);
    }
}
