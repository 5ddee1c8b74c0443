namespace GearCad.Kernel;

/// <summary>
/// The mesh of one pitch: its wall, and the two faces between that wall and a polygon behind the
/// root. The vertices on its first side come first, so that the sector before it can name them: the
/// wall's in each layer, then the back's.
/// </summary>
internal sealed class Sector
{
    private readonly List<SectorLayer> layers;
    private readonly Vec2[] back;
    private readonly Sweep sweep;

    // The layers in which the back has vertices.
    private readonly List<SectorLayer> backLayers;

    // How many vertices the block will have. Its last side belongs to the next sector.
    private readonly int vertexCount;

    /// <param name="layers">
    /// The wall's polygon at each height, from the bottom up. The first and last are the same.
    /// </param>
    /// <param name="back">The polygon behind the root, running the same way.</param>
    /// <param name="sweep">How both move with height.</param>
    /// <param name="backIsWall">
    /// True on a rack, whose back is its outside; false where a core continues the faces.
    /// </param>
    public Sector(List<SectorLayer> layers, Vec2[] back, Sweep sweep, bool backIsWall)
    {
        this.layers = layers;
        this.back = back;
        this.sweep = sweep;
        backLayers = backIsWall ? layers : [layers[0], layers[^1]];
        int wallVertices = layers.Sum(layer => layer.Front.Points.Length - 1);
        vertexCount = wallVertices + backLayers.Count * (back.Length - 1);

        Block.Vertices.AddRange(Side(0));
        int[][] walls = [.. layers.Select((layer, i) => AddRow(layer.Front.Points, layer.Z, i))];
        Backs = [.. backLayers.Select((layer, i) => AddRow(back, layer.Z, layers.Count + i))];
        for (int i = 1; i < layers.Count; i++)
        {
            AddWall(walls[i - 1], layers[i - 1].Front, walls[i], layers[i].Front);
            if (backIsWall)
            {
                Block.AddStrip(Backs[i - 1][^1], Backs[i - 1][0], Backs[i][^1], Backs[i][0]);
            }
        }

        AddFaces(walls[0], walls[^1]);
    }

    public MeshBlock Block { get; } = new();

    /// <summary>The numbers of the back polygon's vertices, bottom row first.</summary>
    public int[][] Backs { get; }

    public int LayerCount => layers.Count;

    /// <summary>The vertices on the sector's first or last side.</summary>
    public IEnumerable<Vec3> Side(Index end)
    {
        var onWall = layers.Select(layer => Place(layer.Front.Points[end], layer.Z));
        var onBack = backLayers.Select(layer => Place(back[end], layer.Z));
        return onWall.Concat(onBack);
    }

    private Vec3 Place(Vec2 point, double z) => sweep.At(z).Apply(point).At(z);

    // Adds a polygon's inner corners, and returns the numbers of all. Its first corner is on the
    // sector's first side, and its last has the same number in the next sector.
    private int[] AddRow(Vec2[] points, double z, int first)
    {
        var motion = sweep.At(z);
        int[] row = new int[points.Length];
        row[0] = first;
        for (int i = 1; i < points.Length - 1; i++)
        {
            row[i] = Block.Add(motion.Apply(points[i]).At(z));
        }

        row[^1] = vertexCount + first;
        return row;
    }

    // In a chamfer the deeper front has lost some edges, and names the successor of each vertex of
    // the shallower one.
    private void AddWall(int[] low, Front lowFront, int[] high, Front highFront)
    {
        int Low(int i) => low[lowFront.Depth > highFront.Depth ? lowFront.Successors[i] : i];
        int High(int i) => high[highFront.Depth > lowFront.Depth ? highFront.Successors[i] : i];
        for (int i = 1; i < Math.Max(low.Length, high.Length); i++)
        {
            Block.AddStrip(Low(i - 1), Low(i), High(i - 1), High(i));
        }
    }

    // Both faces have the same shape, so one triangulation serves them.
    private void AddFaces(int[] bottomWall, int[] topWall)
    {
        int[] bottom = [.. bottomWall, .. Enumerable.Reverse(Backs[0])];
        int[] top = [.. topWall, .. Enumerable.Reverse(Backs[^1])];
        Vec2[] corners = [.. layers[0].Front.Points, .. Enumerable.Reverse(back)];
        MeshLoop face = new(corners, [.. Enumerable.Range(0, corners.Length)]);
        foreach (var (a, b, c) in Triangulation.Fill([face]))
        {
            Block.Facets.Add(new(bottom[a], bottom[c], bottom[b]));
            Block.Facets.Add(new(top[a], top[b], top[c]));
        }
    }
}
