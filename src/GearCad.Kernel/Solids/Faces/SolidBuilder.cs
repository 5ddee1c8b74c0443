namespace GearCad.Kernel;

/// <summary>
/// Collects the vertices, edges and faces of one solid, and checks that they close. A curve or a
/// surface is given once and placed any number of times, so a solid stores the shape of one tooth.
/// </summary>
/// <param name="expectedFaces">Room is set aside for that many faces of four edges each.</param>
internal sealed class SolidBuilder(int expectedFaces = 0)
{
    // A wall that is one face high has two rims, which its neighbours do not share.
    private const int VerticesPerFace = 2;
    private const int EdgesPerFace = 3;

    private readonly List<Vec3> vertices = new(VerticesPerFace * expectedFaces);
    private readonly List<SolidEdge> edges = new(EdgesPerFace * expectedFaces);
    private readonly List<SolidFace> faces = new(expectedFaces);

    [Flags]
    private enum Uses : byte
    {
        None = 0,
        Forward = 1,
        Backward = 2,
    }

    /// <summary>Returns the index of the new vertex.</summary>
    public int AddVertex(Vec3 point)
    {
        vertices.Add(point);
        return vertices.Count - 1;
    }

    /// <summary>Returns the forward use of the new edge.</summary>
    public OrientedEdge AddEdge(
        int start,
        int end,
        EdgeCurve curve,
        Placement placement,
        bool followsCurve = true
    )
    {
        edges.Add(
            new()
            {
                Start = start,
                End = end,
                SharedCurve = curve,
                Placement = placement,
                FollowsCurve = followsCurve,
            }
        );
        return new(edges.Count - 1, Forward: true);
    }

    /// <summary>Adds a face. CAD programs number faces and edges in the order given here.</summary>
    public void AddFace(
        FaceSurface surface,
        Placement placement,
        bool followsSurface,
        params OrientedEdge[][] loops
    ) =>
        faces.Add(
            new()
            {
                SharedSurface = surface,
                Placement = placement,
                FollowsSurface = followsSurface,
                Loops = loops,
            }
        );

    /// <summary>The finished solid.</summary>
    /// <exception cref="InvalidOperationException">
    /// A loop is broken, or an edge is not used once in each direction.
    /// </exception>
    public Solid ToSolid(params IReadOnlyList<DesignWarning> warnings)
    {
        var uses = new Uses[edges.Count];
        foreach (var face in faces)
        {
            for (int i = 0; i < face.Loops.Count; i++)
            {
                CheckLoop(face.Loops[i], uses);
            }
        }

        for (int edge = 0; edge < uses.Length; edge++)
        {
            Require(uses[edge] == (Uses.Forward | Uses.Backward), edge, "lacks a face");
            Require(edges[edge].Start != edges[edge].End, edge, "ends where it starts");
        }

        return new(vertices.AsReadOnly(), edges.AsReadOnly(), faces.AsReadOnly(), warnings);
    }

    private static void Require(bool holds, int edge, string fault)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"A solid does not close: edge {edge} {fault}.");
        }
    }

    private void CheckLoop(IReadOnlyList<OrientedEdge> loop, Uses[] uses)
    {
        int vertex = EndOf(loop[^1]);
        for (int i = 0; i < loop.Count; i++)
        {
            var use = loop[i];
            var direction = use.Forward ? Uses.Forward : Uses.Backward;
            Require((uses[use.Edge] & direction) == 0, use.Edge, "is used twice the same way");
            Require(EndOf(use.Reversed()) == vertex, use.Edge, "does not follow on in its loop");
            uses[use.Edge] |= direction;
            vertex = EndOf(use);
        }
    }

    private int EndOf(OrientedEdge use) =>
        use.Forward ? edges[use.Edge].End : edges[use.Edge].Start;
}
