namespace GearCad.Kernel;

/// <summary>
/// The mesh of one pitch: its wall, and the two faces between that wall and a polygon behind the
/// root. The vertices on its first side come first, so that the sector before it can name them: the
/// wall's in each layer, then the back's.
/// </summary>
internal sealed class Sector
{
    private readonly List<(double Z, Front Front)> layers;
    private readonly Vec2[] back;
    private readonly Sweep sweep;
    private readonly int[] backLayers;

    /// <param name="layers">
    /// The wall's polygon at each height, from the bottom up. The first and last are the same.
    /// </param>
    /// <param name="back">The polygon behind the root, running the same way.</param>
    /// <param name="sweep">How both move with height.</param>
    /// <param name="backIsWall">
    /// True on a rack, whose back is its outside; false where a core continues the faces.
    /// </param>
    public Sector(List<(double Z, Front Front)> layers, Vec2[] back, Sweep sweep, bool backIsWall)
    {
        (this.layers, this.back, this.sweep) = (layers, back, sweep);
        backLayers = backIsWall ? [.. Enumerable.Range(0, layers.Count)] : [0, layers.Count - 1];
        Block.Vertices.AddRange(Side(0));
        int total =
            layers.Sum(layer => layer.Front.Points.Length - 1)
            + backLayers.Length * (back.Length - 1);
        int[][] walls =
        [
            .. layers.Select((layer, i) => Row(layer.Front.Points, layer.Z, i, total)),
        ];
        Backs =
        [
            .. backLayers.Select((layer, i) => Row(back, layers[layer].Z, layers.Count + i, total)),
        ];
        for (int i = 1; i < layers.Count; i++)
        {
            AddWall(walls[i - 1], layers[i - 1].Front, walls[i], layers[i].Front);
            if (backIsWall)
            {
                Block.AddStrip(Backs[i - 1][^1], Backs[i - 1][0], Backs[i][^1], Backs[i][0]);
            }
        }

        int[] bottom = [.. walls[0], .. Enumerable.Reverse(Backs[0])];
        int[] top = [.. walls[^1], .. Enumerable.Reverse(Backs[^1])];
        Loop face = new(
            [.. layers[0].Front.Points, .. Enumerable.Reverse(back)],
            [.. Enumerable.Range(0, bottom.Length)]
        );
        foreach (var (a, b, c) in Triangulation.Fill([face]))
        {
            Block.Facets.Add(new(bottom[a], bottom[c], bottom[b]));
            Block.Facets.Add(new(top[a], top[b], top[c]));
        }
    }

    public MeshBlock Block { get; } = new();

    /// <summary>The numbers of the back polygon's vertices, bottom row first.</summary>
    public int[][] Backs { get; }

    public int LayerCount => layers.Count;

    /// <summary>The vertices on the sector's first or last side.</summary>
    public IEnumerable<Vec3> Side(Index end) =>
        layers
            .Select(layer => Place(layer.Front.Points[end], layer.Z))
            .Concat(backLayers.Select(layer => Place(back[end], layers[layer].Z)));

    private Vec3 Place(Vec2 point, double z) => sweep.At(z).Apply(point).At(z);

    private int[] Row(Vec2[] points, double z, int first, int total)
    {
        var motion = sweep.At(z);
        return
        [
            first,
            .. points[1..^1].Select(point => Block.Add(motion.Apply(point).At(z))),
            total + first,
        ];
    }

    // In a chamfer the deeper front has lost some edges, and names the heir of each vertex of the
    // shallower one.
    private void AddWall(int[] low, Front lowFront, int[] high, Front highFront)
    {
        int Low(int i) => low[lowFront.Depth > highFront.Depth ? lowFront.Heirs[i] : i];
        int High(int i) => high[highFront.Depth > lowFront.Depth ? highFront.Heirs[i] : i];
        for (int i = 1; i < Math.Max(low.Length, high.Length); i++)
        {
            Block.AddStrip(Low(i - 1), Low(i), High(i - 1), High(i));
        }
    }
}
