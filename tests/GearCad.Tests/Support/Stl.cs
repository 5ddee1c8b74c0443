namespace GearCad.Tests;

/// <summary>
/// A binary STL as a slicer sees it: corners in single precision, joined only where they are the
/// same numbers.
/// </summary>
internal sealed class Stl
{
    public Stl(byte[] bytes)
    {
        Vec3 Read(int at) =>
            new(
                BitConverter.ToSingle(bytes, at),
                BitConverter.ToSingle(bytes, at + 4),
                BitConverter.ToSingle(bytes, at + 8)
            );
        int count = BitConverter.ToInt32(bytes, 80);
        Assert.Equal(84 + 50L * count, bytes.Length);
        Facets =
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => (Read(96 + 50 * i), Read(108 + 50 * i), Read(120 + 50 * i))),
        ];
    }

    public (Vec3 A, Vec3 B, Vec3 C)[] Facets { get; }

    public IEnumerable<Vec3> Corners => Facets.SelectMany(f => new[] { f.A, f.B, f.C });

    public double Volume => Facets.Sum(f => f.A.Dot(f.B.Cross(f.C))) / 6;

    /// <summary>The number of tunnels through a single closed solid, by Euler's formula.</summary>
    public int Tunnels => 1 - (Corners.Distinct().Count() - Facets.Length / 2) / 2;

    public static Stl Read(string path) => new(File.ReadAllBytes(path));

    public static Stl Of(Mesh mesh)
    {
        using MemoryStream stream = new();
        StlWriter.Write(stream, mesh);
        return new(stream.ToArray());
    }

    /// <summary>
    /// Asserts that it is closed, manifold and outward, that no facet is empty, and that none of
    /// its bottom face is folded over.
    /// </summary>
    public Stl AssertSolid()
    {
        HashSet<(Vec3, Vec3)> edges = new(3 * Facets.Length);
        foreach (var (a, b, c) in Facets)
        {
            var normal = (b - a).Cross(c - a);
            Assert.True(
                edges.Add((a, b)) && edges.Add((b, c)) && edges.Add((c, a)),
                "An edge is used twice in one direction."
            );
            Assert.True(normal.Length > 0, "A facet has no area.");
            Assert.True(
                (a.Z, b.Z, c.Z) != (0, 0, 0) || normal.Z < 0,
                "A facet of the bottom face is folded over."
            );
        }

        Assert.True(
            edges.All(edge => edges.Contains((edge.Item2, edge.Item1))),
            "The mesh is open."
        );
        Assert.True(Volume > 0, "The mesh is inside out.");
        return this;
    }

    /// <summary>The ends and middles of the lines in which a level plane cuts the facets.</summary>
    public IEnumerable<Vec2> Section(double z)
    {
        foreach (
            var (a, b, c) in Facets.Where(f => f.A.Z > z != f.B.Z > z || f.B.Z > z != f.C.Z > z)
        )
        {
            Vec2[] ends =
            [
                .. new[] { (a, b), (b, c), (c, a) }
                    .Where(e => e.Item1.Z > z != e.Item2.Z > z)
                    .Select(e =>
                        e.Item1.Plan.Toward(e.Item2.Plan, (z - e.Item1.Z) / (e.Item2.Z - e.Item1.Z))
                    ),
            ];
            yield return ends[0];
            yield return ends[0].Toward(ends[1], 0.5);
            yield return ends[1];
        }
    }
}
