namespace GearCad.Kernel;

/// <summary>One piece of a wall's section, drawn at Z = 0, with the material on its left.</summary>
/// <param name="Start">Where it starts. It ends where the next one starts.</param>
/// <param name="Curve">What it lies on.</param>
/// <param name="FollowsCurve">False on a clockwise arc.</param>
internal sealed record SectionEdge(Vec2 Start, EdgeCurve Curve, bool FollowsCurve = true)
{
    public static SectionEdge Of(Segment segment) =>
        segment switch
        {
            Spline spline => new(spline.Start, CurveOf(spline)),
            Arc arc => new(arc.Start, CircleOf(arc), FollowsCurve: arc.Turn > 0),
            _ => new(segment.Start, new LineCurve((segment.End - segment.Start).At(0))),
        };

    /// <summary>
    /// The circle of an arc, about +Z. Its seam, where the angle starts again, lies opposite the
    /// middle of the arc.
    /// </summary>
    public static CircleCurve CircleOf(Arc arc)
    {
        var seam = arc.Center - arc.PointAt(0.5);
        return new(new(arc.Center.At(0), new(0, 0, 1), seam.At(0)), arc.Radius);
    }

    private static SplineCurve CurveOf(Spline spline)
    {
        const int Cubic = 3;
        return new(
            new(Cubic, spline.Knots),
            [.. spline.ControlPoints.Select(point => point.At(0))]
        );
    }
}
