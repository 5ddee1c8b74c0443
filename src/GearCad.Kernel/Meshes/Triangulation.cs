using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;
using NetTopologySuite.Triangulate.Tri;

namespace GearCad.Kernel;

/// <summary>Fills plane faces with well-shaped triangles.</summary>
internal static class Triangulation
{
    // Gears are full of points on one circle, whose diagonals the library flips to and fro. A
    // slight shear of the whole face decides each tie.
    private const double Shear = 1e-3;

    /// <summary>
    /// The facets, facing up, of the area inside the first loop and outside the others.
    /// </summary>
    public static List<Facet> Fill(IReadOnlyList<MeshLoop> loops)
    {
        Dictionary<Vec2, int> numbers = [];
        LinearRing[] rings = [.. loops.Select(loop => ShearedRing(loop, numbers))];
        ConstrainedDelaunayTriangulator triangulator = new(new Polygon(rings[0], rings[1..]));
        List<Facet> facets =
        [
            .. triangulator.GetTriangles().Select(found => FacetOf(found, numbers)),
        ];

        // By Euler's formula, n corners with h holes make n + 2h − 2 triangles.
        int holes = loops.Count - 1;
        return facets.Count == numbers.Count + 2 * holes - 2
            ? facets
            : throw new InvalidOperationException("A face could not be triangulated.");
    }

    public static Facet Flipped(this Facet facet) => new(facet.A, facet.C, facet.B);

    // Notes the number of each corner under its sheared position.
    private static LinearRing ShearedRing(MeshLoop loop, Dictionary<Vec2, int> numbers)
    {
        var corners = new Coordinate[loop.Points.Count + 1];
        for (int i = 0; i < loop.Points.Count; i++)
        {
            var point = loop.Points[i] + new Vec2(Shear * loop.Points[i].Y, 0);
            numbers.Add(point, loop.Numbers[i]);
            corners[i] = new(point.X, point.Y);
        }

        corners[^1] = corners[0];
        return new(corners);
    }

    private static Facet FacetOf(Tri triangle, Dictionary<Vec2, int> numbers)
    {
        Vec2 Corner(int i) => new(triangle.GetCoordinate(i).X, triangle.GetCoordinate(i).Y);
        Vec2 a = Corner(0);
        Vec2 b = Corner(1);
        Vec2 c = Corner(2);
        Facet facet = new(numbers[a], numbers[b], numbers[c]);
        bool facesUp = (b - a).Cross(c - a) > 0;
        return facesUp ? facet : facet.Flipped();
    }
}
