namespace GearCad.Kernel;

/// <summary>
/// A closed, manifold triangle mesh. It stores one tooth and repeats it, so its memory does not
/// grow with the tooth count.
/// </summary>
public sealed class Mesh
{
    private readonly BlockCopy[] copies;
    private readonly Placement? placement;

    // The number of each copy's first vertex.
    private readonly int[] offsets;

    /// <param name="copies">Each block in its place.</param>
    /// <param name="placement">Where they all go after that; null to leave them there.</param>
    internal Mesh(IEnumerable<BlockCopy> copies, Placement? placement)
    {
        this.copies = [.. copies];
        this.placement = placement;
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
    public IEnumerable<Vec3> Vertices
    {
        get
        {
            foreach (var copy in copies)
            {
                foreach (var vertex in copy.Block.Vertices)
                {
                    yield return Place(copy.Motion, vertex);
                }
            }
        }
    }

    /// <summary>The facets.</summary>
    public IEnumerable<Facet> Facets
    {
        get
        {
            for (int i = 0; i < copies.Length; i++)
            {
                foreach (var facet in copies[i].Block.Facets)
                {
                    yield return new(Number(i, facet.A), Number(i, facet.B), Number(i, facet.C));
                }
            }
        }
    }

    /// <summary>The facets by their corners, for a reader that keeps no list of vertices.</summary>
    public IEnumerable<MeshTriangle> Triangles
    {
        get
        {
            for (int i = 0; i < copies.Length; i++)
            {
                foreach (var facet in copies[i].Block.Facets)
                {
                    yield return new(Corner(i, facet.A), Corner(i, facet.B), Corner(i, facet.C));
                }
            }
        }
    }

    private Vec3 Place(PlaneMotion motion, Vec3 vertex)
    {
        var moved = motion.Apply(vertex);
        return placement is null ? moved : placement.Apply(moved);
    }

    private int Number(int copy, int index)
    {
        var owner = Owner(copy, index);
        return offsets[owner.Copy] + owner.Index;
    }

    private Vec3 Corner(int copy, int index)
    {
        var owner = Owner(copy, index);
        ref readonly var found = ref copies[owner.Copy];
        return Place(found.Motion, found.Block.Vertices[owner.Index]);
    }

    // The copy that holds a vertex which a facet names, by the rules of MeshBlock.
    private (int Copy, int Index) Owner(int copy, int index)
    {
        if (index < 0)
        {
            int number = ~index;
            int found = Array.BinarySearch(offsets, number);
            int owner = found >= 0 ? found : ~found - 1;
            return (owner, number - offsets[owner]);
        }

        int count = copies[copy].Block.Vertices.Count;
        return index < count ? (copy, index) : (copies[copy].Next, index - count);
    }
}
