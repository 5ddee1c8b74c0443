namespace GearCad.Kernel;

/// <summary>A point of an <see cref="ExactProfile"/>.</summary>
/// <param name="Position">In mm.</param>
/// <param name="Normal">The unit normal, out of the material.</param>
/// <param name="Curvature">κ in 1/mm, positive where the material is convex.</param>
/// <param name="Zone">The part of the tooth that it lies on, or that it cuts.</param>
public readonly record struct ProfilePoint(Vec2 Position, Vec2 Normal, double Curvature, Zone Zone);

/// <summary>
/// A connected run of exact curves with the material on its left, such as one pitch of a tooth or
/// the edge of a tool. It becomes segments or points at whatever tolerance is asked for.
/// </summary>
public sealed class ExactProfile
{
    // Lines and arcs need no points for accuracy, but a table is read for its curvature too.
    private const int LeastIntervals = 8;

    internal ExactProfile(IEnumerable<Piece> pieces) => Pieces = [.. pieces];

    /// <summary>The first point.</summary>
    public Vec2 Start => Pieces[0].Curve.At(0).Position;

    /// <summary>The last point.</summary>
    public Vec2 End => Pieces[^1].Curve.At(1).Position;

    internal IReadOnlyList<Piece> Pieces { get; }

    /// <summary>The same profile in another place.</summary>
    public ExactProfile Moved(PlaneMotion motion) =>
        new(Pieces.Select(piece => piece.Map(curve => curve.Moved(motion))));

    /// <summary>Segments that stay within a tolerance of the profile, in mm.</summary>
    public IReadOnlyList<Segment> Fit(double tolerance, CurveStyle style)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(tolerance);
        return Fitter.Fit(Pieces.Select(piece => piece.Curve), tolerance, style);
    }

    /// <summary>
    /// Points so close that the chords between them stay within a tolerance, in mm. Where two
    /// curves meet, the point appears once for each.
    /// </summary>
    public IEnumerable<ProfilePoint> Sample(double tolerance) =>
        SampleCurves(tolerance)
            .Select(sample => new ProfilePoint(
                sample.Point.Position,
                sample.Point.Normal,
                sample.Point.Curvature,
                sample.Zone
            ));

    /// <summary>The points of <see cref="Sample"/>, with their derivatives.</summary>
    internal IEnumerable<(CurvePoint Point, Zone Zone)> SampleCurves(double tolerance)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(tolerance);
        foreach (var (curve, zone) in Pieces)
        {
            var stations = Fitter.Stations(curve, tolerance, new ChordModel());
            int steps = (int)Math.Ceiling((double)LeastIntervals / (stations.Count - 1));
            foreach (var (from, to) in stations.Zip(stations.Skip(1)))
            {
                for (int i = 0; i < steps; i++)
                {
                    yield return (curve.At(from + (to - from) * i / steps), zone);
                }
            }

            yield return (curve.At(1), zone);
        }
    }
}
