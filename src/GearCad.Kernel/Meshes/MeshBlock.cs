namespace GearCad.Kernel;

/// <summary>
/// Vertices and facets that a mesh may use many times. In a facet, a number past the block's own
/// vertices counts on into the next block's, and a negative one is the complement of a number in
/// the whole mesh.
/// </summary>
internal sealed class MeshBlock
{
    public List<Vec3> Vertices { get; } = [];

    public List<Facet> Facets { get; } = [];

    /// <summary>How a facet names a vertex by its number in the whole mesh.</summary>
    public static int InWholeMesh(int number) => ~number;

    /// <summary>Adds a vertex, and returns its number.</summary>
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
