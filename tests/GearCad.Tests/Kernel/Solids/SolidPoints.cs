namespace GearCad.Tests;

/// <summary>Samples a solid's vertices and spline faces, with an evaluator of its own.</summary>
internal static class SolidPoints
{
    public static IEnumerable<Vec3> Of(Solid solid)
    {
        var surfaces = Spread(solid.Faces, 150)
            .Select(face => face.Surface)
            .OfType<SplineSurface>();
        return surfaces.SelectMany(Points).Concat(Spread(solid.Vertices, 500));
    }

    // Every so many, by a step that shares no factor with the faces of a tooth.
    public static IEnumerable<T> Spread<T>(IReadOnlyList<T> items, int most) =>
        items.Count <= most
            ? items
            : Enumerable.Range(0, most).Select(i => items[(int)(i * 7919L % items.Count)]);

    private static IEnumerable<Vec3> Points(SplineSurface surface)
    {
        var rows = surface.ControlPoints.ToArray().Chunk(surface.V.Count).ToArray();
        foreach (double v in new[] { 0.004, 0.03, 0.11, 0.29, 0.43, 0.61, 0.77, 0.93, 0.99 })
        {
            Vec3[] column = [.. rows.Select(row => DeBoor(surface.V, row, v))];
            foreach (double u in new[] { 0.02, 0.21, 0.41, 0.58, 0.8, 0.97 })
            {
                yield return DeBoor(surface.U, column, u);
            }
        }
    }

    private static Vec3 DeBoor(SplineBasis basis, Vec3[] points, double t)
    {
        int degree = basis.Degree;
        int first = basis.Knots.Count(knot => knot <= t) - 1 - degree;
        var near = points[first..(first + degree + 1)];
        for (int round = 1; round <= degree; round++)
        {
            for (int i = degree; i >= round; i--)
            {
                double from = basis.Knots[first + i];
                double share = (t - from) / (basis.Knots[first + i + degree + 1 - round] - from);
                near[i] = (1 - share) * near[i - 1] + share * near[i];
            }
        }

        return near[degree];
    }
}
