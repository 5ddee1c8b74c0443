namespace GearCad.Kernel;

/// <summary>
/// The side faces that a contour makes as it is swept through some heights, one ring of faces
/// between each two.
/// </summary>
internal sealed class Wall(Contour contour, Sweep sweep, IReadOnlyList<double> stations)
{
    public Contour Contour => contour;

    public Sweep Sweep => sweep;

    public IReadOnlyList<double> Stations => stations;

    public static Wall Straight(Contour contour, double bottom, double top) =>
        new(contour, new(null, top), [bottom, top]);
}

/// <summary>
/// A level face, bounded by the walls that start or end at its height; the outer one first.
/// </summary>
internal sealed record Cap(double Z, bool FacesUp, IReadOnlyList<Wall> Walls);

/// <summary>
/// A boundary representation of a part, for a writer: swept walls between level faces.
/// </summary>
public sealed class Solid
{
    private const double MostControlPoints = 5e6;

    private Solid(IReadOnlyList<Cap> caps, double reach, PlaneMotion placement) =>
        (Caps, Reach, Placement) = (caps, reach, placement);

    internal IReadOnlyList<Cap> Caps { get; }

    internal IEnumerable<Wall> Walls => Caps.SelectMany(cap => cap.Walls).Distinct();

    /// <summary>The greatest distance of a point from the solid's own axis.</summary>
    internal double Reach { get; }

    /// <summary>Where the solid stands.</summary>
    internal PlaneMotion Placement { get; }

    /// <summary>Checks that the solid can be made, and returns the work that makes it.</summary>
    internal static Func<Solid> Plan(Part any, double tolerance, PlaneMotion placement)
    {
        var part = (SweptPart)any;
        double safe = part.SafeTolerance(tolerance);
        double width = part.Body.Width;
        double turn = Math.Abs(part.Sweep.TurnRate) * width;

        // Twisted, only an arc about the axis still lies on a cylinder. Slanted, only a line still
        // lies on a plane.
        CubicModel model = new(curve =>
            part.Sweep.Rate == 0
            || (part is BarPart ? curve is Line : curve is Arc { Center: { X: 0, Y: 0 } })
        )
        {
            // Flank and fillet are faces of their own: people pick them apart, and readers
            // integrate poorly across a jump in curvature.
            BreaksAtCurvatureJumps = true,
        };
        double points = FittedTooth
            .Of(part.Tooth, safe, model)
            .Segments.Sum(segment => (segment as Spline)?.ControlPoints.Count ?? 1);
        if (points * part.Teeth * 3 * (1 + turn / Sweep.RailTurn(part.Reach)) > MostControlPoints)
        {
            throw new DesignException(
                "width",
                $"the faces would need over {MostControlPoints:N0} control points",
                "tolerance"
            );
        }

        return () =>
        {
            // No face winds more than a quarter turn, so none meets its own cylinder's seam.
            Wall teeth = new(
                part.Outline(part.Tooth, 0, safe, model),
                part.Sweep,
                part.Sweep.Stations(0, width, width * Math.PI / 2 / turn)
            );
            double top = width + part.Core.HubLength;
            Wall[] holes =
            [
                .. part.Core.Holes.Select(hole =>
                    Wall.Straight(hole.Contour, 0, hole.ThroughHub ? top : width)
                ),
            ];
            Wall[] edge = part.Rim is { } rim ? [Wall.Straight(rim, 0, width), teeth] : [teeth];
            Wall[] hub = part.Hub is { } circle ? [Wall.Straight(circle, width, top)] : [];
            List<Cap> caps =
            [
                new(0, false, [.. edge, .. holes]),
                new(
                    width,
                    true,
                    [.. edge, .. hub, .. holes.Where(hole => hole.Stations[^1] == width)]
                ),
            ];
            caps.AddRange(
                hub.Select(wall => new Cap(
                    top,
                    true,
                    [wall, .. holes.Where(hole => hole.Stations[^1] == top)]
                ))
            );
            return new(caps, part.Reach, placement);
        };
    }
}
