namespace GearCad.Kernel;

/// <summary>
/// A triangle of a mesh, by the numbers of its corners, which run anticlockwise as seen from
/// outside.
/// </summary>
/// <param name="A">The first corner.</param>
/// <param name="B">The second corner.</param>
/// <param name="C">The third corner.</param>
public readonly record struct Facet(int A, int B, int C);

/// <summary>
/// Vertices and facets that a mesh may use many times. In a facet, a number past the block's own
/// vertices counts on into the next block's, and a negative one is the complement of a number in
/// the whole mesh.
/// </summary>
internal sealed class MeshBlock
{
    public List<Vec3> Vertices { get; } = [];

    public List<Facet> Facets { get; } = [];

    public int Add(Vec3 vertex)
    {
        Vertices.Add(vertex);
        return Vertices.Count - 1;
    }

    /// <summary>
    /// Adds the wall between a lower edge and an upper one, with the material on their left. Either
    /// may be a single point.
    /// </summary>
    public void AddStrip(int lowFrom, int lowTo, int highFrom, int highTo)
    {
        if (lowFrom != lowTo)
        {
            Facets.Add(new(lowFrom, lowTo, highTo));
        }

        if (highFrom != highTo)
        {
            Facets.Add(new(lowFrom, highTo, highFrom));
        }
    }
}

/// <summary>
/// A closed, manifold triangle mesh. It stores one tooth and repeats it, so its memory does not
/// grow with the tooth count.
/// </summary>
public sealed class Mesh
{
    private readonly (MeshBlock Block, PlaneMotion Motion, int Next)[] copies;
    private readonly int[] offsets;

    /// <param name="copies">
    /// Each block in its place, with the number of the copy that follows it.
    /// </param>
    internal Mesh(IEnumerable<(MeshBlock Block, PlaneMotion Motion, int Next)> copies)
    {
        this.copies = [.. copies];
        offsets = new int[this.copies.Length];
        for (int i = 0; i < offsets.Length; i++)
        {
            offsets[i] = VertexCount;
            VertexCount += this.copies[i].Block.Vertices.Count;
            FacetCount += this.copies[i].Block.Facets.Count;
        }
    }

    /// <summary>The number of vertices.</summary>
    public int VertexCount { get; }

    /// <summary>The number of facets.</summary>
    public int FacetCount { get; }

    /// <summary>The vertices, in the order of their numbers, from zero.</summary>
    public IEnumerable<Vec3> Vertices =>
        copies.SelectMany(copy => copy.Block.Vertices.Select(vertex => copy.Motion.Apply(vertex)));

    /// <summary>The facets.</summary>
    public IEnumerable<Facet> Facets =>
        copies.SelectMany(
            (copy, i) =>
                copy.Block.Facets.Select(facet => new Facet(
                    Number(i, facet.A),
                    Number(i, facet.B),
                    Number(i, facet.C)
                ))
        );

    /// <summary>Each facet by its corners.</summary>
    internal IEnumerable<(Vec3 A, Vec3 B, Vec3 C)> Triangles()
    {
        for (int i = 0; i < copies.Length; i++)
        {
            foreach (var facet in copies[i].Block.Facets)
            {
                yield return (Corner(i, facet.A), Corner(i, facet.B), Corner(i, facet.C));
            }
        }
    }

    private int Number(int copy, int index)
    {
        (copy, index) = Owner(copy, index);
        return offsets[copy] + index;
    }

    private Vec3 Corner(int copy, int index)
    {
        (copy, index) = Owner(copy, index);
        return copies[copy].Motion.Apply(copies[copy].Block.Vertices[index]);
    }

    private (int Copy, int Index) Owner(int copy, int index)
    {
        if (index < 0)
        {
            int found = Array.BinarySearch(offsets, ~index);
            int owner = found >= 0 ? found : ~found - 1;
            return (owner, ~index - offsets[owner]);
        }

        int count = copies[copy].Block.Vertices.Count;
        return index < count ? (copy, index) : (copies[copy].Next, index - count);
    }
}
