using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;

namespace GearCad.Kernel;

/// <summary>A closed polygon whose corners are vertices of a mesh.</summary>
internal sealed record Loop(IReadOnlyList<Vec2> Points, IReadOnlyList<int> Numbers);

/// <summary>Fills level faces with well-shaped triangles.</summary>
internal static class Triangulation
{
    /// <summary>
    /// The facets, facing up, of the area inside the first loop and outside the others.
    /// </summary>
    public static List<Facet> Fill(IReadOnlyList<Loop> loops)
    {
        Dictionary<Vec2, int> numbers = [];
        var rings = new LinearRing[loops.Count];
        for (int i = 0; i < loops.Count; i++)
        {
            // Gears are full of points on one circle, whose diagonals the library flips to and fro.
            // A slight slant decides each tie.
            var corners = new Coordinate[loops[i].Points.Count + 1];
            for (int k = 0; k < corners.Length - 1; k++)
            {
                var point = loops[i].Points[k] + new Vec2(1e-3 * loops[i].Points[k].Y, 0);
                numbers.Add(point, loops[i].Numbers[k]);
                corners[k] = new(point.X, point.Y);
            }

            corners[^1] = corners[0];
            rings[i] = new(corners);
        }

        List<Facet> facets = [];
        foreach (
            var triangle in new ConstrainedDelaunayTriangulator(
                new Polygon(rings[0], rings[1..])
            ).GetTriangles()
        )
        {
            Vec2 Corner(int i) => new(triangle.GetCoordinate(i).X, triangle.GetCoordinate(i).Y);
            Vec2 a = Corner(0);
            Vec2 b = Corner(1);
            Vec2 c = Corner(2);
            facets.Add(
                (b - a).Cross(c - a) > 0
                    ? new(numbers[a], numbers[b], numbers[c])
                    : new(numbers[a], numbers[c], numbers[b])
            );
        }

        return facets.Count == numbers.Count + 2 * loops.Count - 4
            ? facets
            : throw new InvalidOperationException("A face could not be triangulated.");
    }

    public static Facet Flipped(this Facet facet) => new(facet.A, facet.C, facet.B);
}
